// NTRU trapdoors over Z[X] / (X^n + 1), as in Ducas, Lyubashevsky and Prest, "Efficient
// identity-based encryption over NTRU lattices": short f and g, a reduced solution of
// f G - g F = q, and the public key g / f modulo q.
#include <NTL/ZZX.h>
#include <NTL/ZZ_pX.h>

#include <iostream>

using namespace NTL;

namespace {

constexpr long n = 256;
constexpr long q = 12289;

/// Centred binomial coefficients, with a variance of 32.
ZZX short_polynomial() {
  ZZX f;
  for (long i = 0; i < n; ++i) SetCoeff(f, i, weight(RandomBits_ZZ(128)) - 64);
  return f;
}

/// f(1 / X)
ZZX adjoint(const ZZX& f) {
  ZZX result(ConstTerm(f));
  for (long i = 1; i < n; ++i) SetCoeff(result, i, -coeff(f, n - i));
  return result;
}

/// Babai's rounding: takes the nearest multiple of (f, g) from (F, G).
void reduce(ZZX& F, ZZX& G, const ZZX& f, const ZZX& g, const ZZX& phi) {
  const ZZX norm = (f * adjoint(f) + g * adjoint(g)) % phi;
  ZZ denominator;
  ZZX inverse;
  ZZX unused;
  XGCD(denominator, inverse, unused, norm, phi);
  ZZX k = MulMod((F * adjoint(f) + G * adjoint(g)) % phi, inverse, phi);
  for (ZZ& coefficient : k.rep) coefficient = (2 * coefficient + denominator) / (2 * denominator);
  k.normalize();
  F -= MulMod(k, f, phi);
  G -= MulMod(k, g, phi);
}

bool make_key(const ZZX& phi) {
  const ZZX f = short_polynomial();
  const ZZX g = short_polynomial();
  ZZ f_resultant;
  ZZ g_resultant;
  ZZX f_cofactor;
  ZZX g_cofactor;
  ZZX unused;
  XGCD(f_resultant, f_cofactor, unused, f, phi);
  XGCD(g_resultant, g_cofactor, unused, g, phi);
  ZZ d;
  ZZ u;
  ZZ v;
  XGCD(d, u, v, f_resultant, g_resultant);
  if (d != 1 || f_resultant % q == 0) return false;
  ZZX F = -q * v * g_cofactor;
  ZZX G = q * u * f_cofactor;
  reduce(F, G, f, g, phi);
  if ((f * G - g * F) % phi != q) std::exit(1);

  const auto modulus = conv<ZZ_pX>(phi);
  const ZZ_pX h = MulMod(conv<ZZ_pX>(g), InvMod(conv<ZZ_pX>(f), modulus), modulus);
  std::cout << h << '\n' << F << '\n' << G << '\n';
  return true;
}

}  // namespace

int main() {
  SetSeed(ZZ(1));
  ZZ_p::init(ZZ(q));
  const ZZX phi = ZZX(INIT_MONO, n) + 1;
  for (int keys = 0; keys < 6;) keys += make_key(phi) ? 1 : 0;
}
