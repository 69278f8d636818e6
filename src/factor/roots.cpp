#include <stdexcept>

#include "arith/errors.h"
#include "factor/common.h"
#include "factor/factor.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "series/terms.h"

namespace kronpoly::core {

std::vector<Root> all_roots(View f, const Modulus& modulus, const RandomWords& random) {
  constexpr const char* operation = "root finding";
  check_prime(operation, modulus);
  f = normalised(f);
  if (f.empty()) fail<std::invalid_argument>(operation, "every residue is a root of zero");
  std::vector<Root> roots;
  const size_t zeros = valuation(f);
  if (zeros != 0) roots.push_back({0, zeros});
  Poly monic = to_poly(f.from(zeros));
  if (monic.size() == 1) return roots;
  make_monic(monic, modulus);

  const PolyModulus ring(monic, modulus);
  const Poly linear = gcd(monic, difference(frobenius_of(ring), x_mod(ring), modulus), modulus);
  const auto add_roots = [&](View part, size_t multiplicity) {
    for (const Word root : find_roots(part, modulus, random)) roots.push_back({root, multiplicity});
  };
  if (gcd(linear, quotient(monic, linear, modulus), modulus).size() == 1) {
    add_roots(linear, 1);
    return roots;
  }
  for (const Factor& part : square_free_decomposition(monic, modulus)) {
    add_roots(gcd(part.polynomial, linear, modulus), part.count);
  }
  std::sort(roots.begin(), roots.end(), [](Root a, Root b) { return a.value < b.value; });
  return roots;
}

}  // namespace kronpoly::core
