#include "arith/vector.h"

#include <boost/test/unit_test.hpp>
#include <cmath>

#include "support/support.h"

using namespace kronpoly::core;
using namespace kronpoly::test;

namespace {

void check_operations(size_t size, Word n) {
  const Modulus modulus(n);
  const Poly a = hard_poly(size, n);
  const Poly b = hard_poly(size, n);
  const Word factor = hard_poly(1, n)[0];
  Poly out(size);
  const auto expect = [&](auto element) {
    for (size_t i = 0; i < size; ++i) BOOST_REQUIRE(out[i] == element(Wide{a[i]}, Wide{b[i]}) % n);
  };
  add(out, a, b, modulus);
  expect([](Wide x, Wide y) { return x + y; });
  sub(out, a, b, modulus);
  expect([&](Wide x, Wide y) { return x + n - y; });
  negate(out, a, modulus);
  expect([&](Wide x, Wide) { return n - x; });
  scale(out, a, factor, modulus);
  expect([&](Wide x, Wide) { return x * factor; });
  out = b;
  add_scaled(out, a, factor, modulus);
  expect([&](Wide x, Wide y) { return x * factor + y; });
  copy_reversed(out, a);
  BOOST_REQUIRE(out == Poly(a.rbegin(), a.rend()));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(vector_operations)

BOOST_AUTO_TEST_CASE(agree_with_scalar_arithmetic) {
  for_each_instruction_set([] {
    for (const Word n : edge_moduli()) {
      for (size_t size = 0; size < 20; ++size) check_operations(size, n);
    }
  });
}

BOOST_AUTO_TEST_CASE(a_word_that_is_no_residue_is_found_anywhere) {
  for_each_instruction_set([] {
    for (const Word n : {Word{7}, Word{1} << 63, (Word{1} << 63) + 1, ~Word{0} - 58}) {
      for (size_t place = 0; place < 43; ++place) {
        Poly a = hard_poly(43, n);
        check_residues("f", a, Modulus(n));
        a[place] = random_below(2) == 0 ? n : ~Word{0};
        const auto error =
            error_of<std::invalid_argument>([&] { check_residues("f", a, Modulus(n)); });
        BOOST_TEST(mentions(error, "coefficient " + std::to_string(place) + " is"));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_relative_norm_is_never_too_small) {
  for_each_instruction_set([] {
    for (const Word n : edge_moduli()) {
      for (const size_t size : {size_t{1}, random_between(2, 40), size_t{70000}}) {
        const Poly a = hard_poly(size, n);
        long double squares = 0;
        for (const Word x : a) squares += std::pow(static_cast<long double>(std::min(x, n - x)), 2);
        const Word half = n / 2;
        const auto exact = static_cast<double>(std::sqrt(squares / size) / half);
        const double bound = relative_norm(a, Modulus(n));
        BOOST_REQUIRE(bound >= std::min(exact, 1.0) && bound <= exact + 0x1p-19);
      }
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
