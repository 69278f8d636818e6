// A walk without backtracking in the graph of supersingular 2-isogenies over GF(p^2), for
// p = 2^216 3^137 - 1, as in the hash function of Charles, Goren and Lauter. The neighbours of a
// j-invariant are the roots of the modular polynomial.
#include <NTL/ZZ_pEXFactoring.h>

#include <iostream>

using namespace NTL;

namespace {

constexpr long steps = 50;

/// Phi_2(j, Y)
ZZ_pEX modular_polynomial(const ZZ_pE& j) {
  const ZZ_pE square = sqr(j);
  ZZ_pEX phi(INIT_MONO, 3);
  SetCoeff(phi, 2, 1488 * j - square - 162000);
  SetCoeff(phi, 1, 1488 * square + 40773375 * j + 8748000000);
  SetCoeff(phi, 0, square * j - 162000 * square + 8748000000 * j - 157464000000000);
  return phi;
}

bool precedes(const ZZ_pE& a, const ZZ_pE& b) {
  const long place = coeff(rep(a), 1) != coeff(rep(b), 1) ? 1 : 0;
  return rep(coeff(rep(a), place)) < rep(coeff(rep(b), place));
}

}  // namespace

int main() {
  SetSeed(ZZ(1));
  ZZ_p::init(power2_ZZ(216) * power_ZZ(3, 137) - 1);
  ZZ_pE::init(ZZ_pX(INIT_MONO, 2) + 1);
  const ZZ message = RandomLen_ZZ(steps);
  const ZZ_pEX y(INIT_MONO, 1);
  ZZ_pE previous(1728);
  ZZ_pE current(287496);
  for (long i = 0; i < steps; ++i) {
    ZZ_pEX onward;
    if (divide(onward, modular_polynomial(current), y - previous) == 0) return 1;
    const vec_ZZ_pE roots = FindRoots(onward);
    previous = current;
    current = roots[precedes(roots[0], roots[1]) ? bit(message, i) : 1 - bit(message, i)];
    std::cout << current << '\n';
  }
}
