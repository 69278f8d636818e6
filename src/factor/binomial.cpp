// One factor of x^n - a is found by splitting, a prime of n at a time. Every root of the binomial
// is a power of that factor's root z, so the other factors are minimal polynomials of powers of z.
#include "factor/binomial.h"

#include <numeric>

#include "factor/common.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "poly/stride.h"
#include "series/blocks.h"

namespace kronpoly::core {
namespace {

/// A power of x modulo x^n - a.
struct Monomial {
  Word coefficient;
  size_t degree;
};

/// x^n - a, with a divisor e of p - 1 such that a^e = 1 and a^(e / q) != 1 for each prime q of both
/// n and e. If z is a root for which z^e has the order n, then root j is z^(1 + e j).
struct Binomial {
  size_t n;
  Word a;
  Word e;
  const Modulus& modulus;

  [[nodiscard]] Monomial power_of_x(Wide exponent) const {
    return {power(a, low_word(exponent / n), modulus), low_word(exponent % n)};
  }

  [[nodiscard]] Monomial times(Monomial u, Monomial v) const {
    const size_t degree = u.degree + v.degree;
    const Word coefficient = modulus.mul(u.coefficient, v.coefficient);
    return degree < n ? Monomial{coefficient, degree}
                      : Monomial{modulus.mul(coefficient, a), degree - n};
  }

  /// For each root, the number of its p-th power.
  [[nodiscard]] std::vector<size_t> conjugates() const {
    std::vector<size_t> next(n);
    const size_t step = modulus.value() % n;
    next[0] = (modulus.value() - 1) / e % n;
    for (size_t j = 1; j < n; ++j) next[j] = next[j - 1] + step - (next[j - 1] + step < n ? 0 : n);
    return next;
  }

  /// A uniformly random t with t^p = t. The p-th power moves its terms around cycles, and a cycle
  /// can be used if it brings a term back to its own coefficient.
  [[nodiscard]] Poly random_invariant(const RandomWords& random) const {
    std::vector<Monomial> images(n, {1, 0});
    const Monomial frobenius = power_of_x(modulus.value());
    for (size_t i = 1; i < n; ++i) images[i] = times(images[i - 1], frobenius);
    Poly t(n);
    std::vector<bool> seen(n);
    for (size_t start = 0; start < n; ++start) {
      if (seen[start]) continue;
      Word coefficient = 0;
      fill_random({&coefficient, 1}, modulus, random);
      for (size_t i = start; !seen[i]; i = images[i].degree) {
        seen[i] = true;
        t[i] = coefficient;
        coefficient = modulus.mul(coefficient, images[i].coefficient);
      }
      if (coefficient == t[start]) continue;
      for (size_t i = start; t[i] != 0; i = images[i].degree) t[i] = 0;
    }
    return t;
  }
};

/// One irreducible factor of f, which divides the binomial and has only roots that can be its z.
Poly one_factor(Poly f, const Binomial& binomial, const Splitter& splitter) {
  const std::vector<size_t> next = binomial.conjugates();
  size_t degree = 1;
  for (size_t j = next[0]; j != 0; j = next[j]) ++degree;
  Poly t;
  while (f.size() - 1 > degree) {
    t = remainder(t.size() > 1 ? t : binomial.random_invariant(splitter.random), f,
                  splitter.modulus);
    if (t.size() <= 1) continue;
    Poly part = splitter.proper_factor(f, t);
    f = 2 * part.size() <= f.size() + 1 ? std::move(part) : quotient(f, part, splitter.modulus);
  }
  return f;
}

/// The minimal polynomial of a z. If w is one for x^m - a, its q-th roots serve x^(m q) - a, but
/// for the one that is a power of w when q does not divide m e.
Poly generating_factor(const Binomial& whole, const Splitter& splitter) {
  const Modulus& modulus = whole.modulus;
  Poly factor = {modulus.negate(whole.a), 1};
  size_t m = 1;
  for (const size_t q : prime_factors(whole.n)) {
    for (; whole.n / m % q == 0; m *= q) {
      const Binomial part{m * q, whole.a, whole.e, modulus};
      Poly roots = inflated(factor, q);
      if (m % q != 0 && whole.e % q != 0) {
        const Monomial top = part.power_of_x(Wide{m} * whole.e);
        Poly unity(top.degree + 1);
        unity[0] = modulus.negate(1);
        unity.back() = top.coefficient;
        roots = quotient(roots, gcd(roots, unity, modulus), modulus);
      }
      factor = one_factor(std::move(roots), part, splitter);
    }
  }
  return factor;
}

/// The factors whose roots j satisfy wanted(j), which holds for j = 0.
template <class Wanted>
std::vector<Poly> factors_of(const Binomial& binomial, Wanted wanted, const Splitter& splitter) {
  const Modulus& modulus = binomial.modulus;
  const Poly generating = generating_factor(binomial, splitter);
  // A linear form at z^0, z^1, ... It is 1 at 1, so no sequence of powers vanishes under it.
  Poly form(binomial.n);
  divide_series(form, Poly{1}, Poly(generating.rbegin(), generating.rend()), 1, modulus);

  std::vector<Poly> factors = {generating};
  const std::vector<size_t> next = binomial.conjugates();
  std::vector<bool> seen(binomial.n);
  Poly sequence;
  for (size_t j = 0; j < binomial.n; ++j) {
    size_t degree = 0;
    for (size_t k = j; !seen[k]; k = next[k], ++degree) seen[k] = true;
    if (j == 0 || degree == 0 || !wanted(j)) continue;
    const Monomial root = binomial.power_of_x(Wide{binomial.e} * j + 1);
    sequence.resize(2 * degree);
    Monomial term = {1, 0};
    for (Word& value : sequence) {
      value = modulus.mul(term.coefficient, form[term.degree]);
      term = binomial.times(term, root);
    }
    factors.push_back(degree == 1 ? Poly{modulus.negate(sequence[1]), 1}
                                  : minimal_recurrence(sequence, degree, modulus));
  }
  return factors;
}

}  // namespace

std::vector<Poly> binomial_factors(size_t n, Word a, const Splitter& splitter) {
  const Modulus& modulus = splitter.modulus;
  Word e = a == 1 ? 1 : a == modulus.negate(1) ? 2 : modulus.value() - 1;
  for (const size_t q : prime_factors(n)) {
    while (e % q == 0 && power(a, e / q, modulus) == 1) e /= q;
  }
  const auto all = [](size_t /*j*/) { return true; };
  return factors_of({n, a, e, modulus}, all, splitter);
}

std::vector<Poly> cyclotomic_factors(size_t order, const Splitter& splitter) {
  const auto is_primitive = [order](size_t j) { return std::gcd(j + 1, order) == 1; };
  return factors_of({order, 1, 1, splitter.modulus}, is_primitive, splitter);
}

}  // namespace kronpoly::core
