#include "factor/factor.h"

#include "factor/binomial.h"
#include "factor/common.h"
#include "factor/split.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

constexpr const char* operation = "factoring";
constexpr const char* not_square_free = "the polynomial is not square-free";

std::vector<Poly> general_factors(View f, Factoring method, const Modulus& modulus,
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

/// Up to sign, as every product of cyclotomic polynomials is.
bool is_palindrome(View f, const Modulus& modulus) {
  return std::equal(f.begin(), f.end(), std::make_reverse_iterator(f.end()),
                    [&](Word a, Word b) { return a == (f[0] == 1 ? b : modulus.negate(b)); });
}

std::vector<Poly> irreducible_factors(View f, Factoring method, const Modulus& modulus,
                                      const RandomWords& random) {
  const size_t degree = f.size() - 1;
  if (degree < cutoff::structured_factoring_degree)
    return general_factors(f, method, modulus, random);
  const Splitter splitter = {modulus, random, operation, not_square_free};
  std::vector<Poly> factors;
  if (f[0] == 0) {
    factors = irreducible_factors(f.from(1), method, modulus, random);
    factors.push_back({0, 1});
  } else if (normalised(f.first(degree)).size() == 1) {
    factors = binomial_factors(degree, modulus.negate(f[0]), splitter);
  } else if (is_palindrome(f, modulus)) {
    Factors found;
    size_t found_degree = 0;
    for (const size_t order : cyclotomic_divisors(f, modulus)) {
      for (Poly& g : cyclotomic_factors(order, splitter)) {
        found_degree += g.size() - 1;
        found.push_back({std::move(g), 1});
      }
    }
    if (found_degree < degree) {
      factors =
          general_factors(quotient(f, expand(found, modulus), modulus), method, modulus, random);
    }
    for (Factor& part : found) factors.push_back(std::move(part.polynomial));
  } else {
    return general_factors(f, method, modulus, random);
  }
  sort_polynomials(factors);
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
