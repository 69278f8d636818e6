// The roots of any polynomial, with their multiplicities.
#include <numeric>
#include <stdexcept>

#include "arith/errors.h"
#include "factor/common.h"
#include "factor/direct_roots.h"
#include "factor/factor.h"
#include "linear/workspace.h"
#include "poly/division.h"
#include "poly/evaluation.h"
#include "poly/gcd.h"
#include "poly/stride.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

constexpr const char* operation = "root finding";

/// How often 1 is a root of f, which is not zero, and is overwritten. Its coefficients need not be
/// residues, but their sum must fit a word. The sums from each place up are the remainder and the
/// quotient by x - 1, and the remainder is the greatest.
size_t count_at_one(Span f, const Modulus& modulus) {
  for (size_t count = 0;; ++count) {
    Word total = 0;
#pragma GCC unroll 4
    for (size_t k = f.size(); k > count; --k) f[k - 1] = total += f[k - 1];
    if (modulus.reduce(total) != 0) return count;
    if (high_word(Wide{total} * f.size()) == 0) continue;
    for (Word& sum : f.from(count)) sum = modulus.reduce(sum);
  }
}

/// By prime up to 7 and unit, its powers from the 0th on. Twelve are whole periods.
constexpr size_t power_period = 12;
constexpr auto unit_powers = [] {
  std::array<std::array<std::array<std::uint8_t, power_period>, most_few_roots>, most_few_roots + 1>
      table{};
  for (const Word p : {2, 3, 5, 7}) {
    for (Word unit = 1; unit < p; ++unit) {
      for (Word k = 0, power = 1; k < power_period; ++k, power = power * unit % p) {
        table[p][unit][k] = static_cast<std::uint8_t>(power);
      }
    }
  }
  return table;
}();

/// For p <= 7. A unit a is a root of f as often as 1 is of f(a x), and that takes only additions.
size_t roots_by_trial(Root* roots, View f, const Modulus& modulus) {
  const size_t zeros = low_zeros(f);
  size_t found = 0;
  if (zeros != 0) roots[found++] = {0, zeros};
  Word classes[power_period];
  View short_f = f;
  if (f.size() > power_period) {
    for (size_t j = 0; j < power_period; ++j) {
      classes[j] = 0;
#pragma GCC unroll 4
      for (size_t k = j; k < f.size(); k += power_period) classes[j] += f[k];
    }
    short_f = {classes, power_period};
  }
  for (Word a = 1; a < modulus.value(); ++a) {
    const auto& powers = unit_powers[modulus.value()][a];
    Word value = 0;
    for (size_t j = 0; j < short_f.size(); ++j) value += short_f[j] * powers[j];
    if (modulus.reduce(value) != 0) continue;
    Word terms[cutoff::trial_root_length];
    for (size_t start = 0; start < f.size(); start += power_period) {
      const View part = f.slice(start, power_period);
#pragma GCC unroll 12
      for (size_t j = 0; j < part.size(); ++j) terms[start + j] = part[j] * powers[j];
    }
    roots[found++] = {a, count_at_one({terms, f.size()}, modulus)};
  }
  return found;
}

class RootFinder {
 public:
  RootFinder(const Modulus& modulus, const RandomWords& random)
      : modulus_(modulus), random_(random) {}

  /// Appends the roots of an f with f(0) != 0 and no leading zeros, in any order.
  void add_roots(std::vector<Root>& roots, View f) const {
    if (f.size() == 2) {
      roots.push_back({modulus_.mul(modulus_.negate(f[0]), invert(f[1], modulus_, operation)), 1});
    } else if (Root few[most_few_roots]; const auto count = try_few_roots(few, f, modulus_)) {
      roots.insert(roots.end(), few, few + *count);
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
    roots.reserve(roots.size() + distinct.size());
    if (distinct.size() * f.size() <= cutoff::root_division_terms / 4) {
      for (const Word root : distinct) roots.push_back({root, count_by_division(f, root)});
      return;
    }
    Poly slopes(distinct.size(), 1);
    if (distinct.size() + 1 < f.size()) {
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
    // Each round settles the roots whose multiplicity is below the count.
    for (size_t count = 4; !repeated.empty(); count *= 4) {
      Scratch scratch;
      const View g = shortened(f, count, scratch);
      const bool is_short = g.size() * repeated.size() <= cutoff::root_division_terms;
      const bool is_last = is_short ? identical(g, f) : 4 * count * repeated.size() >= f.size();
      std::vector<size_t> counts;
      if (!is_short)
        counts = is_last ? counts_by_parts(f, repeated) : counts_by_gcd(g, repeated, count);
      size_t left = 0;
      for (size_t i = 0; i < repeated.size(); ++i) {
        const size_t found = is_short ? count_by_division(g, repeated[i]) : counts[i];
        if (is_last || found < count) {
          roots.push_back({repeated[i], found});
        } else {
          repeated[left++] = repeated[i];
        }
      }
      repeated.resize(left);
    }
  }

  // The next three tell how often a point is a root of f.

  /// For zero, the count is the greatest size.
  [[nodiscard]] size_t count_by_division(View f, Word point) const {
    if (f.empty()) return SIZE_MAX;
    Workspace workspace;
    const Span rest = workspace.take(f.size());
    copy_padded(rest, f);
    // A pass of Horner's rule leaves the remainder in its lowest place, and the quotient above.
    for (size_t count = 0;; ++count) {
      Word value = rest.back();
      for (size_t k = rest.size() - 1; k-- > count;) {
        rest[k] = value = modulus_.add(rest[k], point == 1 ? value : modulus_.mul(value, point));
      }
      if (value != 0) return count;
    }
  }

  [[nodiscard]] std::vector<size_t> counts_by_parts(View f, View points) const {
    Poly monic = to_poly(f);
    make_monic(monic, modulus_);
    std::vector<size_t> counts(points.size());
    Poly values(points.size());
    for (const Factor& part : square_free_decomposition(monic, modulus_)) {
      evaluate(values, part.polynomial, points, modulus_);
      for (size_t i = 0; i < values.size(); ++i) {
        if (values[i] == 0) counts[i] = part.count;
      }
    }
    return counts;
  }

  /// The counts stop at `most`.
  [[nodiscard]] std::vector<size_t> counts_by_gcd(View f, View points, size_t most) const {
    Poly linear(points.size() + 1);
    from_roots(linear, points, modulus_);
    return counts_by_parts(gcd(f, power(linear, most, modulus_), modulus_), points);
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

std::optional<size_t> try_few_roots(Root (&roots)[most_few_roots], View f, const Modulus& modulus) {
  const Word p = modulus.value();
  if (f.empty() || f.back() == 0) return std::nullopt;
  if (p <= most_few_roots && p != 4 && p != 6 && f.size() <= cutoff::trial_root_length) {
    return roots_by_trial(roots, f, modulus);
  }
  if (f.size() != 3) return std::nullopt;
  check_prime(operation, modulus);
  const std::optional<std::array<Word, 2>> pair = quadratic_roots(f, modulus);
  if (!pair) return 0;
  const auto [first, second] = *pair;
  roots[0] = {first, first == second ? 2U : 1U};
  roots[1] = {second, 1};
  return first == second ? 1 : 2;
}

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
