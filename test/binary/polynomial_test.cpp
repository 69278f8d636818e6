#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "binary/bit_by_bit.h"
#include "binary/gcd.h"
#include "binary/quotient.h"

namespace kronpoly::test {
namespace {

namespace binary = core::binary;
using namespace bit_by_bit;

/// Often next to a multiple of 64.
size_t random_length(size_t most) {
  const size_t any = random_below(random_below(3) == 0 ? most + 1 : std::min<size_t>(most, 300));
  return random_below(3) == 0 ? core::excess(any / 64 * 64 + random_below(4), 1) : any;
}

Poly with_leading_zeros(Poly f) {
  f.resize(f.size() + random_below(2));
  return f;
}

Poly random_operand(size_t most) { return with_leading_zeros(random_bits(random_length(most))); }

Poly dirty(size_t size) {
  Poly words(size, 0x5555);
  return words;
}

Poly slice(Poly f, size_t first, size_t size) {
  f.resize(first + size);
  return {f.begin() + static_cast<long>(first), f.end()};
}

struct Row {
  Poly remainder, s, t;
};

/// Euclid's algorithm by its definition.
std::pair<Row, Row> euclid(const Poly& a, const Poly& b, size_t goal) {
  Row u{trimmed(a), {1}, {}};
  Row v{trimmed(b), {}, {1}};
  for (; length(v.remainder) > goal; std::swap(u, v)) {
    const Division step = divide(u.remainder, v.remainder);
    u.remainder = step.remainder;
    add_to(u.s, product(step.quotient, v.s));
    add_to(u.t, product(step.quotient, v.t));
  }
  return {u, v};
}

/// A pair whose remainder sequence has mostly short quotients, and a few long ones.
std::pair<Poly, Poly> pair_with_long_quotients(size_t count) {
  Poly u = random_bits(random_between(1, count / 8 + 1));
  Poly v;
  for (; length(u) < count; std::swap(u, v)) {
    const size_t most = random_below(200) == 0 ? count / 3 : random_below(20) == 0 ? 70 : 3;
    add_to(v, product(random_bits(2 + random_below(most + 1)), u));
  }
  return {u, v};
}

void check_euclid(const Poly& a, const Poly& b) {
  const Row last = euclid(a, b, 0).first;
  const size_t goal = random_below(length(a) + 1);
  const std::pair<Row, Row> middle = euclid(a, b, goal);
  for_each_instruction_set([&] {
    const size_t size = std::max({a.size(), b.size(), size_t{1}});
    Poly d = dirty(size), s = d, t = d;
    binary::xgcd(d, s, t, a, b);
    BOOST_REQUIRE(trimmed(d) == last.remainder && trimmed(s) == last.s && trimmed(t) == last.t);
    BOOST_REQUIRE(binary::gcd(a, b) == last.remainder);
    if (length(b) < length(a)) {
      const bool is_unit = binary::invert(d, b, a);
      BOOST_REQUIRE(is_unit == (last.remainder == Poly{1}));
      BOOST_REQUIRE(trimmed(d) == (is_unit ? last.t : last.remainder));
    }
    Poly u = a, v = b;
    const auto [entry] = binary::half_gcd(u, v, goal);
    BOOST_REQUIRE(trimmed(u) == middle.first.remainder && trimmed(v) == middle.second.remainder);
    BOOST_REQUIRE(entry[0][0] == middle.first.s && entry[0][1] == middle.first.t);
    BOOST_REQUIRE(entry[1][0] == middle.second.s && entry[1][1] == middle.second.t);
  });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(binary_polynomial)

BOOST_AUTO_TEST_CASE(products_squares_and_shifts) {
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(1500); ++round) {
      const Poly a = random_operand(3000);
      const Poly b = random_operand(2000);
      const Poly whole = product(a, b);
      BOOST_REQUIRE(binary::product(a, b) == whole);
      const size_t first = random_below(a.size() + b.size() + 2);
      Poly h = dirty(random_below(a.size() + b.size() + 2));
      binary::mul_slice(h, a, b, first);
      BOOST_REQUIRE(h == slice(whole, first, h.size()));
      binary::mul(h, a, a);
      Poly sum = product(a, a);
      BOOST_REQUIRE(h == slice(sum, 0, h.size()));

      const size_t shift = random_length(64 * h.size() + 70);
      binary::add_product(h, a, b);
      binary::add_shifted(h, b, shift);
      add_to(sum, whole);
      add_to(sum, b, shift);
      BOOST_REQUIRE(h == slice(sum, 0, h.size()));
      binary::shift_down(h, a, shift);
      BOOST_REQUIRE(h == slice(divide(a, monomial(shift)).quotient, 0, h.size()));
    }
  });
}

BOOST_AUTO_TEST_CASE(division_and_series) {
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(1000); ++round) {
      const Poly a = random_operand(5000);
      Poly f = with_leading_zeros(random_bits(1 + random_length(2500)));
      const Division expected = divide(a, f);
      BOOST_REQUIRE(binary::quotient(a, f) == expected.quotient);
      BOOST_REQUIRE(binary::remainder(a, f) == expected.remainder);
      const binary::Divisor divisor(f);
      Poly q = dirty(a.size()), r = a;
      divisor.divide(q, r, r);
      BOOST_REQUIRE(trimmed(q) == expected.quotient && trimmed(r) == expected.remainder);
      r = a;
      divisor.reduce(r);
      BOOST_REQUIRE(trimmed(r) == expected.remainder);

      f[0] |= 1;
      binary::invert_series(q, f);
      BOOST_REQUIRE(slice(product(q, f), 0, q.size()) == slice({1}, 0, q.size()));
    }
  });
  const Poly zero{0}, x{2};
  Poly out(1);
  BOOST_CHECK_THROW(binary::remainder(x, zero), std::domain_error);
  BOOST_CHECK_THROW(binary::quotient(zero, zero), std::domain_error);
  BOOST_CHECK_THROW(binary::invert_series(out, x), std::domain_error);
}

BOOST_AUTO_TEST_CASE(products_powers_and_composition_modulo_f) {
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(400); ++round) {
      const Poly f = random_bits(1 + (round <= 260 ? round : random_length(1500)));
      const binary::Divisor divisor(f);
      const Poly a = slice(divide(random_operand(2000), f).remainder, 0, divisor.size());
      const Poly b = round % 4 == 0 ? Poly{2} : random_operand(2000);
      Poly out = slice(divide(b, f).remainder, 0, divisor.size());
      divisor.mul(out.data(), a, out);
      BOOST_REQUIRE(trimmed(out) == product_modulo(a, b, f));
      divisor.square(out.data(), a);
      BOOST_REQUIRE(trimmed(out) == product_modulo(a, a, f));
      out = a;
      divisor.mul_by_x(out.data());
      BOOST_REQUIRE(trimmed(out) == product_modulo(a, {2}, f));
      if (round % 3 != 0) continue;

      const Poly g = random_bits(random_below(divisor.size() > 4 ? 20 : 100));
      Poly power = divide({1}, f).remainder;
      Poly value;
      for (size_t i = length(g); i-- > 0;) {
        power = product_modulo(power, power, f);
        if (bit(g, i)) power = product_modulo(power, b, f);
        value = product(value, b);
        if (bit(g, i)) add_to(value, {1});
        value = divide(value, f).remainder;
      }
      binary::power(out.data(), b, g, divisor);
      BOOST_REQUIRE(trimmed(out) == power);
      binary::compose(out.data(), g, b, divisor);
      BOOST_REQUIRE(trimmed(out) == value);
      binary::PowerTable(divisor, b, random_between(1, 80)).compose(out.data(), g);
      BOOST_REQUIRE(trimmed(out) == value);
    }
  });
}

BOOST_AUTO_TEST_CASE(euclid_at_every_size) {
  for (size_t round = 0; round < rounds(600); ++round) {
    const Poly common = random_bits(round % 3 == 0 ? 1 + random_length(200) : 1);
    const Poly a = product(random_operand(2500), common);
    const Poly b = product(random_bits(round % 2 == 0 ? length(a) : random_length(2500)), common);
    check_euclid(a, b);
  }
  for (const size_t count : {100, 1000, 4000, 9000, 34000}) {
    for (size_t round = 0; round < rounds(count < 10000 ? 4 : 1); ++round) {
      const auto [u, v] = pair_with_long_quotients(count);
      check_euclid(u, v);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
