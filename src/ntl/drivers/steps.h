// A driver is a routine such as CanZass, which does its work through other functions of the table.
// If NTL binds its own calls, those never arrive, so the accelerator takes the driver over too.
//
// The drivers of this folder work on NTL's own types. They draw the random numbers that NTL's
// would, in the same order, and so give the factors in the same order. Between two draws, any
// method will do.
#pragma once

#include "ntl/declining.h"
#include "ntl/types/all.h"

#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds)                                 \
  namespace NTL {                                                                                 \
  Result ntl_name(KRONPOLY_PARAMETERS(Poly, kinds));                                              \
  }                                                                                               \
  namespace kronpoly::interop::step {                                                             \
  /* NTL's function as the accelerator runs it, whether or not a front would receive the call. */ \
  inline Result ntl_name(KRONPOLY_PARAMETERS(Poly, kinds)) {                                      \
    Request request = accelerator_request;                                                        \
    const auto attempt = [&] {                                                                    \
      return attempts::name##_##Poly(request, KRONPOLY_ARGUMENTS(kinds));                         \
    };                                                                                            \
    if (without_exceptions(attempt)) return NTL::ntl_name(KRONPOLY_ARGUMENTS(kinds));             \
    return static_cast<Result>(request.result);                                                   \
  }                                                                                               \
  }
#define KRONPOLY_CALLS_NTL
#include "ntl/operations.def"
#undef KRONPOLY_CALLS_NTL

namespace kronpoly::interop::drivers {

template <class Poly>
using ModulusOf = typename Poly::modulus_type;
template <class Poly>
using ArgumentOf = std::decay_t<typename Kinds<Poly>::Argument>;
template <class Poly>
using FactorsOf = Vec<NTL::Pair<Poly, long>>;

template <class Poly>
inline constexpr bool is_over_extension = is_element<ScalarOf<Poly>>;

/// The polynomials that represent the elements of an extension.
template <class Poly>
using BaseOf = typename ScalarOf<Poly>::rep_type;

template <class Poly>
ZZ characteristic() {
  if constexpr (is_over_extension<Poly>) {
    return characteristic<BaseOf<Poly>>();
  } else {
    return ZZ(ScalarOf<Poly>::modulus());
  }
}

template <class Poly>
ZZ field_size() {
  if constexpr (is_over_extension<Poly>) {
    return ScalarOf<Poly>::cardinality();
  } else {
    return characteristic<Poly>();
  }
}

/// Whether the coefficients are residues of one word, for which the core has methods of its own.
template <class Poly>
bool has_word_residues() {
  return std::is_same_v<Poly, zz_pX> || (std::is_same_v<Poly, ZZ_pX> && ZZ_p::ModulusSize() == 1);
}

template <class Poly>
Poly variable() {
  return Poly(NTL::INIT_MONO, 1);
}

template <class Poly>
Poly gcd_of(const Poly& a, const Poly& b) {
  Poly d;
  step::GCD(d, a, b);
  return d;
}

template <class Poly>
Poly quotient_of(const Poly& a, const Poly& b) {
  Poly q;
  step::div(q, a, b);
  return q;
}

template <class Poly, class Divisor>
Poly remainder_of(const Poly& a, const Divisor& divisor) {
  Poly r;
  step::rem(r, a, divisor);
  return r;
}

}  // namespace kronpoly::interop::drivers
