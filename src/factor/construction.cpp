// Irreducible polynomials with no random search: one for each prime power q^k of the degree, by the
// construction that q allows, and then their composed product.
#include <stdexcept>

#include "arith/errors.h"
#include "arith/prime_field.h"
#include "factor/common.h"
#include "factor/irreducible.h"
#include "linear/scalar_sums.h"
#include "poly/gcd.h"
#include "poly/series.h"
#include "series/series.h"
#include "series/terms.h"

namespace kronpoly::core {
namespace {

/// For a prime q of p - 1. Zero counts as a power.
bool is_power(Word a, Word q, const Modulus& field) {
  return power(a, (field.value() - 1) / q, field) <= 1;
}

/// Whether a generates the units modulo a prime l, given the primes of l - 1.
bool is_primitive_root(Word a, const std::vector<size_t>& primes, const Modulus& field) {
  return std::none_of(primes.begin(), primes.end(), [&](Word q) { return is_power(a, q, field); });
}

/// q = p, after Varshamov. For an irreducible f, g = f(x^p - x - 1) is irreducible if a root of f,
/// plus 1, has a trace other than 0. The reverse of g has that property, since g'(0) = -f'(-1), and
/// its derivative at -1 is g'(-1) = -f'(-1) up to sign. So neither ever vanishes, from f = x on.
Poly artin_schreier_tower(size_t degree, const Modulus& modulus) {
  Poly step(modulus.value() + 1);
  step[0] = step[1] = modulus.negate(1);
  step.back() = 1;
  Poly f = step;
  while (f.size() <= degree) {
    std::reverse(f.begin(), f.end());
    make_monic(f, modulus);
    f = compose_series(f, step, degree + 1, modulus).expanded();
  }
  return f;
}

/// q divides p - 1, and so does 4 if it divides the degree: x^degree - a, for no q-th power a.
Poly kummer_binomial(size_t degree, Word q, const Modulus& modulus) {
  Word a = 2;
  while (is_power(a, q, modulus)) ++a;
  Poly f(degree + 1);
  f[0] = modulus.negate(a);
  f.back() = 1;
  return f;
}

/// q = 2, and -1 is no square. A root of an irreducible y^2 - c y - 1 has the norm -1, so it is no
/// square in GF(p^2), over which x^(degree / 2) - y is then irreducible.
Poly quadratic_trinomial(size_t degree, const Modulus& modulus) {
  Word c = 1;
  while (is_power(modulus.add(modulus.mul(c, c), modulus.reduce(4)), 2, modulus)) ++c;
  Poly f(degree + 1);
  f[0] = modulus.negate(1);
  f[degree / 2] = modulus.negate(c);
  f.back() = 1;
  return f;
}

/// Gauss periods of an odd degree n, for a prime l = k n + 1. With H the n-th powers modulo l, and
/// g a primitive root, period i is the sum of z^u over u in g^i H, for an l-th root of unity z.
/// Returns k indices for each i: the periods of the g^i - h for h in H, with n for the number 0.
std::vector<size_t> period_neighbours(size_t n, Word l) {
  const Modulus field(l);
  Poly powers(l - 1);
  fill_geometric(powers, least_primitive_root(field), field);
  std::vector<size_t> period_of(l, n);
  for (size_t i = 0; i < powers.size(); ++i) period_of[powers[i]] = i % n;
  std::vector<size_t> neighbours;
  neighbours.reserve(l - 1);
  for (size_t i = 0; i < n; ++i) {
    for (size_t h = 0; h < powers.size(); h += n) {
      neighbours.push_back(period_of[field.sub(powers[i], powers[h])]);
    }
  }
  return neighbours;
}

/// Any odd q, after Adleman and Lenstra. If p is no q-th power modulo l, the periods are a normal
/// basis of GF(p^n). Their minimal polynomial is the recurrence of the traces of the powers of one.
Poly gauss_period_polynomial(size_t n, Word q, const Modulus& modulus) {
  Word l = 2 * n + 1;
  while (!is_prime(l) || is_power(modulus.value() % l, q, Modulus(l))) l += 2 * n;
  const size_t k = l / n;
  const std::vector<size_t> neighbours = period_neighbours(n, l);

  // The periods sum to -1. The trace of a product of two is l - k if they are equal, and else -k.
  Poly traces(2 * n + 1);
  Poly low(n + 1, modulus.negate(1));
  Poly high(n + 1);
  low[n] = 0;
  const auto trace_of = [&](View a, View b, size_t i, size_t j) {
    return modulus.sub(modulus.mul(modulus.reduce(l), dot(a, b, modulus)),
                       modulus.mul(modulus.reduce(k), modulus.mul(traces[i], traces[j])));
  };
  traces[0] = modulus.reduce(n);
  traces[1] = modulus.negate(1);
  for (size_t i = 0; i < n; ++i, low.swap(high)) {
    // The product by period 0 has the constant term k low[0], which is spread over the periods.
    const Word spread = modulus.negate(modulus.mul(modulus.reduce(k), low[0]));
    with_scalar_sum(k + 1, modulus, [&, field = modulus](auto zero) {
      for (size_t row = 0; row < n; ++row) {
        auto total = zero;
        total.add(spread, 1);
        for (size_t h = row * k; h < (row + 1) * k; h += 2) {
          total.add(low[neighbours[h]], 1);
          total.add(low[neighbours[h + 1]], 1);
        }
        high[row] = total.reduce(field);
      }
    });
    traces[2 * i + 1] = trace_of(low, high, i, i + 1);
    traces[2 * i + 2] = trace_of(high, high, i + 1, i + 1);
  }
  return minimal_recurrence(traces, n, modulus);
}

Poly prime_power_irreducible(size_t degree, Word q, const Modulus& modulus) {
  const Word p = modulus.value();
  if (q == p) return artin_schreier_tower(degree, modulus);
  if (degree % 4 == 0 && p % 4 == 3) return quadratic_trinomial(degree, modulus);
  if (p % q == 1) return kummer_binomial(degree, q, modulus);
  return gauss_period_polynomial(degree, q, modulus);
}

/// For irreducible f and g of coprime degrees above 1, the products of their roots are the roots of
/// an irreducible polynomial (Brawley and Carlitz). It is the recurrence of the termwise product of
/// their sequences, which both start with 1.
Poly composed_product(const Poly& f, const Poly& g, const Modulus& modulus) {
  const size_t degree = (f.size() - 1) * (g.size() - 1);
  Poly terms(2 * degree);
  Poly others(2 * degree);
  invert_series(terms, Poly(f.rbegin(), f.rend()), modulus);
  invert_series(others, Poly(g.rbegin(), g.rend()), modulus);
  multiply_terms(terms, terms, others, modulus);
  return minimal_recurrence(terms, degree, modulus);
}

}  // namespace

Poly build_irreducible(size_t degree, const Modulus& modulus) {
  constexpr const char* operation = "irreducible polynomial";
  check_prime(operation, modulus);
  if (degree == 0) fail<std::invalid_argument>(operation, "the degree must be positive");
  check_length(operation, degree);
  Poly result = {0, 1};
  result.reserve(degree + 1);  // a hopeless degree fails before any work
  const std::vector<size_t> primes = prime_factors(degree);
  const Word order = degree + 1;
  if (primes.size() > 1 && is_prime(order) &&
      is_primitive_root(modulus.value() % order, primes, Modulus(order))) {
    result.assign(order, 1);  // the cyclotomic polynomial, which needs no product
    return result;
  }
  for (const size_t q : primes) {
    size_t part = q;
    while (degree / part % q == 0) part *= q;
    const Poly f = prime_power_irreducible(part, q, modulus);
    result = result.size() == 2 ? f : composed_product(result, f, modulus);
  }
  return result;
}

}  // namespace kronpoly::core
