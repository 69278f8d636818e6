// Arithmetic modulo a polynomial, and evaluation.
#include <boost/test/unit_test.hpp>
#include <numeric>
#include <set>
#include <stdexcept>

#include "poly/evaluation.h"
#include "poly/naive.h"
#include "quotient/composition.h"
#include "quotient/invariants.h"
#include "quotient/power.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;
using test::error_of;
using test::hard_poly;
using test::mentions;
using test::random_between;

/// A random modulus f of the given degree.
struct Ring {
  Ring(size_t degree, const Modulus& word_modulus)
      : modulus(word_modulus),
        m(modulus.value()),
        n(degree),
        f(naive::random_divisor(n + 1, m)),
        prepared(f, modulus),
        out(n, 1) {}

  /// Mostly of full length, but sometimes short or unreduced.
  [[nodiscard]] Poly element() const {
    return hard_poly(random_between(0, 2) == 0 ? random_between(0, 3 * n) : n, m);
  }

  Modulus modulus;
  Word m;
  size_t n;
  Poly f;
  PolyModulus prepared;
  Poly out;
};

void check_products(Ring r) {
  const Poly a = r.element();
  const Poly b = r.element();
  const Poly wanted = naive::mul_mod(a, b, r.f, r.m);
  r.prepared.mul(r.out, a, b);
  expect("PolyModulus::mul", r.out, wanted);
  r.prepared.mul(r.out, r.out, r.out);
  expect("a square in place", r.out, naive::mul_mod(wanted, wanted, r.f, r.m));
  mul_mod(r.out, a, b, r.f, r.modulus);
  expect("mul_mod", r.out, wanted);
  mul_by_x_mod(r.out, a, r.f, r.modulus);
  expect("mul_by_x_mod", r.out, naive::mul_mod(a, {0, 1}, r.f, r.m));
  Poly q(excess(a.size(), r.n));
  r.prepared.div_rem(q, r.out, a);
  expect("PolyModulus::div_rem", naive::add(naive::mul(q, r.f, r.m), r.out, r.m), a);

  const PolyMultiplier multiplier(b, PolyModulus(r.f, r.modulus));
  multiplier.mul(r.out, a, r.prepared);
  expect("PolyMultiplier::mul", r.out, wanted);
  const Poly form = hard_poly(random_between(r.n / 2, r.n), r.m);
  multiplier.mul_transposed(r.out, form, r.prepared);
  Poly shifted = naive::divide(b, r.f, r.m).remainder;
  for (const Word found : r.out) {
    expect("mul_transposed", found == naive::dot(form, shifted, r.m));
    shifted = naive::mul_mod(shifted, {0, 1}, r.f, r.m);
  }
}

void check_powers(Ring r) {
  const Poly a = random_between(0, 2) == 0 ? Poly{test::random_below(r.m), 1} : r.element();
  const Word low = test::random_word() >> random_between(0, 63);
  const Poly wanted = naive::power_mod(a, low, r.f, r.m);
  power_mod(r.out, a, low, r.prepared);
  expect("power_mod", r.out, wanted);
  Poly high = naive::power_mod(a, 6, r.f, r.m);
  high = naive::power_mod(high, Word{1} << 63, r.f, r.m);
  power_mod(r.out, a, Exponent{Poly{low, 3, 0}}, r.prepared);
  expect("a long exponent", r.out, naive::mul_mod(wanted, high, r.f, r.m));
  if (!is_prime(r.m)) return;
  const bool unit = naive::gcd(r.f, naive::trimmed(a), r.m).size() == 1;
  expect("try_invert_mod", try_invert_mod(r.out, a, r.f, r.modulus) == unit);
  if (!unit) return;
  power_mod(r.out, a, Exponent{Poly{low}, true}, r.prepared);
  expect("a negative exponent", naive::mul_mod(r.out, wanted, r.f, r.m), Poly{1});
}

/// The powers of h come from the product, which is tested above.
void check_composition(Ring r) {
  const Poly g = r.element();
  const Poly h = r.element();
  const Poly form = hard_poly(random_between(0, r.n), r.m);
  Poly wanted;
  Poly projections;
  Poly next(r.n);
  next[0] = 1;
  for (const Word coefficient : g) {
    wanted = naive::add(wanted, naive::mul(next, Poly{coefficient}, r.m), r.m);
    projections.push_back(naive::dot(form, next, r.m));
    r.prepared.mul(next, next, h);
  }
  compose_mod(r.out, g, h, r.prepared);
  expect("compose_mod", r.out, wanted);
  Poly found(g.size(), 1);
  project_powers(found, form, h, r.prepared);
  expect("project_powers", found, projections);

  const PolyArgument argument(h, random_between(1, 20), r.prepared);
  argument.compose(r.out, g, r.prepared);
  expect("PolyArgument::compose", r.out, wanted);
  argument.project_powers(found, form, r.prepared);
  expect("PolyArgument::project_powers", found, projections);
}

/// The matrix of the product by g, by rows.
std::vector<Poly> matrix_of(const Poly& g, const Ring& r) {
  std::vector<Poly> rows = {naive::divide(g, r.f, r.m).remainder};
  while (rows.size() < r.n) rows.push_back(naive::mul_mod(rows.back(), {0, 1}, r.f, r.m));
  for (Poly& row : rows) row.resize(r.n);
  return rows;
}

/// The determinant of x - matrix, by expansion with a minor for each set of columns.
Poly characteristic_by_minors(const std::vector<Poly>& matrix, Word m) {
  std::vector<Poly> minors(size_t{1} << matrix.size());
  minors[0] = {1};
  for (size_t set = 1; set < minors.size(); ++set) {
    const auto row = static_cast<size_t>(__builtin_popcountll(set) - 1);
    for (size_t column = 0; column < matrix.size(); ++column) {
      if ((set >> column & 1) == 0) continue;
      const Poly entry = {naive::sub(0, matrix[row][column], m), row == column ? 1U : 0U};
      minors[set] =
          naive::sub(naive::mul(entry, minors[set ^ size_t{1} << column], m), minors[set], m);
    }
  }
  return minors.back();
}

void check_invariants(Ring r) {
  const Poly g = r.element();
  const Poly wanted = characteristic_by_minors(matrix_of(g, r), r.m);
  expect("characteristic_polynomial", characteristic_polynomial(g, r.prepared), wanted);
  Poly traces(g.size());
  trace_vector(traces, r.f, r.modulus);
  expect("trace", naive::dot(traces, g, r.m) == naive::sub(0, wanted[r.n - 1], r.m));
  if (!is_prime(r.m)) return;
  const Word norm = r.n % 2 == 0 ? wanted[0] : naive::sub(0, wanted[0], r.m);
  expect("norm_mod", norm_mod(g, r.f, r.modulus) == norm);

  // It is the least annihilator if the powers below its degree are independent.
  const Poly minimal = minimal_polynomial(g, r.n, r.prepared, test::random_word);
  expect("an annihilator", minimal.back() == 1 && naive::compose_mod(minimal, g, r.f, r.m).empty());
  std::vector<Poly> basis(r.n + 1);
  for (size_t i = 0; i + 1 < minimal.size(); ++i) {
    Poly row = naive::power_mod(g, i, r.f, r.m);
    while (!basis[row.size()].empty()) row = naive::divide(row, basis[row.size()], r.m).remainder;
    expect("independent powers", !row.empty());
    basis[row.size()] = row;
  }
}

void check_evaluation(size_t length, size_t count, const Modulus& modulus) {
  const Word m = modulus.value();
  const Poly f = hard_poly(length, m);
  const Poly points = hard_poly(count, m);
  Poly values = points;
  evaluate(values, f, values, modulus);
  Poly roots(count + 1);
  from_roots(roots, points, modulus);
  Poly wanted = {1};
  for (size_t i = 0; i < count; ++i) {
    if (count < 100 || random_between(0, 15) == 0) {
      expect("evaluate", values[i] == naive::evaluate(f, points[i], m));
    }
    expect("evaluate at one point", values[i] == evaluate(f, points[i], modulus));
    wanted = product(wanted, Poly{naive::sub(0, points[i], m), 1}, modulus);
  }
  expect("from_roots", roots, wanted);
}

void check_interpolation(size_t count, const Modulus& modulus) {
  if (!is_prime(modulus.value())) return;
  std::set<Word> distinct;
  while (distinct.size() < std::min<Word>(count, modulus.value())) {
    distinct.insert(test::random_below(modulus.value()));
  }
  const Poly points(distinct.begin(), distinct.end());
  const Poly f = hard_poly(points.size(), modulus.value());
  Poly values(points.size());
  evaluate(values, f, points, modulus);
  interpolate(values, points, values, modulus);
  expect("interpolate", values, f);
}

BOOST_AUTO_TEST_SUITE(poly_modular)

BOOST_AUTO_TEST_CASE(short_moduli) {
  naive::for_each_modulus([](const Modulus& modulus) {
    for (size_t degree = 1; degree < 45; degree += random_between(1, 1 + degree / 2)) {
      check_products({degree, modulus});
      check_composition({degree, modulus});
    }
    for (size_t round = test::rounds(3); round-- > 0;) {
      check_powers({random_between(1, 10), modulus});
      check_invariants({random_between(1, 7), modulus});
    }
  });
}

BOOST_AUTO_TEST_CASE(long_moduli) {
  naive::for_some_moduli(3, [](const Modulus& modulus) {
    check_products({random_between(45, 300), modulus});
    check_products({size_t{64} << random_between(0, 2), modulus});
    check_composition({random_between(45, 260), modulus});
  });
}

BOOST_AUTO_TEST_CASE(a_long_characteristic_polynomial_survives_small_primes) {
  for (const Word m : {Word{2}, Word{3}, Word{12}, Word{1} << 63, Word{1009}}) {
    const Ring r(70, Modulus(m));
    expect("that of x", characteristic_polynomial(Poly{0, 1}, r.prepared), naive::monic(r.f, m));
  }
}

BOOST_AUTO_TEST_CASE(evaluation_and_interpolation) {
  naive::for_each_modulus([](const Modulus& modulus) {
    for (size_t count = 0; count < 99; count += random_between(1, 1 + count)) {
      check_evaluation(random_between(0, 99), count, modulus);
      check_interpolation(count, modulus);
    }
  });
  naive::for_some_moduli(2, [](const Modulus& modulus) {
    check_evaluation(random_between(200, 2500), random_between(200, 2500), modulus);
    check_interpolation(random_between(0, 1) == 0 ? 1024 : random_between(200, 1500), modulus);
  });
}

BOOST_AUTO_TEST_CASE(edges_and_errors) {
  const Modulus two(2);
  const Modulus ten(10);
  const PolyModulus f(Poly{1, 1, 1}, two);
  Poly out(2);
  power_mod(out, Poly{1, 0, 1}, 2, f);
  expect("an unreduced base", out, Poly{1, 1});
  expect("a power", power(Poly{1, 1}, 5, ten), Poly{1, 5, 0, 0, 5, 1});
  expect("a nilpotent power", power(Poly{0, 2}, 2, Modulus(4)).empty());
  expect("a huge power", !error_of<std::length_error>([&] {
                            power(Poly{1, 1}, ~Word{0}, ten);
                          }).empty());

  const auto names = [](const char* cause, auto body) {
    expect(cause, mentions(error_of<std::logic_error>(body), cause));
  };
  names("positive degree", [&] { return PolyModulus(Poly{1, 0}, two).degree(); });
  names("2 is not a unit", [&] { return PolyModulus(Poly{1, 2}, ten).degree(); });
  names("shares a factor", [&] { invert_mod(out, Poly{1, 1}, Poly{1, 0, 1}, two); });
  names("too long", [&] { project_powers(out, Poly{1, 1, 1}, Poly{0, 1}, f); });
  names("at least one", [&] { return PolyArgument(Poly{1}, 0, f).count(); });
  names("degree bound 3", [&] { minimal_polynomial(Poly{1}, 3, f, test::random_word); });
  names("point 7 is repeated", [&] { interpolate(out, Poly{7, 7}, Poly{1, 2}, ten); });
  names("5, is not a unit", [&] { interpolate(out, Poly{2, 7}, Poly{1, 2}, ten); });
  interpolate(out, Poly{2, 5}, Poly{3, 6}, ten);
  expect("interpolation under a composite", out, Poly{1, 1});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
