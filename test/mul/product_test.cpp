#include <kronpoly/arrays.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"
#include "tuning/thresholds.h"

using namespace kronpoly::arrays;
using namespace kronpoly::test;
using std::size_t;

namespace {

constexpr Method methods[] = {Method::automatic,  Method::kronecker, Method::standard,
                              Method::reciprocal, Method::negated,   Method::four_point,
                              Method::basecase,   Method::ntt};

void for_each_method(const std::function<void()>& body) {
  for_each_instruction_set([&] {
    for (const Method method : methods) with_method(method, body);
  });
}

Word any_modulus() {
  if (random_below(8) == 0) return 998244353;
  return random_modulus(static_cast<unsigned>(random_between(2, 64)));
}

/// The full, a low, a middle and the prepared product, against `expected`.
void check_products(const Poly& f, const Poly& g, const Poly& expected, Word n) {
  const Modulus modulus(n);
  BOOST_TEST_CONTEXT("n " << n << ", lengths " << f.size() << " " << g.size()) {
    Poly h(expected.size(), n);
    mul(h.data(), f.data(), f.size(), g.data(), g.size(), modulus);
    BOOST_REQUIRE(h == expected);

    h.assign(h.size(), n);
    const size_t announced = random_below(2) == 0 ? f.size() : random_between(0, 2 * f.size());
    const PreparedOperand prepared(g.data(), g.size(), announced, modulus);
    prepared.mul(h.data(), f.data(), f.size());
    BOOST_REQUIRE(h == expected);

    for (const size_t first : {size_t{0}, random_between(0, expected.size() + 2)}) {
      Poly part(random_between(0, expected.size() + 4 - first), n);
      if (first == 0) {
        mul_low(part.data(), part.size(), f.data(), f.size(), g.data(), g.size(), modulus);
      } else {
        mul_middle(part.data(), first, part.size(), f.data(), f.size(), g.data(), g.size(),
                   modulus);
      }
      h.resize(expected.size() + 4);
      BOOST_REQUIRE_MESSAGE(std::equal(part.begin(), part.end(), &h[first]),
                            part.size() << " from " << first);
      Poly prepared_part(part.size(), n);
      prepared.mul_middle(prepared_part.data(), first, part.size(), f.data(), f.size());
      BOOST_REQUIRE_MESSAGE(prepared_part == part,
                            "prepared: " << part.size() << " from " << first);
    }
  }
}

void check_lengths(size_t f_length, size_t g_length, Word n) {
  const Poly f = hard_poly(f_length, n);
  const Poly other = hard_poly(g_length, n);
  const Poly& g = f_length == g_length && random_below(2) == 0 ? f : other;
  const Poly expected = schoolbook(f, g, n);
  for_each_method([&] { check_products(f, g, expected, n); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(word_product)

BOOST_AUTO_TEST_CASE(all_small_lengths) {
  for (size_t f_length = 0; f_length <= 18; ++f_length) {
    for (size_t g_length = 0; g_length <= 18; ++g_length)
      check_lengths(f_length, g_length, any_modulus());
  }
}

BOOST_AUTO_TEST_CASE(short_products_hold_their_greatest_sums) {
  for (const unsigned bits :
       {2U, 13U, 14U, 15U, 29U, 30U, 31U, 32U, 33U, 43U, 44U, 58U, 59U, 60U, 61U}) {
    for (size_t length = 1; length <= 34; length += rounds(2) > 1 ? 1 : random_between(1, 5)) {
      const Word n = (Word{1} << bits) - random_below(2);
      const Poly f(length, n - 1);
      const Poly g(random_between(length, 34), n - 1);
      const Poly square = schoolbook(f, f, n);
      const Poly product = schoolbook(f, g, n);
      for_each_instruction_set([&] {
        check_products(f, f, square, n);
        check_products(f, g, product, n);
      });
    }
  }
}

BOOST_AUTO_TEST_CASE(every_modulus_width) {
  for (const Word n : edge_moduli()) {
    const size_t length = random_between(1, 130);
    check_lengths(length, random_below(2) == 0 ? length : random_between(1, 130), n);
  }
}

BOOST_AUTO_TEST_CASE(longer_and_very_unequal_lengths) {
  for (size_t round = 0; round < rounds(12); ++round) {
    const size_t power = size_t{64} << random_below(4);
    check_lengths(power + random_below(12), power + 1, any_modulus());
    check_lengths(random_between(1, 1200), random_between(1, 1200), any_modulus());
    check_lengths(random_between(1, 200), random_between(1000, 5000), any_modulus());
  }
}

BOOST_AUTO_TEST_CASE(the_base_case_holds_its_longest_sums) {
  for (const unsigned bits : {2U,  3U,  5U,  6U,  7U,  21U, 22U, 26U, 27U, 28U, 29U, 30U,
                              43U, 44U, 31U, 32U, 47U, 48U, 52U, 53U, 59U, 60U, 61U, 64U}) {
    const Word n = ~Word{0} >> (64 - bits);
    const Poly f(bits % 2 == 0 ? 1024 : 1100, n - 1);
    const Poly expected = schoolbook(f, f, n);
    for_each_instruction_set(
        [&] { with_method(Method::basecase, [&] { check_products(f, f, expected, n); }); });
  }
}

BOOST_AUTO_TEST_CASE(every_slice_near_a_wrap_around) {
  const Word n = random_modulus(40);
  const Poly f = random_poly(130, n);
  const Poly g = random_poly(133, n);
  const Poly expected = schoolbook(f, g, n);
  with_method(Method::ntt, [&] {
    for (size_t first = 0; first < 10; ++first) {
      for (size_t last = 250; last <= expected.size(); ++last) {
        Poly h(last - first);
        mul_middle(h.data(), first, h.size(), f.data(), f.size(), g.data(), g.size(), Modulus(n));
        BOOST_REQUIRE(std::equal(h.begin(), h.end(), &expected[first]));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(the_longer_operand_may_come_second) {
  for (size_t round = 0; round < rounds(6); ++round) {
    check_lengths(1, 4, 15581639867842951658U);
    check_lengths(4, 1, 15581639867842951658U);
  }
}

BOOST_AUTO_TEST_CASE(thresholds_at_their_extremes_change_nothing) {
  using kronpoly::core::threshold_table;
  const std::vector<kronpoly::core::Thresholds> tuned(std::begin(threshold_table),
                                                      std::end(threshold_table));
  for (const std::uint32_t value : {0U, ~0U}) {
    for (auto& table : threshold_table) {
      table.integer = {value, value, value, value};
      for (auto& row : table.by_width)
        row = {{value, value}, {value, value}, {value, value},    value,
               value,          value,          Method::reciprocal};
    }
    for (size_t round = 0; round < rounds(8); ++round) {
      check_lengths(random_between(1, 8 << round % 8), random_between(1, 700), any_modulus());
    }
  }
  std::copy(tuned.begin(), tuned.end(), std::begin(threshold_table));
}

BOOST_AUTO_TEST_CASE(long_products_hold_at_random_points_on_any_number_of_threads) {
  const Modulus modulus(~Word{0} - 58);
  const Poly f = random_poly(10000 + rounds(20000), modulus.value());
  for (const size_t g_length : {size_t{300}, f.size()}) {
    const Poly g = random_poly(g_length, modulus.value());
    for_each_instruction_set([&] {
      for (const Method method : {Method::automatic, Method::four_point}) {
        for (const int threads : {2, 3, 1}) {
          set_thread_count(threads);
          Poly h(f.size() + g.size() - 1);
          with_method(method,
                      [&] { mul(h.data(), f.data(), f.size(), g.data(), g.size(), modulus); });
          const Word x = random_below(modulus.value());
          BOOST_REQUIRE(evaluate(h, x, modulus) ==
                        modulus.mul(evaluate(f, x, modulus), evaluate(g, x, modulus)));
        }
      }
    });
  }
}

BOOST_AUTO_TEST_CASE(the_output_may_overlap_the_inputs) {
  const Modulus modulus(random_modulus(50));
  const Poly f = random_poly(300, modulus.value());
  const Poly expected = schoolbook(f, f, modulus.value());
  for_each_method([&] {
    Poly h = f;
    h.resize(expected.size());
    Poly again = h;
    sqr(h.data(), h.data(), f.size(), modulus);
    PreparedOperand(again.data(), f.size(), f.size(), modulus)
        .mul(again.data(), again.data(), f.size());
    BOOST_REQUIRE(h == expected && again == expected);
  });
}

BOOST_AUTO_TEST_CASE(bad_input_is_refused_and_the_output_left_alone) {
  const Modulus modulus(7);
  const Poly f = {1, 7};
  Poly h = {5, 5, 5};
  BOOST_TEST(error_of<std::invalid_argument>([&] { sqr(h.data(), f.data(), 2, modulus); }) ==
             "kronpoly: sqr: coefficient 1 is 7, not a residue modulo 7");
  BOOST_CHECK_THROW(PreparedOperand(f.data(), 2, 2, modulus), std::invalid_argument);
  BOOST_CHECK_THROW(mul(h.data(), f.data(), ~size_t{0}, f.data(), 2, modulus), std::length_error);
  BOOST_CHECK_THROW(mul_low(h.data(), max_length + 1, f.data(), 1, f.data(), 1, modulus),
                    std::length_error);
  BOOST_TEST((h == Poly{5, 5, 5}));
  mul_middle(h.data(), ~size_t{0}, 3, f.data(), 1, f.data(), 1, modulus);
  BOOST_TEST((h == Poly{0, 0, 0}));
}

BOOST_AUTO_TEST_SUITE_END()
