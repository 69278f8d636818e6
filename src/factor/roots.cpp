// The roots of any polynomial, with their multiplicities.
#include <numeric>
#include <stdexcept>

#include "arith/errors.h"
#include "factor/common.h"
#include "factor/direct_roots.h"
#include "factor/factor.h"
#include "poly/division.h"
#include "poly/evaluation.h"
#include "poly/gcd.h"
#include "poly/stride.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

constexpr const char* operation = "root finding";

class RootFinder {
 public:
  RootFinder(const Modulus& modulus, const RandomWords& random)
      : modulus_(modulus), random_(random) {}

  /// Appends the roots of an f with f(0) != 0 and no leading zeros, in any order.
  void add_roots(std::vector<Root>& roots, View f) const {
    if (f.size() == 2) {
      roots.push_back({modulus_.mul(modulus_.negate(f[0]), invert(f[1], modulus_, operation)), 1});
    } else if (f.size() == 3) {
      const std::optional<std::array<Word, 2>> pair = quadratic_roots(f, modulus_);
      if (!pair) return;
      const auto [first, second] = *pair;
      if (first == second) return roots.push_back({first, 2});
      roots.insert(roots.end(), {{first, 1}, {second, 1}});
    } else if (f.size() > 3) {
      // Under a prime below the degree, the search for a stride would cost as much as the rest.
      const size_t stride = modulus_.value() < f.size() ? 1 : stride_of(f);
      if (stride == 1) return add_multiplicities(roots, distinct_roots(f), f);
      std::vector<Root> powers;
      add_roots(powers, deflated(f, stride));
      for (const Root power : powers) add_radicals(roots, power, stride);
    }
  }

 private:
  [[nodiscard]] std::vector<Word> distinct_roots(View f) const {
    Scratch scratch;
    f = folded(f, modulus_.value() - 1, scratch, modulus_);
    if (f.size() == 1) return {};
    if (f.empty() || evaluation_pays(f.size() - 1, cutoff::values_per_gcd, modulus_)) {
      return unit_roots_by_evaluation(f, modulus_);
    }
    f = f.from(low_zeros(f));
    if (f.size() == 1) return {};
    const PolyModulus ring(f, modulus_, &scratch);
    return find_roots(gcd(f, difference(frobenius_of(ring), x_mod(ring), modulus_), modulus_),
                      modulus_, random_);
  }

  /// A shorter polynomial than f, if the prime is small, in which each unit is a root as often as
  /// in f, or at least `count` times in both: (x^(p - 1) - 1)^(p^j) is x^((p - 1) p^j) - 1.
  [[nodiscard]] View shortened(View f, size_t count, Scratch& scratch) const {
    const Word p = modulus_.value();
    Wide period = p - 1;
    for (Wide reach = 1; reach < count && period < f.size(); reach *= p) period *= p;
    return period < f.size() ? folded(f, low_word(period), scratch, modulus_) : f;
  }

  void add_multiplicities(std::vector<Root>& roots, const std::vector<Word>& distinct,
                          View f) const {
    Poly slopes(distinct.size(), 1);
    if (!distinct.empty() && distinct.size() + 1 < f.size()) {
      Scratch scratch;
      const View g = shortened(f, 2, scratch);
      const Span slope = scratch.take(g.size());
      multiply_by_index(slope, g, modulus_);
      evaluate(slopes, folded(slope, modulus_.value() - 1, scratch, modulus_), distinct, modulus_);
    }
    std::vector<Word> repeated;
    for (size_t i = 0; i < distinct.size(); ++i) {
      slopes[i] != 0 ? roots.push_back({distinct[i], 1}) : repeated.push_back(distinct[i]);
    }
    if (repeated.empty()) return;
    Poly values(repeated.size());
    for (const Factor& part : parts_with(repeated, f)) {
      evaluate(values, part.polynomial, repeated, modulus_);
      for (size_t i = 0; i < values.size(); ++i) {
        if (values[i] == 0) roots.push_back({repeated[i], part.count});
      }
    }
  }

  /// The square-free decomposition of a divisor of f that has these roots as often as f does. With
  /// r for the product of their linear factors, it is gcd(f, r^k) for the first k that is enough.
  [[nodiscard]] Factors parts_with(View repeated, View f) const {
    Poly linear(repeated.size() + 1);
    from_roots(linear, repeated, modulus_);
    for (size_t count = 4; 4 * count * repeated.size() < f.size(); count *= 4) {
      Scratch scratch;
      const Poly part = gcd(shortened(f, count, scratch), power(linear, count, modulus_), modulus_);
      Factors parts = square_free_decomposition(part, modulus_);
      const auto is_whole = [&](const Factor& factor) { return factor.count < count; };
      if (std::all_of(parts.begin(), parts.end(), is_whole)) return parts;
    }
    Poly monic = to_poly(f);
    make_monic(monic, modulus_);
    return square_free_decomposition(monic, modulus_);
  }

  /// Appends the solutions of x^k = a, for k < p. With d = gcd(k, p - 1), there are none or d of
  /// them, and they solve x^d = a^u, where u is the inverse of k / d modulo (p - 1) / d.
  void add_radicals(std::vector<Root>& roots, Root a, size_t k) const {
    const size_t d = std::gcd(k, modulus_.value() - 1);
    const Word order = (modulus_.value() - 1) / d;
    if (power(a.value, order, modulus_) != 1) return;
    const Word u = order == 1 ? 1 : invert(k / d % order, Modulus(order), operation);
    Word root = power(a.value, u, modulus_);
    const std::vector<size_t> primes = prime_factors(d);
    // Every q-th root is still a (d / q)-th power, since the q-th roots of unity are.
    for (const size_t q : primes) {
      for (size_t rest = d; rest % q == 0 && root != 1; rest /= q) {
        root = find_root(inflated(Poly{modulus_.negate(root), 1}, q), modulus_, random_);
      }
    }
    Word unity = 1;
    const auto falls_short = [&](size_t q) { return power(unity, d / q, modulus_) == 1; };
    for (Word base = 2; std::any_of(primes.begin(), primes.end(), falls_short); ++base) {
      unity = power(base, order, modulus_);
    }
    for (size_t i = 0; i < d; ++i, root = modulus_.mul(root, unity)) {
      roots.push_back({root, a.multiplicity});
    }
  }

  const Modulus& modulus_;
  const RandomWords& random_;
};

}  // namespace

std::vector<Root> all_roots(View f, const Modulus& modulus, const RandomWords& random) {
  check_prime(operation, modulus);
  f = normalised(f);
  if (f.empty()) fail<std::invalid_argument>(operation, "every residue is a root of zero");
  std::vector<Root> roots;
  const size_t zeros = low_zeros(f);
  if (zeros != 0) roots.push_back({0, zeros});
  RootFinder(modulus, random).add_roots(roots, f.from(zeros));
  std::sort(roots.begin(), roots.end(), [](Root a, Root b) { return a.value < b.value; });
  return roots;
}

}  // namespace kronpoly::core
