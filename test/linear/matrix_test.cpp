#include "linear/matrix.h"

#include <boost/test/unit_test.hpp>

#include "poly/naive.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;

void check_product(size_t rows, size_t terms, size_t columns, bool maximal,
                   const Modulus& modulus) {
  const Word n = modulus.value();
  const auto entries = [&](size_t count) {
    return maximal ? test::Poly(count, n - 1) : test::hard_poly(count, n);
  };
  const size_t stride = columns + 1;
  const test::Poly a = entries(rows * terms);
  const test::Poly b = entries(terms * stride);
  const MatrixView left = {a.data(), rows, terms, terms};
  const MatrixView right = {b.data(), terms, columns, stride};
  test::Poly transposed(columns * terms);
  const MatrixSpan right_columns = {transposed.data(), columns, terms, terms};
  copy_transposed(right_columns, right);

  test::Poly fresh = entries(rows * stride);
  test::Poly added = fresh;
  test::Poly wanted_fresh = fresh;
  test::Poly wanted_added = fresh;
  for (size_t i = 0; i < rows; ++i) {
    for (size_t j = 0; j < columns; ++j) {
      const size_t at = i * stride + j;
      wanted_fresh[at] = naive::dot(left.row(i), right_columns.row(j), n);
      wanted_added[at] = naive::add(added[at], wanted_fresh[at], n);
    }
  }
  mul_matrices({fresh.data(), rows, columns, stride}, left, right, modulus);
  add_matrix_product({added.data(), rows, columns, stride}, left, right, modulus);
  expect("mul_matrices", fresh, wanted_fresh);
  expect("add_matrix_product", added, wanted_added);
}

BOOST_AUTO_TEST_SUITE(poly_matrix)

BOOST_AUTO_TEST_CASE(products_follow_the_definition) {
  naive::for_each_modulus([](const Modulus& modulus) {
    for (size_t round = test::rounds(6); round-- > 0;) {
      check_product(test::random_between(0, 9), test::random_between(1, 40),
                    test::random_between(1, 75), false, modulus);
    }
    check_product(2, 0, 3, false, modulus);
    check_product(4, 300, 9, true, modulus);
  });
}

// Each side of every width at which a product's operands are packed differently.
BOOST_AUTO_TEST_CASE(packed_products_hold_the_greatest_sums) {
  test::for_each_instruction_set([] {
    for (const unsigned bits : {1U, 13U, 14U, 29U, 30U, 31U, 60U}) {
      for (const Word n : {Word{1} << bits, (Word{1} << bits) + 1, (Word{3} << bits) / 4 + 1}) {
        check_product(5, 261, 9, true, Modulus(n));
        check_product(test::random_between(97, 102), test::random_between(8, 23),
                      test::random_between(8, 17), false, Modulus(n));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(dot_products_hold_the_greatest_sums) {
  test::for_each_instruction_set([] {
    for (const Word n : test::edge_moduli()) {
      const test::Poly a = test::hard_poly(test::random_between(0, 300), n);
      const test::Poly b = test::hard_poly(test::random_between(0, 300), n);
      expect("dot", dot(a, b, Modulus(n)) == naive::dot(a, b, n));
      const test::Poly maximal(33'001, n - 1);  // longer than any Sum's run under IFMA
      expect("maximal dot", dot(maximal, maximal, Modulus(n)) == maximal.size() % n);
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
