// Modulo p^k, the roots of f above a root r modulo p are r + p y, for the roots y of f(r + p y).
// That polynomial is a multiple of p, so fewer digits remain, and only its first k terms count. The
// search ends in whole classes of residues, so the roots can be counted before any is listed
// (Berthomieu, Lecerf and Quintin, "Polynomial root finding over local rings and application to
// error correcting codes").
#include <stdexcept>

#include "arith/errors.h"
#include "arith/prime_powers.h"
#include "factor/factor.h"
#include "factor/lifting.h"
#include "poly/evaluation.h"
#include "quotient/composite.h"

namespace kronpoly::core {
namespace {

/// The residues first + i step, where first < step and the step divides the modulus.
struct RootClass {
  Word first;
  Word step;
};

class PrimePowerRoots {
 public:
  PrimePowerRoots(View f, const PrimePower& part, const RandomWords& random)
      : field_(part.prime), value_(part.value), random_(random) {
    search(composite::image_of(f, Modulus(value_)), value_, {0, 1});
  }

  [[nodiscard]] Word count() const {
    Word total = 0;
    for (const RootClass& roots : classes_) total += value_ / roots.step;
    return total;
  }

  /// Replaces each residue by those that differ from it by a root, modulo this part only.
  void extend(std::vector<Word>& residues, const Modulus& modulus) const {
    const Word unit = idempotent(value_, modulus);
    std::vector<Word> extended;
    extended.reserve(residues.size() * count());
    for (const auto [first, step] : classes_) {
      for (Word i = 0; i < value_ / step; ++i) {
        const Word root = modulus.mul(first + i * step, unit);
        for (const Word residue : residues) extended.push_back(modulus.add(residue, root));
      }
    }
    residues = std::move(extended);
  }

 private:
  /// Finds the roots first + step y, where y is a root of g modulo `precision`.
  void search(Poly g, Word precision, RootClass so_far) {
    const Word p = field_.value();
    normalise(g);
    if (g.empty()) return classes_.push_back(so_far);
    while (std::all_of(g.begin(), g.end(), [p](Word c) { return c % p == 0; })) {
      for (Word& c : g) c /= p;
      precision /= p;
    }
    Poly digits;
    for (const Root& root : all_roots(composite::image_of(g, field_), field_, random_)) {
      digits.push_back(root.value);
    }
    if (digits.empty()) return;
    std::vector<Poly> shifted(digits.size());
    if (precision != p) expand_around(shifted, digits, g, Modulus(precision));
    for (size_t i = 0; i < digits.size(); ++i) {
      search(std::move(shifted[i]), precision,
             {so_far.first + so_far.step * digits[i], so_far.step * p});
    }
  }

  /// shifted[i] = g(digits[i] + p y). Its term j is p^j times the value of the j-th Hasse
  /// derivative, whose binomial coefficients are running sums of those before.
  void expand_around(std::vector<Poly>& shifted, View digits, const Poly& g,
                     const Modulus& ring) const {
    Poly binomials(g.size(), 1);
    Poly derivative(g.size());
    Poly values(digits.size());
    Word weight = 1;
    for (size_t j = 0; j < g.size() && weight != 0; ++j) {
      derivative.resize(g.size() - j);
      multiply_terms(derivative, View(g).from(j), binomials, ring);
      evaluate(values, derivative, digits, ring);
      for (size_t i = 0; i < digits.size(); ++i) shifted[i].push_back(ring.mul(values[i], weight));
      for (size_t i = 1; i < derivative.size(); ++i) {
        binomials[i] = ring.add(binomials[i], binomials[i - 1]);
      }
      weight = ring.mul(weight, field_.value());
    }
  }

  Modulus field_;
  Word value_;
  const RandomWords& random_;
  std::vector<RootClass> classes_;
};

}  // namespace

std::vector<Word> roots_under_any_modulus(View f, const Modulus& modulus,
                                          const RandomWords& random) {
  std::vector<PrimePowerRoots> parts;
  Word count = 1;
  for (const PrimePower& part : prime_powers(modulus.value())) {
    count *= parts.emplace_back(f, part, random).count();
    if (count == 0) return {};
  }
  if (count > most_listed_roots) {
    fail<std::length_error>("AllRoots", "there are " + std::to_string(count) +
                                            " roots, and at most " +
                                            std::to_string(most_listed_roots) + " are listed");
  }
  std::vector<Word> roots = {0};
  for (const PrimePowerRoots& part : parts) part.extend(roots, modulus);
  std::sort(roots.begin(), roots.end());
  return roots;
}

}  // namespace kronpoly::core
