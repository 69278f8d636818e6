// The adapter over extensions, and its division over Z, each function with its checked twin.
#include <kronpoly/ntl.h>
#include <kronpoly/ntl/rings.h>

#include "ntl/compare.h"
#include "ntl/packing.h"
#include "ntl/words.h"
#include "ntl/zx_division.h"

namespace kronpoly::core {
namespace {

using NTL::ZZ;
using NTL::ZZX;
using Use = bridge::PackedRing::Use;

template <class Poly>
const Poly& divisor_of(const char* /*operation*/, const Poly& f) {
  return f;
}

template <class Poly>
const Poly& divisor_of(const char* operation, const typename Poly::modulus_type& F) {
  if (F.n < 1 || deg(F.f) < 1)
    fail<std::invalid_argument>(operation, "the modulus has not been built");
  return F.f;
}

/// Divides a * b, or a if b is null. Either result may be null.
template <class Poly>
void divide(const char* operation, Poly* q, Poly* r, const Poly& a, const Poly* b, const Poly& f,
            Use use) {
  if (q == r) fail<std::invalid_argument>(operation, "the quotient and remainder are one object");
  if constexpr (std::is_same_v<Poly, ZZX>) {
    ZZX dividend;
    if (b == nullptr) {
      dividend = a;
    } else {
      ntl::mul(dividend, a, *b);
    }
    divide_integers(operation, q, r, std::move(dividend), f);
  } else {
    const Packing<Poly> ring(operation);
    Packed quotient;
    Packed remainder;
    ring.divide(q == nullptr ? nullptr : &quotient, r == nullptr ? nullptr : &remainder,
                b == nullptr ? ring.read(a) : ring.multiply(a, *b), ring.read(f), use);
    if (q != nullptr) ring.write(*q, quotient);
    if (r != nullptr) ring.write(*r, remainder);
  }
}

/// A copy of an operand in the form that NTL needs, down to its coefficients.
template <class Poly>
Poly tidy(Poly a) {
  if constexpr (!std::is_same_v<Poly, ZZX>) {
    for (auto& element : a.rep) element.LoopHole().normalize();
  }
  return normal(std::move(a));
}

/// The calls of either kind, for one type.
template <class Poly>
struct Calls {
  template <class Divisor>
  static void divide(bool check, const char* operation, Poly* q, Poly* r, const Poly& a,
                     const Poly* b, const Divisor& divisor) {
    const NtlErrorsThrow guard;
    const Poly& f = divisor_of<Poly>(operation, divisor);
    const Use use = std::is_same_v<Divisor, Poly> && b == nullptr ? Use::once : Use::often;
    if (!check || q == r) return core::divide(operation, q, r, a, b, f, use);
    Poly ours[2];
    Poly theirs[2];
    core::divide(operation, &ours[0], &ours[1], a, b, f, use);
    NTL::DivRem(theirs[0], theirs[1], b == nullptr ? tidy(a) : tidy(a) * tidy(*b), tidy(f));
    if (q != nullptr) require_equal(operation, "the quotient", ours[0].rep, theirs[0].rep);
    if (r != nullptr) require_equal(operation, "the remainder", ours[1].rep, theirs[1].rep);
    if (q != nullptr) *q = ours[0];
    if (r != nullptr) *r = ours[1];
  }

  /// x = by_kronpoly(ring), which must equal by_ntl() if `check`.
  template <class Ours, class Theirs>
  static void run(bool check, const char* operation, Poly& x, const Ours& by_kronpoly,
                  const Theirs& by_ntl) {
    const NtlErrorsThrow guard;
    const Packing<Poly> ring(operation);
    const auto ours = [&](Poly& y) { ring.write(y, by_kronpoly(ring)); };
    if (!check) return ours(x);
    cross_check(operation, x, ours, [&](Poly& y) { y = by_ntl(); });
  }

  static void mul(bool check, const char* operation, Poly& x, const Poly& a, const Poly& b,
                  long n) {
    length_argument(operation, n);
    run(
        check, operation, x, [&](const auto& ring) { return ring.multiply(a, b, n); },
        [&] { return trunc(tidy(a) * tidy(b), n); });
  }

  static void gcd(bool check, Poly& d, const Poly& a, const Poly& b) {
    run(
        check, "ntl::GCD", d,
        [&](const auto& ring) { return ring.gcd(ring.read(a), ring.read(b)); },
        [&] { return NTL::GCD(tidy(a), tidy(b)); });
  }

  template <class Modulus>
  static void power(bool check, Poly& x, const Poly& a, const ZZ& e, const Modulus& F) {
    constexpr const char* operation = "ntl::PowerMod";
    const Poly& f = divisor_of<Poly>(operation, F);
    if (sign(e) < 0) fail<std::invalid_argument>(operation, "the exponent is negative");
    run(
        check, operation, x,
        [&](const auto& ring) { return ring.power(ring.read(a), magnitude_of(e), ring.read(f)); },
        [&] { return NTL::PowerMod(tidy(a) % F, e, F); });
  }

  template <class Modulus>
  static void compose(bool check, Poly& x, const Poly& g, const Poly& h, const Modulus& F) {
    constexpr const char* operation = "ntl::CompMod";
    const Poly& f = divisor_of<Poly>(operation, F);
    run(
        check, operation, x,
        [&](const auto& ring) { return ring.compose(ring.read(g), ring.read(h), ring.read(f)); },
        [&] { return NTL::CompMod(tidy(g), tidy(h) % F, F); });
  }
};

}  // namespace
}  // namespace kronpoly::core

// `check` is that of the namespace in which these are expanded.
#define KRONPOLY_DIVISION(Poly, Divisor)                                      \
  void DivRem(Poly& q, Poly& r, const Poly& a, const Divisor& f) {            \
    core::Calls<Poly>::divide(check, "ntl::DivRem", &q, &r, a, nullptr, f);   \
  }                                                                           \
  void div(Poly& q, const Poly& a, const Divisor& f) {                        \
    core::Calls<Poly>::divide(check, "ntl::div", &q, nullptr, a, nullptr, f); \
  }                                                                           \
  void rem(Poly& r, const Poly& a, const Divisor& f) {                        \
    core::Calls<Poly>::divide(check, "ntl::rem", nullptr, &r, a, nullptr, f); \
  }                                                                           \
  void MulMod(Poly& x, const Poly& a, const Poly& b, const Divisor& f) {      \
    core::Calls<Poly>::divide(check, "ntl::MulMod", nullptr, &x, a, &b, f);   \
  }                                                                           \
  void SqrMod(Poly& x, const Poly& a, const Divisor& f) {                     \
    core::Calls<Poly>::divide(check, "ntl::SqrMod", nullptr, &x, a, &a, f);   \
  }

#define KRONPOLY_EXTENSION(Poly, Modulus)                                                     \
  KRONPOLY_DIVISION(Poly, Poly)                                                               \
  KRONPOLY_DIVISION(Poly, Modulus)                                                            \
  void GCD(Poly& d, const Poly& a, const Poly& b) { core::Calls<Poly>::gcd(check, d, a, b); } \
  void CompMod(Poly& x, const Poly& g, const Poly& h, const Modulus& F) {                     \
    core::Calls<Poly>::compose(check, x, g, h, F);                                            \
  }                                                                                           \
  void PowerMod(Poly& x, const Poly& a, const NTL::ZZ& e, const Modulus& F) {                 \
    core::Calls<Poly>::power(check, x, a, e, F);                                              \
  }                                                                                           \
  void PowerMod(Poly& x, const Poly& a, long e, const Modulus& F) {                           \
    core::Calls<Poly>::power(check, x, a, NTL::ZZ(e), F);                                     \
  }

#define KRONPOLY_RINGS                                                                \
  KRONPOLY_DIVISION(NTL::ZZX, NTL::ZZX)                                               \
  KRONPOLY_EXTENSION(NTL::zz_pEX, NTL::zz_pEXModulus)                                 \
  KRONPOLY_EXTENSION(NTL::ZZ_pEX, NTL::ZZ_pEXModulus)                                 \
  void mul(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a, const NTL::ZZ_pEX& b) {              \
    core::Calls<NTL::ZZ_pEX>::mul(check, "ntl::mul", x, a, b, NTL_MAX_LONG);          \
  }                                                                                   \
  void sqr(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a) {                                    \
    core::Calls<NTL::ZZ_pEX>::mul(check, "ntl::sqr", x, a, a, NTL_MAX_LONG);          \
  }                                                                                   \
  void MulTrunc(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a, const NTL::ZZ_pEX& b, long n) { \
    core::Calls<NTL::ZZ_pEX>::mul(check, "ntl::MulTrunc", x, a, b, n);                \
  }                                                                                   \
  void SqrTrunc(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a, long n) {                       \
    core::Calls<NTL::ZZ_pEX>::mul(check, "ntl::SqrTrunc", x, a, a, n);                \
  }

namespace kronpoly::ntl {

constexpr bool check = false;
KRONPOLY_RINGS

namespace checked {

constexpr bool check = true;
KRONPOLY_RINGS

}  // namespace checked
}  // namespace kronpoly::ntl
