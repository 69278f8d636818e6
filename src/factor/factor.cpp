#include "factor/factor.h"

#include "factor/binary.h"
#include "factor/binomial.h"
#include "factor/common.h"
#include "factor/conditions.h"
#include "factor/direct_roots.h"
#include "factor/frobenius.h"
#include "factor/irreducible.h"
#include "factor/split.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "poly/stride.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

constexpr const char* operation = "factoring";
constexpr const char* not_square_free = "the polynomial is not square-free";

/// For a monic f of degree 2, in the order of `factor`.
Factors quadratic_factors(View f, const Modulus& modulus) {
  Factors factors;
  factors.reserve(2);
  const auto roots = quadratic_roots(f, modulus);
  if (!roots) {
    factors.push_back({to_poly(f), 1});
    return factors;
  }
  const Word first = modulus.negate((*roots)[0]);
  const Word second = modulus.negate((*roots)[1]);
  factors.push_back({{std::min(first, second), 1}, first == second ? 2U : 1U});
  if (first != second) factors.push_back({{std::max(first, second), 1}, 1});
  return factors;
}

std::vector<Poly> general_factors(View f, Factoring method, const Modulus& modulus,
                                  const RandomWords& random) {
  if (f.size() == 2) return {to_poly(f)};
  std::vector<Poly> factors;
  if (f.size() == 3) {
    for (Factor& part : quadratic_factors(f, modulus))
      factors.push_back(std::move(part.polynomial));
    return factors;
  }
  if (modulus.value() == 2 || method == Factoring::berlekamp) {
    const Splitter splitter = {modulus, random, operation, not_square_free};
    factors = modulus.value() == 2 ? binary::irreducible_factors(f, 0, splitter)
                                   : berlekamp_factors(f, splitter);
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

/// The factors of a square-free g(x^k), for an irreducible g. Their degrees are multiples of deg g.
std::vector<Poly> inflated_factors(View g, size_t k, const Modulus& modulus,
                                   const RandomWords& random) {
  const size_t step = g.size() - 1;
  Poly rest = inflated(g, k);
  if (stays_irreducible(g, k, modulus).value_or(false)) return {rest};
  Scratch scratch;
  const PolyModulus ring(rest, modulus, &scratch);
  const Poly frobenius = frobenius_of(ring);
  const Poly x = x_mod(ring);
  Poly image(ring.degree());
  power_compose(image, frobenius, step, ring);
  std::optional<PolyArgument> powers;
  std::vector<Poly> factors;
  for (size_t degree = step; 2 * degree < rest.size(); degree += step) {
    if (degree == 2 * step)
      powers = PolyArgument::for_uses(image, ring.degree(), k / 2, ring, &scratch);
    if (powers) powers->compose(image, image, ring);
    const Poly part = gcd(rest, difference(image, x, modulus), modulus);
    rest = quotient(rest, part, modulus);
    for (Poly& h : equal_degree_factors(part, frobenius, degree, modulus, random)) {
      factors.push_back(std::move(h));
    }
  }
  if (rest.size() > 1) factors.push_back(std::move(rest));
  return factors;
}

/// Up to sign, as every product of cyclotomic polynomials is.
bool is_palindrome(View f, const Modulus& modulus) {
  return std::equal(f.begin(), f.end(), std::make_reverse_iterator(f.end()),
                    [&](Word a, Word b) { return a == (f[0] == 1 ? b : modulus.negate(b)); });
}

/// For a square-free f. If it is g(x^k) and `may_deflate`, the factors of g split it first.
std::vector<Poly> irreducible_factors(View f, Factoring method, const Modulus& modulus,
                                      const RandomWords& random, bool may_deflate = true) {
  const size_t degree = f.size() - 1;
  const size_t least_degree =
      modulus.value() == 2 ? cutoff::structured_binary_degree : cutoff::structured_factoring_degree;
  if (degree < least_degree) return general_factors(f, method, modulus, random);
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
  } else if (const size_t stride = may_deflate ? stride_of(f) : 1; stride > 1) {
    for (const Poly& g : irreducible_factors(deflated(f, stride), method, modulus, random)) {
      const bool by_steps = modulus.value() != 2 && g.size() > 2 &&
                            stride <= cutoff::most_stride_per_degree * (g.size() - 1);
      for (Poly& h :
           by_steps ? inflated_factors(g, stride, modulus, random)
                    : irreducible_factors(inflated(g, stride), method, modulus, random, false)) {
        factors.push_back(std::move(h));
      }
    }
  } else {
    return general_factors(f, method, modulus, random);
  }
  sort_polynomials(factors);
  return factors;
}

}  // namespace

Factors factor(View f, Factoring method, const Modulus& modulus, const RandomWords& random) {
  f = checked_monic(operation, f, modulus);
  if (f.size() == 3) return quadratic_factors(f, modulus);
  if (modulus.value() == 2 && f.size() <= cutoff::binary_trial_degree + 1) {
    return binary::factor_by_trial(f);
  }
  Factors parts = square_free_decomposition(f, modulus);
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
  check_square_free(operation, f, modulus);
  f = normalised(f);
  if (f.size() == 1) return {};
  return irreducible_factors(f, method, modulus, random);
}

}  // namespace kronpoly::core
