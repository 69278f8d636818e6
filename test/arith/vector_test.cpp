#include "arith/vector.h"

#include <boost/test/unit_test.hpp>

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
    for (size_t place = 0; place < 19; ++place) {
      Poly a(19, 6);
      a[place] = place % 2 == 0 ? 7 : ~Word{0};
      const auto error =
          error_of<std::invalid_argument>([&] { check_residues("f", a, Modulus(7)); });
      BOOST_TEST(mentions(error, "coefficient " + std::to_string(place) + " is"));
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
