#include "ntl/large_modulus.h"

#include "ntl/stand_ins.h"

namespace kronpoly::core::large_modulus {
namespace {

using Large = StandIns<ZZ_pX>;

/// By transforms, NTL writes a whole remainder however short the product is.
long product_extent(const ZZ_pX& a, const ZZ_pX& b, const ZZ_pXModulus& F) {
  return F.UseFFT != 0 && std::min(deg(a), deg(b)) > NTL_ZZ_pX_FFT_CROSSOVER ? F.n : 0;
}

}  // namespace

bool mul(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b) { return Large::mul(x, a, b); }
bool sqr(ZZ_pX& x, const ZZ_pX& a) { return Large::mul(x, a, a); }
bool mul_low(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, long n) { return Large::mul(x, a, b, n); }
bool sqr_low(ZZ_pX& x, const ZZ_pX& a, long n) { return Large::mul(x, a, a, n); }

bool div_rem(ZZ_pX& q, ZZ_pX& r, const ZZ_pX& a, const ZZ_pX& b) {
  return Large::divide(&q, &r, a, b);
}
bool quotient(ZZ_pX& q, const ZZ_pX& a, const ZZ_pX& b) { return Large::divide(&q, nullptr, a, b); }
bool remainder(ZZ_pX& r, const ZZ_pX& a, const ZZ_pX& b) {
  return Large::divide(nullptr, &r, a, b);
}

bool invert_series(ZZ_pX& x, const ZZ_pX& a, long n) {
  if (n < 1 || n > 1L << NTL_FFTMaxRoot || !Large::are_whole(a) ||
      !Large::gains_by_division(n, std::min(deg(a), n) / 2, Large::Use::once)) {
    return false;
  }
  const Packing<ZZ_pX> ring(Large::operation);
  ring.write(x, ring.invert_series(ring.read(a, 0, n), static_cast<size_t>(n)), n);
  return true;
}

bool gcd(ZZ_pX& d, const ZZ_pX& a, const ZZ_pX& b) { return Large::gcd(d, a, b); }

bool mul_mod(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const ZZ_pX& f) {
  return Large::mul_mod(x, a, b, f);
}
bool sqr_mod(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& f) { return Large::mul_mod(x, a, a, f); }

bool prepared_div_rem(ZZ_pX& q, ZZ_pX& r, const ZZ_pX& a, const ZZ_pXModulus& F) {
  return Large::divide(&q, &r, a, F);
}
bool prepared_quotient(ZZ_pX& q, const ZZ_pX& a, const ZZ_pXModulus& F) {
  return Large::divide(&q, nullptr, a, F);
}
bool prepared_remainder(ZZ_pX& r, const ZZ_pX& a, const ZZ_pXModulus& F) {
  return Large::divide(nullptr, &r, a, F);
}

bool prepared_mul(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const ZZ_pXModulus& F) {
  return Large::mul_mod(x, a, b, F, product_extent(a, b, F));
}
bool prepared_sqr(ZZ_pX& x, const ZZ_pX& a, const ZZ_pXModulus& F) {
  return prepared_mul(x, a, a, F);
}

bool mul_by_fixed(ZZ_pX& x, const ZZ_pX& a, const NTL::ZZ_pXMultiplier& B, const ZZ_pXModulus& F) {
  if (product_extent(a, B.b, F) == 0) return prepared_mul(x, a, B.b, F);
  if (B.UseFFT == 0 || !Large::suits_product(a, B.b, F)) return false;
  const Packing<ZZ_pX> ring(Large::operation);
  ring.write(x, ring.mul_by_fixed(ring.read(a), ring.read(B.b), ring.read(F.f)), F.n);
  return true;
}

bool power(ZZ_pX& x, const ZZ_pX& a, const NTL::ZZ& e, const ZZ_pXModulus& F) {
  return Large::power(x, a, e, F);
}
bool power_of_x(ZZ_pX& x, const NTL::ZZ& e, const ZZ_pXModulus& F) {
  return Large::power(x, ZZ_pX(NTL::INIT_MONO, 1), e, F);
}
bool power_of_x_plus_a(ZZ_pX& x, const NTL::ZZ_p& a, const NTL::ZZ& e, const ZZ_pXModulus& F) {
  ZZ_pX base(NTL::INIT_MONO, 1);
  base[0] = a;
  return Large::power(x, base, e, F);
}

bool compose(ZZ_pX& x, const ZZ_pX& g, const ZZ_pX& h, const ZZ_pXModulus& F) {
  return Large::compose(x, g, h, F);
}
bool compose_by_powers(ZZ_pX& x, const ZZ_pX& g, const NTL::ZZ_pXArgument& H,
                       const ZZ_pXModulus& F) {
  return Large::compose(x, g, H.H, F);
}

}  // namespace kronpoly::core::large_modulus
