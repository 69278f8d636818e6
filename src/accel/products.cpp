// Products of zz_pX, zz_pEX and ZZX.
#include <kronpoly/ntl.h>

#include "accel/fft_primes.h"
#include "accel/replacements.h"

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

bool suits(const zz_pX& a, const zz_pX& b) { return deg(a) > 0 && deg(b) > 0 && are_normal(a, b); }

bool suits(const zz_pEX& a, const zz_pEX& b) {
  return deg(a) > 0 && deg(b) > 0 && are_normal(a, b);
}

/// With fewer terms, the conversions cost more than NTL's whole product.
bool is_long(const ZZX& a, const ZZX& b) {
  constexpr long least_terms = 16;
  return deg(a) > 0 && deg(b) > 0 && a.rep.length() * b.rep.length() >= least_terms &&
         are_normal(a, b);
}

/// Where new primes may be due, NTL chooses the method, and that call is taken instead.
bool suits(const ZZX& a, const ZZX& b) {
  return is_long(a, b) && (std::min(deg(a), deg(b)) + 1 < least_multimodular_length ||
                           primes_exceed(multimodular_bound(a, b), false));
}

template <class Poly>
bool take_product(Poly& x, const Poly& a, const Poly& b) {
  return take_if(suits(a, b), [&] { ntl::mul(x, a, b); });
}

template <class Poly>
bool take_low_product(Poly& x, const Poly& a, const Poly& b, long n) {
  return take_if(n >= 0 && suits(a, b), [&] { ntl::MulTrunc(x, a, b, n); });
}

}  // namespace

bool integer_product_suits(const ZZX& a, const ZZX& b) { return suits(a, b); }

bool try_mul(zz_pX& x, const zz_pX& a, const zz_pX& b) { return take_product(x, a, b); }
bool try_sqr(zz_pX& x, const zz_pX& a) { return take_product(x, a, a); }
bool try_mul_low(zz_pX& x, const zz_pX& a, const zz_pX& b, long n) {
  return take_low_product(x, a, b, n);
}
bool try_sqr_low(zz_pX& x, const zz_pX& a, long n) { return take_low_product(x, a, a, n); }

bool try_extension_mul(zz_pEX& x, const zz_pEX& a, const zz_pEX& b) {
  return take_product(x, a, b);
}
bool try_extension_sqr(zz_pEX& x, const zz_pEX& a) { return take_product(x, a, a); }
bool try_extension_mul_low(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, long n) {
  return take_low_product(x, a, b, n);
}
bool try_extension_sqr_low(zz_pEX& x, const zz_pEX& a, long n) {
  return take_low_product(x, a, a, n);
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
