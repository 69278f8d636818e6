// Factoring over Z: products of dense polynomials, one of them repeated, and binomials.
#include <NTL/ZZXFactoring.h>

#include <iostream>

using namespace NTL;

namespace {

ZZX dense(long degree, long bits) {
  ZZX f;
  for (long i = 0; i <= degree; ++i) SetCoeff(f, i, RandomBits_ZZ(bits) - power2_ZZ(bits - 1));
  return f;
}

void show_factors(const ZZX& f) {
  ZZ content;
  vec_pair_ZZX_long factors;
  factor(content, factors, f);
  std::cout << content << ' ' << factors << '\n';
}

}  // namespace

int main() {
  SetSeed(ZZ(1));
  show_factors(dense(200, 30) * dense(250, 30));
  show_factors(dense(60, 200) * dense(80, 200) * dense(100, 200));
  show_factors(sqr(dense(70, 60)) * dense(150, 60) * dense(120, 10));
  show_factors(ZZX(INIT_MONO, 315) - 1);
  show_factors(ZZX(INIT_MONO, 200) - power_ZZ(3, 50));
}
