#include "factor/factor.h"

#include "factor/common.h"
#include "factor/split.h"
#include "poly/gcd.h"

namespace kronpoly::core {
namespace {

constexpr const char* operation = "factoring";
constexpr const char* not_square_free = "the polynomial is not square-free";

std::vector<Poly> irreducible_factors(View f, Factoring method, const Modulus& modulus,
                                      const RandomWords& random) {
  if (f.size() == 2) return {to_poly(f)};
  std::vector<Poly> factors;
  if (method == Factoring::berlekamp) {
    factors = berlekamp_factors(f, {modulus, random, operation, not_square_free});
    sort_polynomials(factors);
    return factors;
  }
  Scratch scratch;
  const Poly frobenius = frobenius_of(PolyModulus(f, modulus, &scratch));
  for (const Factor& part : distinct_degree_factors(f, frobenius, modulus)) {
    for (Poly& g : equal_degree_factors(part.polynomial, frobenius, part.count, modulus, random)) {
      factors.push_back(std::move(g));
    }
  }
  return factors;
}

}  // namespace

Factors factor(View f, Factoring method, const Modulus& modulus, const RandomWords& random) {
  Factors parts = square_free_decomposition(checked_monic(operation, f, modulus), modulus);
  std::sort(parts.begin(), parts.end(),
            [](const Factor& a, const Factor& b) { return a.count < b.count; });
  Factors factors;
  for (const Factor& part : parts) {
    for (Poly& g : irreducible_factors(part.polynomial, method, modulus, random)) {
      factors.push_back({std::move(g), part.count});
    }
  }
  return factors;
}

std::vector<Poly> factor_square_free(View f, Factoring method, const Modulus& modulus,
                                     const RandomWords& random) {
  f = checked_monic(operation, f, modulus);
  if (f.size() == 1) return {};
  Scratch scratch;
  const Span slope = scratch.take(f.size());
  differentiate(slope.first(f.size() - 1), f, modulus);
  if (gcd(slope, f, slope.first(f.size() - 1), modulus) != 1) {
    Splitter{modulus, random, operation, not_square_free}.give_up();
  }
  return irreducible_factors(f, method, modulus, random);
}

}  // namespace kronpoly::core
