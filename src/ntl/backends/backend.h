// A back end reads NTL's objects as words, names the ring of the bridge that works on those, and
// writes results back. It lasts for one call. The bodies in operations/ use these members:
//
//   Poly, Model, Gains          the type; what NTL does with it (model/); where we gain (gains.h)
//   ring()                      the first argument of the bridge's functions
//   read(a, begin, end)         those coefficients of a, without leading zeros
//   read(vector)                all its elements
//   trimmed(words)              those words without leading zero coefficients
//   length(words)               the number of coefficients in that
//   write(x, words, extent)     x = words, as if NTL had written at least `extent` coefficients
//   write(vector or scalar, words)
//   loses_degree(a, b)          whether their leading coefficients multiply to zero
//   multiply(x, a, b, limit)    x = a * b modulo X^limit, by the shortest way
#pragma once

#include <NTL/ZZ_limbs.h>

#include "ntl/attempts.h"
#include "ntl/storage.h"

namespace kronpoly::interop {

static_assert(NTL_ZZ_NBITS == 64 && std::is_same_v<NTL::ZZ_limb_t, Word>,
              "needs an NTL that is built on GMP, as it is by default");

class Backend {
 public:
  /// With `has_fallback`, the adapter too leaves a call to NTL where we would not gain.
  explicit Backend(Request& asked, bool has_fallback = false)
      : request(asked), may_decline(has_fallback || asked.caller == Caller::accelerator) {}

  /// Ends a call whose arguments are wrong.
  template <class Exception = std::invalid_argument, class Cause>
  Outcome refuse(const Cause& cause) const {
    if (request.caller == Caller::adapter) core::fail<Exception>(request.operation, cause);
    return Reason::bad_arguments;
  }

  Outcome require_length(long n) const {
    return n < 0 ? refuse("negative length " + std::to_string(n)) : done;
  }

  Request& request;
  const bool may_decline;
};

/// For a bridge::Output.
template <class On, class Target, class... Extent>
auto into(const On& on, Target& x, Extent... extent) {
  return [&on, &x, extent...](View words) { on.write(x, words, extent...); };
}

/// Calls `use` with the words of both. One object gives one array, which products take as a square.
template <class On, class Poly, class Use>
void read_both(const On& on, const Poly& a, const Poly& b, long limit, const Use& use) {
  const auto of_a = on.read(a, 0, limit);
  if (&a == &b) return use(of_a, of_a);
  use(of_a, on.read(b, 0, limit));
}

/// The length of a product modulo X^limit, if its leading coefficient does not vanish.
template <class Poly>
long product_length(const Poly& a, const Poly& b, long limit = no_limit) {
  const long a_length = length_of(a);
  const long b_length = length_of(b);
  return a_length == 0 || b_length == 0 ? 0 : std::min(limit, a_length + b_length - 1);
}

/// The limbs of the magnitude.
inline View magnitude_of(const ZZ& a) { return {ZZ_limbs_get(a), static_cast<size_t>(a.size())}; }

// ---- NTL's current moduli. Each throws std::logic_error, naming `operation`, if none is set.

[[noreturn, gnu::cold, gnu::noinline]] inline void fail_no_small_modulus(const char* operation) {
  core::fail<std::logic_error>(operation, "no modulus is set; call NTL::zz_p::init first");
}

inline Word small_modulus(const char* operation) {
  const NTL::zz_pInfoT* info = NTL::zz_pInfo;
  if (info == nullptr) fail_no_small_modulus(operation);
  return static_cast<Word>(info->p);
}

inline const ZZ& big_modulus(const char* operation) {
  const NTL::ZZ_pInfoT* info = NTL::ZZ_pInfo;
  if (info == nullptr) {
    core::fail<std::logic_error>(operation, "no modulus is set; call NTL::ZZ_p::init first");
  }
  return info->p;
}

}  // namespace kronpoly::interop
