#include "factor/split.h"

#include <stdexcept>

#include "arith/errors.h"
#include "factor/binary.h"
#include "factor/common.h"
#include "factor/direct_roots.h"
#include "factor/factor.h"
#include "factor/frobenius.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "quotient/power.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

constexpr const char* not_linear = "the polynomial is not a product of distinct linear factors";
constexpr Word x[2] = {0, 1};

void add_equal_degree_factors(std::vector<Poly>& factors, Poly f, View frobenius, size_t degree,
                              const Splitter& splitter) {
  if ((f.size() - 1) % degree != 0) splitter.give_up();
  if (f.size() - 1 == degree) return factors.push_back(std::move(f));
  Scratch scratch;
  const PolyModulus ring(f, splitter.modulus, &scratch);
  frobenius = ring.reduced(frobenius, scratch);
  const Span trace = scratch.take(ring.degree());
  size_t tries = 0;
  do {
    if (++tries > most_failed_traces) splitter.give_up();
    fill_random(trace, splitter.modulus, splitter.random);
    trace_map(trace, trace, degree, frobenius, ring);
  } while (normalised(trace).size() <= 1);
  std::vector<Poly> pieces;
  splitter.split(pieces, std::move(f), trace, degree);
  for (Poly& piece : pieces) {
    add_equal_degree_factors(factors, std::move(piece), frobenius, degree, splitter);
  }
}

/// The roots of a monic f of positive degree, in increasing order.
std::vector<Word> split_into_roots(View f, const Splitter& splitter) {
  const Modulus& modulus = splitter.modulus;
  const size_t degree = f.size() - 1;
  std::vector<Word> roots;
  if (degree == 2) {
    if (const auto pair = quadratic_roots(f, modulus)) roots.assign(pair->begin(), pair->end());
  } else if (degree > 2 && evaluation_pays(degree, cutoff::values_per_splitting, modulus)) {
    roots = unit_roots_by_evaluation(f, modulus);
    if (f[0] == 0) roots.push_back(0);
  } else {
    std::vector<Poly> factors;
    splitter.split(factors, to_poly(f), {x, 2}, 1);
    for (const Poly& factor : factors) roots.push_back(modulus.negate(factor[0]));
  }
  std::sort(roots.begin(), roots.end());
  if (roots.size() != degree || std::adjacent_find(roots.begin(), roots.end()) != roots.end()) {
    splitter.give_up();
  }
  return roots;
}

}  // namespace

void Splitter::give_up() const { fail<std::invalid_argument>(operation, broken_precondition); }

// For two values a and b of t, at least a third of all shifts c make just one of a + c and b + c a
// nonzero square. For p = 2, t itself tells them apart.
Poly Splitter::proper_factor(View f, View t) const {
  if (f.size() == 3) {
    const auto roots = quadratic_roots(f, modulus);
    if (!roots || (*roots)[0] == (*roots)[1]) give_up();
    return {modulus.negate((*roots)[0]), 1};
  }
  Scratch scratch;
  const PolyModulus ring(f, modulus, &scratch);
  const Span shifted = scratch.take_copy(t);
  const Span sign = scratch.take(ring.degree());
  for (bool checked = false;; checked = true) {
    fill_random(shifted.first(1), modulus, random);
    power_mod(sign, shifted, modulus.value() / 2, ring);
    sign[0] = modulus.sub(sign[0], 1);
    Poly factor = gcd(f, sign, modulus);
    if (factor.size() > 1 && factor.size() < f.size()) return factor;
    if (checked) continue;
    sign[0] = modulus.add(sign[0], 1);
    ring.mul(sign, sign, sign);
    if (modulus.value() != 2) ring.mul(sign, sign, shifted);
    if (to_poly(sign) != to_poly(shifted)) give_up();
  }
}

void Splitter::split(std::vector<Poly>& pieces, Poly f, View t, size_t least_degree) const {
  const Poly value = f.size() > 2 * least_degree ? remainder(t, f, modulus) : Poly();
  if (value.size() <= 1) return pieces.push_back(std::move(f));
  Poly factor = proper_factor(f, value);
  split(pieces, quotient(f, factor, modulus), value, least_degree);
  split(pieces, std::move(factor), value, least_degree);
}

std::vector<Poly> equal_degree_factors(View f, View frobenius, size_t degree,
                                       const Modulus& modulus, const RandomWords& random) {
  const Splitter splitter = {
      modulus, random, "equal-degree factoring",
      degree == 1 ? not_linear
                  : "the polynomial is not a product of distinct factors of the given degree"};
  f = checked_monic(splitter.operation, f, modulus);
  if (degree == 0) splitter.give_up();
  std::vector<Poly> factors;
  if (f.size() == 1) return factors;
  if (degree == 1) {
    for (const Word root : split_into_roots(f, splitter))
      factors.push_back({modulus.negate(root), 1});
  } else if (modulus.value() == 2) {
    factors = binary::irreducible_factors(f, degree, splitter);
  } else {
    add_equal_degree_factors(factors, to_poly(f), frobenius, degree, splitter);
  }
  sort_polynomials(factors);
  if (std::adjacent_find(factors.begin(), factors.end()) != factors.end()) splitter.give_up();
  return factors;
}

std::vector<Word> find_roots(View f, const Modulus& modulus, const RandomWords& random) {
  const Splitter splitter = {modulus, random, "root finding", not_linear};
  f = checked_monic(splitter.operation, f, modulus);
  return f.size() == 1 ? std::vector<Word>() : split_into_roots(f, splitter);
}

Word find_root(View f, const Modulus& modulus, const RandomWords& random) {
  const Splitter splitter = {modulus, random, "root finding", not_linear};
  Poly rest = to_poly(checked_monic(splitter.operation, f, modulus));
  if (rest.size() == 1) fail<std::invalid_argument>(splitter.operation, "a constant has no root");
  while (rest.size() > 2) {
    Poly factor = splitter.proper_factor(rest, {x, 2});
    rest =
        2 * factor.size() <= rest.size() + 1 ? std::move(factor) : quotient(rest, factor, modulus);
  }
  return modulus.negate(rest[0]);
}

}  // namespace kronpoly::core
