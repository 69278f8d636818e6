// The replacements for ring_functions.inc.
#include <kronpoly/ntl.h>

#include "accel/fft_primes.h"
#include "accel/replacements.h"
#include "ntl/stand_ins.h"
#include "ntl/zx_division.h"

namespace kronpoly::accel {
namespace {

// NTL multiplies ZZ_pEX as ZZ_pX, with 2 degree - 1 residues for each coefficient. Its first
// transform there may find new primes. The accelerator's test holds these facts to the NTL at hand.

/// From these lengths of the shorter operand, a product and a square of ZZ_pX transform.
constexpr long transformed_product = 200;
constexpr long transformed_square = 80;

/// Up to this degree, NTL's gcd multiplies no polynomials.
constexpr long most_plain_gcd_degree = 275;

bool has_contexts() { return NTL::ZZ_pInfo != nullptr && ZZ_pE::initialized() != 0; }

long spread_length(const ZZ_pEX& a) {
  return deg(a) * (2 * ZZ_pE::degree() - 1) + rep(LeadCoeff(a)).rep.length();
}

/// Whether NTL finds no new prime in products of operands up to `length`. Where it may, it runs the
/// call, and its products arrive here.
template <class Poly>
bool keeps_stream(long length, long transformed) {
  if constexpr (std::is_same_v<Poly, ZZ_pEX>) {
    return has_contexts() &&
           ((length - 1) * (2 * ZZ_pE::degree() - 1) + ZZ_pE::degree() < transformed ||
            has_transform_primes());
  } else {
    return true;
  }
}

bool take_product(ZZ_pEX& x, const ZZ_pEX& a, const ZZ_pEX& b) {
  if (!has_contexts()) return false;
  const bool transforms = std::min(spread_length(a), spread_length(b)) >=
                          (&a == &b ? transformed_square : transformed_product);
  if (!core::StandIns<ZZ_pEX>::mul(x, a, b)) return false;
  if (transforms) find_transform_primes();
  return true;
}

template <class Poly, class Divisor>
bool take_division(Poly* q, Poly* r, const Poly& a, const Divisor& divisor) {
  const long steps = deg(a) - deg(divisor) + 1;
  long length = deg(divisor) + 1;
  if constexpr (std::is_same_v<Divisor, Poly>) {
    const bool is_plain = std::min(length, steps - 1) < Poly::coeff_type::DivCross();
    length = is_plain ? 1 : steps <= 3 * length ? steps : length;
  } else {
    length = std::min(length, steps);
  }
  return keeps_stream<Poly>(length, transformed_product) &&
         core::StandIns<Poly>::divide(q, r, a, divisor);
}

template <class Poly, class Divisor>
bool take_mul_mod(Poly& x, const Poly& a, const Poly& b, const Divisor& divisor) {
  return keeps_stream<Poly>(std::min(deg(a), deg(b)) + 1,
                            &a == &b ? transformed_square : transformed_product) &&
         core::StandIns<Poly>::mul_mod(x, a, b, divisor);
}

template <class Poly>
bool take_gcd(Poly& d, const Poly& a, const Poly& b) {
  const bool is_plain = std::max(deg(a), deg(b)) <= most_plain_gcd_degree;
  // A quotient that is longer still is found in blocks.
  const long longest_quotient = 3 * (std::min(deg(a), deg(b)) + 1);
  return keeps_stream<Poly>(is_plain ? 1 : longest_quotient, transformed_product) &&
         core::StandIns<Poly>::gcd(d, a, b);
}

template <class Poly, class Modulus>
bool take_power(Poly& x, const Poly& a, const ZZ& e, const Modulus& F) {
  return keeps_stream<Poly>(F.n, transformed_square) && core::StandIns<Poly>::power(x, a, e, F);
}

template <class Poly, class Modulus>
bool take_power_of_x(Poly& x, const ZZ& e, const Modulus& F) {
  return F.n > 1 && take_power(x, Poly(NTL::INIT_MONO, 1), e, F);
}

template <class Poly, class Inner, class Modulus>
bool take_composition(Poly& x, const Poly& g, const Inner& h, const Modulus& F) {
  return keeps_stream<Poly>(F.n, transformed_product) && core::StandIns<Poly>::compose(x, g, h, F);
}

bool is_monic(const ZZX& f) { return deg(f) > 0 && IsOne(LeadCoeff(f)) != 0; }

/// We gain by leaving out a long remainder, by products of blocks, or by passing over zeros.
bool beats_long_division(long steps, const ZZX& f, bool has_remainder) {
  using namespace core::cutoff;
  if (steps * deg(f) < least_division_terms) return false;
  if (!has_remainder && deg(f) > 2 * steps) return true;
  long terms = 0;
  for (long i = 0; i < deg(f); ++i) terms += IsZero(f.rep[i]) == 0 ? 1 : 0;
  return 2 * terms <= deg(f) || (steps > integer_division_block && terms > integer_sparse_terms);
}

bool take_integer_division(ZZX* q, ZZX* r, const ZZX& a, const ZZX& f) {
  return take_if(q != r && is_monic(f) && are_normal(a) &&
                     beats_long_division(deg(a) - deg(f) + 1, f, r != nullptr),
                 [&] { core::divide_integers("division", q, r, a, f); });
}

}  // namespace

#define KRONPOLY_EXTENSION(Poly)                                                               \
  bool try_div_rem(Poly& q, Poly& r, const Poly& a, const Poly& b) {                           \
    return take_division(&q, &r, a, b);                                                        \
  }                                                                                            \
  bool try_quotient(Poly& q, const Poly& a, const Poly& b) {                                   \
    return take_division<Poly>(&q, nullptr, a, b);                                             \
  }                                                                                            \
  bool try_remainder(Poly& r, const Poly& a, const Poly& b) {                                  \
    return take_division<Poly>(nullptr, &r, a, b);                                             \
  }                                                                                            \
  bool try_gcd(Poly& d, const Poly& a, const Poly& b) { return take_gcd(d, a, b); }            \
  bool try_mul_mod(Poly& x, const Poly& a, const Poly& b, const Poly& f) {                     \
    return take_mul_mod(x, a, b, f);                                                           \
  }                                                                                            \
  bool try_sqr_mod(Poly& x, const Poly& a, const Poly& f) { return take_mul_mod(x, a, a, f); } \
  bool try_prepared_div_rem(Poly& q, Poly& r, const Poly& a, const Poly##Modulus& F) {         \
    return take_division(&q, &r, a, F);                                                        \
  }                                                                                            \
  bool try_prepared_quotient(Poly& q, const Poly& a, const Poly##Modulus& F) {                 \
    return take_division<Poly>(&q, nullptr, a, F);                                             \
  }                                                                                            \
  bool try_prepared_remainder(Poly& r, const Poly& a, const Poly##Modulus& F) {                \
    return take_division<Poly>(nullptr, &r, a, F);                                             \
  }                                                                                            \
  bool try_prepared_mul(Poly& x, const Poly& a, const Poly& b, const Poly##Modulus& F) {       \
    return take_mul_mod(x, a, b, F);                                                           \
  }                                                                                            \
  bool try_prepared_sqr(Poly& x, const Poly& a, const Poly##Modulus& F) {                      \
    return take_mul_mod(x, a, a, F);                                                           \
  }                                                                                            \
  bool try_power(Poly& x, const Poly& a, const ZZ& e, const Poly##Modulus& F) {                \
    return take_power(x, a, e, F);                                                             \
  }                                                                                            \
  bool try_power_of_x(Poly& x, const ZZ& e, const Poly##Modulus& F) {                          \
    return take_power_of_x(x, e, F);                                                           \
  }                                                                                            \
  bool try_compose(Poly& x, const Poly& g, const Poly& h, const Poly##Modulus& F) {            \
    return take_composition(x, g, h, F);                                                       \
  }                                                                                            \
  bool try_compose_by_powers(Poly& x, const Poly& g, const Poly##Argument& H,                  \
                             const Poly##Modulus& F) {                                         \
    return take_composition(x, g, H.H, F);                                                     \
  }

KRONPOLY_EXTENSION(zz_pEX)
KRONPOLY_EXTENSION(ZZ_pEX)

bool try_extension_mul(ZZ_pEX& x, const ZZ_pEX& a, const ZZ_pEX& b) {
  return take_product(x, a, b);
}
bool try_extension_sqr(ZZ_pEX& x, const ZZ_pEX& a) { return take_product(x, a, a); }

bool try_div_rem(ZZX& q, ZZX& r, const ZZX& a, const ZZX& b) {
  return take_integer_division(&q, &r, a, b);
}
bool try_quotient(ZZX& q, const ZZX& a, const ZZX& b) {
  return take_integer_division(&q, nullptr, a, b);
}
bool try_remainder(ZZX& r, const ZZX& a, const ZZX& b) {
  return take_integer_division(nullptr, &r, a, b);
}

bool try_mul_mod(ZZX& x, const ZZX& a, const ZZX& b, const ZZX& f) {
  return take_if(is_monic(f) && std::max(deg(a), deg(b)) < deg(f) && integer_product_suits(a, b),
                 [&] {
                   ZZX product;
                   ntl::mul(product, a, b);
                   core::divide_integers("MulMod", nullptr, &x, std::move(product), f);
                 });
}
bool try_sqr_mod(ZZX& x, const ZZX& a, const ZZX& f) { return try_mul_mod(x, a, a, f); }

}  // namespace kronpoly::accel
