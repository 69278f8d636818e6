#include "linear/matrix.h"

#include <boost/test/unit_test.hpp>

#include "poly/naive.h"
#include "tuning/matrices.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;

/// All entries of the left operand, and all those of the right one.
using Constants = std::optional<std::pair<Word, Word>>;

void check_product(size_t rows, size_t terms, size_t columns, Constants constants,
                   const Modulus& modulus) {
  const Word n = modulus.value();
  const auto entries = [&](size_t count) {
    return constants ? test::Poly(count, constants->first) : test::hard_poly(count, n);
  };
  const size_t stride = columns + 1;
  const test::Poly a = entries(rows * terms);
  const test::Poly b =
      constants ? test::Poly(terms * stride, constants->second) : entries(terms * stride);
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
                    test::random_between(1, 75), {}, modulus);
    }
    check_product(2, 0, 3, {}, modulus);
    check_product(4, 300, 9, {{modulus.value() - 1, modulus.value() - 1}}, modulus);
    check_product(5, 1, 37, {}, modulus);
  });
}

// Each side of every width at which a product's operands are packed differently.
BOOST_AUTO_TEST_CASE(packed_products_hold_the_greatest_sums) {
  test::for_each_instruction_set([] {
    for (const unsigned bits : {1U, 13U, 14U, 15U, 29U, 30U, 31U, 32U, 60U, 61U}) {
      for (const Word n : {Word{1} << bits, (Word{1} << bits) + 1, (Word{3} << bits) / 4 + 1}) {
        // Packed residues are signed, and so are their low digits of 30 bits.
        const Word extremes[] = {n - 1, (n - 1) / 2, n / 2, (n / 2 + 1) % n,
                                 (n / 2 + (Word{1} << 29)) % n};
        for (const Word entry : extremes) {
          check_product(2, 1, 13, {{entry, n - 1}}, Modulus(n));
          check_product(4, 517, 8, {{entry, entry}}, Modulus(n));
          check_product(4, 517, 8, {{entry, (n - entry) % n}}, Modulus(n));
        }
        check_product(40, 1, test::random_between(1, 25), {}, Modulus(n));
        check_product(test::random_between(265, 270), test::random_between(8, 23),
                      test::random_between(8, 19), {}, Modulus(n));
      }
    }
  });
}

// Too large for the definition: a product by a random vector stands in for it.
BOOST_AUTO_TEST_CASE(halved_products_take_odd_dimensions) {
  const Modulus modulus(test::random_modulus(60));
  const Word n = modulus.value();
  const size_t size = matrix_tuning::strassen_words + 1;
  const auto times = [&](const test::Poly& matrix, const test::Poly& column) {
    test::Poly result;
    for (size_t i = 0; i < size; ++i) {
      result.push_back(naive::dot(View(matrix).slice(i * size, size), column, n));
    }
    return result;
  };
  const test::Poly a = test::random_poly(size * size, n);
  const test::Poly b = test::random_poly(size * size, n);
  const test::Poly column = test::random_poly(size, n);
  test::Poly sum = a;
  add_matrix_product({sum.data(), size, size, size}, {a.data(), size, size, size},
                     {b.data(), size, size, size}, modulus);
  expect("halved product", times(sum, column),
         naive::add(times(a, column), times(a, times(b, column)), n));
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
