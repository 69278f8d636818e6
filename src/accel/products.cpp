// Products of zz_pEX and ZZX.
#include <kronpoly/ntl.h>

#include "accel/fft_primes.h"
#include "accel/replacements.h"
#include "ntl/storage.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::accel {
namespace {

// NTL's multimodular product over Z may need new FFT primes. The accelerator's test holds these two
// facts to the NTL at hand.

/// Below this length of the shorter operand, NTL never takes the multimodular product.
constexpr long least_multimodular_length = 80;

/// The multimodular product takes primes until their product has more bits than this.
long multimodular_bound(const ZZX& a, const ZZX& b) {
  return NTL::NumBits(std::min(deg(a), deg(b)) + 1) + MaxBits(a) + MaxBits(b) + 2;
}

bool suits(const zz_pEX& a, const zz_pEX& b) {
  return deg(a) > 0 && deg(b) > 0 && are_normal(a, b);
}

/// Whether no coefficient has more than twice the mean number of limbs.
bool is_even(const ZZX& a) {
  long most = 0;
  long all = 0;
  for (const ZZ& coefficient : a.rep) {
    most = std::max(most, coefficient.size());
    all += coefficient.size();
  }
  return most * a.rep.length() <= 2 * all;
}

/// A linear factor with uneven coefficients goes term by term, as it does in NTL.
bool is_long(const ZZX& a, const ZZX& b) {
  using namespace core::cutoff;
  const long terms = a.rep.length() * b.rep.length();
  if (deg(a) < 1 || deg(b) < 1 || terms < least_narrow_terms || !are_normal(a, b)) return false;
  if (terms < least_wide_terms) return MaxBits(a) + MaxBits(b) <= narrow_term_bits;
  return std::min(deg(a), deg(b)) > 1 || (is_even(a) && is_even(b));
}

/// Where new primes may be due, NTL chooses the method, and that call is taken instead.
bool suits(const ZZX& a, const ZZX& b) {
  return is_long(a, b) && (std::min(deg(a), deg(b)) + 1 < least_multimodular_length ||
                           primes_exceed(multimodular_bound(a, b), false));
}

bool take_product(ZZX& x, const ZZX& a, const ZZX& b) {
  return take_if(suits(a, b), [&] { ntl::mul(x, a, b); });
}

bool take_low_product(ZZX& x, const ZZX& a, const ZZX& b, long n) {
  return take_if(n >= 0 && suits(a, b), [&] { ntl::MulTrunc(x, a, b, n); });
}

/// Whether NTL's product has its full length before the coefficients are reduced, and so writes it.
bool keeps_degree_unreduced(const zz_pEX& a, const zz_pEX& b) {
  return IsZero(LeadCoeff(rep(a.rep[deg(a)])) * LeadCoeff(rep(b.rep[deg(b)]))) == 0;
}

}  // namespace

bool integer_product_suits(const ZZX& a, const ZZX& b) { return suits(a, b); }

bool try_extension_mul(zz_pEX& x, const zz_pEX& a, const zz_pEX& b) {
  return take_if(suits(a, b) && keeps_degree_unreduced(a, b), [&] {
    const long extent = deg(a) + deg(b) + 1;
    ntl::mul(x, a, b);
    core::write_zeros_to(x, extent);
  });
}
bool try_extension_sqr(zz_pEX& x, const zz_pEX& a) { return try_extension_mul(x, a, a); }

/// NTL cuts the normalised product, whose length is known unless the leaders are zero divisors.
bool try_extension_mul_low(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, long n) {
  return take_if(n >= 0 && suits(a, b) && IsZero(LeadCoeff(a) * LeadCoeff(b)) == 0, [&] {
    const long extent = std::min(n, deg(a) + deg(b) + 1);
    ntl::MulTrunc(x, a, b, n);
    core::write_zeros_to(x, extent);
  });
}
bool try_extension_sqr_low(zz_pEX& x, const zz_pEX& a, long n) {
  return try_extension_mul_low(x, a, a, n);
}

bool try_integer_mul(ZZX& x, const ZZX& a, const ZZX& b) { return take_product(x, a, b); }
bool try_integer_sqr(ZZX& x, const ZZX& a) { return take_product(x, a, a); }
bool try_integer_mul_low(ZZX& x, const ZZX& a, const ZZX& b, long n) {
  return take_low_product(x, a, b, n);
}
bool try_integer_sqr_low(ZZX& x, const ZZX& a, long n) { return take_low_product(x, a, a, n); }

bool try_karatsuba_mul(ZZX& x, const ZZX& a, const ZZX& b) {
  return take_if(is_long(a, b), [&] { ntl::mul(x, a, b); });
}
bool try_karatsuba_sqr(ZZX& x, const ZZX& a) { return try_karatsuba_mul(x, a, a); }
bool try_fermat_mul(ZZX& x, const ZZX& a, const ZZX& b) { return try_karatsuba_mul(x, a, b); }
bool try_fermat_sqr(ZZX& x, const ZZX& a) { return try_karatsuba_mul(x, a, a); }

bool try_multimodular_mul(ZZX& x, const ZZX& a, const ZZX& b) {
  return take_if(is_long(a, b) && primes_exceed(multimodular_bound(a, b), true),
                 [&] { ntl::mul(x, a, b); });
}
bool try_multimodular_sqr(ZZX& x, const ZZX& a) { return try_multimodular_mul(x, a, a); }

}  // namespace kronpoly::accel
