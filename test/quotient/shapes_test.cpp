// Operands that are short, lopsided or sparse, with outputs of the least size that is allowed.
#include <boost/test/unit_test.hpp>

#include "poly/division.h"
#include "poly/naive.h"
#include "quotient/composition.h"
#include "quotient/invariants.h"
#include "quotient/power.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;
using test::random_between;

/// Up to `most`, and as likely to have one digit as two.
size_t random_length(size_t most) {
  return random_between(1, std::max<size_t>(most >> random_between(0, bit_length(most)), 1));
}

/// Of exactly this length, with a unit on top: dense, a multiple of a power of x, or of few terms.
Poly shaped(size_t length, Word n) {
  Poly f = naive::random_divisor(length, n);
  const size_t kind = random_between(0, 3);
  if (kind == 0) return f;
  fill_zero(Span(f).first(kind == 1 ? random_between(0, length - 1) : length - 1));
  if (random_between(0, 1) == 0) f.back() = 1;
  for (size_t terms = kind == 1 || length == 1 ? 0 : random_between(0, 4); terms-- > 0;) {
    const size_t offset = random_length(length - 1) - 1;
    const Word choices[] = {1, n - 1, test::random_below(n)};
    f[kind == 2 ? offset : length - 2 - offset] = choices[random_between(0, 2)];
  }
  return f;
}

/// An output that starts as rubbish.
template <class Write>
Poly written(size_t size, const Write& write) {
  Poly out(size, ~Word{0});
  write(Span(out));
  return out;
}

void check_division(const PolyModulus& f, const Poly& b) {
  const Modulus& modulus = f.modulus();
  const Poly a = shaped(random_length(2 * b.size() + 200), modulus.value());
  const naive::Division wanted = naive::divide(a, b, modulus.value());
  for (size_t form = 0; form < 6; ++form) {
    Poly q(form % 3 == 1 ? 0 : quotient_length(a.size(), b.size()), ~Word{0});
    Poly r(form % 3 == 2 ? 0 : remainder_length(a.size(), b.size()), ~Word{0});
    form < 3 ? div_rem(q, r, a, b, modulus) : f.div_rem(q, r, a);
    if (form % 3 != 1) expect("quotient", q, wanted.quotient);
    if (form % 3 != 2) expect("remainder", r, wanted.remainder);
  }
  Poly in_place = a;
  const Span r = Span(in_place).first(b.size() - 1);
  div_rem({}, r, in_place, b, modulus);
  expect("remainder in place", r, wanted.remainder);
}

void check_products(const PolyModulus& f, const Poly& divisor) {
  const Modulus& modulus = f.modulus();
  const Word m = modulus.value();
  const size_t n = f.degree();
  const Poly a = shaped(random_between(0, 2) == 0 ? n : random_length(n + 2), m);
  const Poly b = shaped(random_between(0, 2) == 0 ? n : random_length(n + 2), m);
  const Poly wanted = naive::mul_mod(a, b, divisor, m);
  const size_t size = mul_mod_length(a.size(), b.size(), n);
  const PolyMultiplier fixed(b, f);
  expect("mul", written(size, [&](Span out) { f.mul(out, a, b); }), wanted);
  expect("multiplier", written(size, [&](Span out) { fixed.mul(out, a, f); }), wanted);
  expect("mul_mod", written(size, [&](Span out) { mul_mod(out, a, b, divisor, modulus); }), wanted);
  expect("mul_by_x_mod",
         written(mul_mod_length(a.size(), 2, n),
                 [&](Span out) { mul_by_x_mod(out, a, divisor, modulus); }),
         naive::mul_mod(a, {0, 1}, divisor, m));

  const Poly form = shaped(random_length(n), m);
  const Poly moved = written(n, [&](Span out) { fixed.mul_transposed(out, form, f); });
  const Poly probe = test::random_poly(n, m);
  expect("mul_transposed",
         naive::dot(moved, probe, m) == naive::dot(form, naive::mul_mod(probe, b, divisor, m), m));

  const Poly traces = written(n, [&](Span out) { trace_vector(out, divisor, modulus); });
  const size_t few = random_length(n);
  expect("the first traces", written(few, [&](Span out) { trace_vector(out, divisor, modulus); }),
         View(traces).first(few));
}

void check_powers(const PolyModulus& f, const Poly& divisor) {
  const Word m = f.modulus().value();
  const size_t n = f.degree();
  const Poly h = shaped(random_length(n + 2), m);
  const Word e = random_length(300) - 1;
  expect(
      "power_mod",
      written(power_mod_length(h.size(), {{&e, 1}}, n), [&](Span out) { power_mod(out, h, e, f); }),
      naive::power_mod(h, e, divisor, m));

  const Poly g = shaped(random_length(n < 8 ? 600 : 4000 / n + 8), m);
  const Poly wanted = naive::compose_mod(g, h, divisor, m);
  const size_t size = compose_mod_length(g.size(), h.size(), n);
  const PolyArgument table(h, random_length(12), f);
  expect("compose_mod", written(size, [&](Span out) { compose_mod(out, g, h, f); }), wanted);
  expect("a table", written(size, [&](Span out) { table.compose(out, g, f); }), wanted);

  const Poly form = shaped(random_length(n), m);
  const Poly values = written(g.size(), [&](Span out) { project_powers(out, form, h, f); });
  expect("project_powers", naive::dot(values, g, m) == naive::dot(form, wanted, m));
  expect("a table's projections",
         written(g.size(), [&](Span out) { table.project_powers(out, form, f); }), values);
}

void check_ring(size_t degree, bool with_powers, const Modulus& modulus) {
  const Poly divisor = shaped(degree + 1, modulus.value());
  const PolyModulus f(divisor, modulus);
  check_division(f, divisor);
  check_products(f, divisor);
  if (with_powers) check_powers(f, divisor);
}

BOOST_AUTO_TEST_SUITE(quotient_shapes)

BOOST_AUTO_TEST_CASE(every_shape_follows_the_definition) {
  naive::for_each_modulus([](const Modulus& modulus) {
    for (size_t round = test::rounds(8); round-- > 0;)
      check_ring(random_length(100), true, modulus);
  });
  naive::for_some_moduli(8, [](const Modulus& modulus) {
    check_ring(random_between(16, 80), true, modulus);
    check_ring(random_between(200, 400), false, modulus);
  });
}

BOOST_AUTO_TEST_CASE(powers_of_shifted_polynomials) {
  naive::for_each_modulus([](const Modulus& modulus) {
    const Poly f = shaped(random_length(6), modulus.value());
    Poly wanted = {1};
    for (Word e = 0; e < 14; ++e) {
      expect("power", power(f, e, modulus) == wanted);
      wanted = naive::mul(wanted, f, modulus.value());
    }
  });
}

BOOST_AUTO_TEST_CASE(a_constant_takes_an_exponent_of_several_words) {
  const Modulus modulus(101);
  const PolyModulus f(Poly{1, 0, 1}, modulus);
  const Poly limbs = {5, 1};  // 2^64 + 5, which is 21 modulo 100
  const Word wanted = naive::power_mod({3}, 21, {0, 1}, 101)[0];
  expect("power", written(1, [&](Span out) { power_mod(out, Poly{3}, {limbs}, f); }), Poly{wanted});
  expect("inverse",
         written(1,
                 [&](Span out) {
                   power_mod(out, Poly{3}, {limbs, true}, f);
                 }),
         Poly{naive::invert(wanted, 101)});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
