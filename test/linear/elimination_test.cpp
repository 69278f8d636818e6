#include "linear/elimination.h"

#include <boost/test/unit_test.hpp>

#include "poly/naive.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;

struct Matrix {
  size_t rows, columns;
  test::Poly entries = test::Poly(rows * columns);

  MatrixSpan span() { return {entries.data(), rows, columns, columns}; }
  Word& at(size_t i, size_t j) { return entries[i * columns + j]; }
};

Matrix product_of(MatrixView a, MatrixView b, Word n) {
  Matrix c{a.rows, b.columns};
  for (size_t i = 0; i < c.rows; ++i) {
    for (size_t k = 0; k < b.rows; ++k) {
      for (size_t j = 0; j < c.columns; ++j) {
        c.at(i, j) = naive::add(c.at(i, j), naive::mul(a.row(i)[k], b.row(k)[j], n), n);
      }
    }
  }
  return c;
}

Matrix hard_matrix(size_t rows, size_t columns, Word n) {
  Matrix a{rows, columns};
  for (size_t i = 0; i < rows; ++i) copy_padded(a.span().row(i), test::hard_poly(columns, n));
  return a;
}

struct Echelon {
  Matrix form;
  size_t rank = 0;
  Word determinant = 1;  // of the pivots
};

Echelon naive_echelon(const Matrix& a, size_t width, Word n) {
  Echelon result{a};
  auto& [form, rank, determinant] = result;
  for (size_t column = 0; column < width; ++column) {
    size_t row = rank;
    while (row < a.rows && form.at(row, column) == 0) ++row;
    if (row == a.rows) continue;
    for (size_t j = 0; j < a.columns; ++j) std::swap(form.at(row, j), form.at(rank, j));
    const Word pivot = form.at(rank, column);
    determinant = naive::mul(determinant, row == rank ? pivot : n - pivot, n);
    const Word inverse = naive::invert(pivot, n);
    for (size_t i = rank + 1; i < a.rows; ++i) {
      const Word factor = naive::mul(form.at(i, column), inverse, n);
      for (size_t j = column; j < a.columns; ++j) {
        form.at(i, j) = naive::sub(form.at(i, j), naive::mul(factor, form.at(rank, j), n), n);
      }
    }
    ++rank;
  }
  return result;
}

/// Mostly a few strips of columns, and sometimes enough for a panel to have several.
size_t any_dimension() { return test::random_between(0, test::random_below(8) == 0 ? 110 : 30); }

/// The sum over all permutations, by expansion along the first row.
test::Poly naive_characteristic(Matrix& a, std::vector<size_t> columns, Word n) {
  if (columns.empty()) return {1};
  const size_t row = a.rows - columns.size();
  test::Poly total;
  for (size_t k = 0; k < columns.size(); ++k) {
    std::vector<size_t> others = columns;
    others.erase(others.begin() + static_cast<long>(k));
    const test::Poly entry = {naive::sub(0, a.at(row, columns[k]), n), columns[k] == row ? 1U : 0U};
    const test::Poly term = naive::mul(entry, naive_characteristic(a, others, n), n);
    total = k % 2 == 0 ? naive::add(total, term, n) : naive::sub(total, term, n);
  }
  return total;
}

BOOST_AUTO_TEST_SUITE(matrix_elimination)

BOOST_AUTO_TEST_CASE(echelon_forms_and_kernels_follow_the_definition) {
  naive::for_each_prime([](const Modulus& modulus) {
    const Word n = modulus.value();
    for (size_t round = test::rounds(4); round-- > 0;) {
      const size_t inner = any_dimension();
      Matrix a = product_of(hard_matrix(any_dimension(), inner, n).span(),
                            hard_matrix(inner, any_dimension(), n).span(), n);
      const size_t width = round % 2 == 0 ? a.columns : test::random_between(0, a.columns);
      const Echelon wanted = naive_echelon(a, width, n);
      Matrix work = a;
      expect("rank", echelon(work.span(), width, {"test", modulus}) == wanted.rank);
      expect("echelon form", work.entries, wanted.form.entries);
      if (width != a.columns) continue;

      Scratch scratch;
      work = a;
      const MatrixView basis = left_kernel(work.span(), {"test", modulus}, scratch);
      expect("nullity", basis.rows == a.rows - wanted.rank && basis.columns == a.rows);
      expect("kernel", product_of(basis, a.span(), n).entries, {});
      Matrix rows{basis.rows, basis.columns};
      for (size_t i = 0; i < basis.rows; ++i) copy_padded(rows.span().row(i), basis.row(i));
      expect("independence", naive_echelon(rows, rows.columns, n).rank == rows.rows);
    }
  });
}

BOOST_AUTO_TEST_CASE(square_systems_follow_the_definition) {
  naive::for_each_prime([](const Modulus& modulus) {
    const Word n = modulus.value();
    const EliminationTask task = {"test", modulus};
    for (size_t round = test::rounds(3); round-- > 0;) {
      const size_t size = any_dimension();
      Matrix system = hard_matrix(size, size + 1, n);
      for (size_t i = 0; i < size; ++i) system.at(i, size - 1 - i) = test::random_below(n);
      const MatrixSpan a = system.span().column_range(0, size);
      const Echelon form = naive_echelon(system, size, n);
      const Word wanted = form.rank == size ? form.determinant : 0;

      Scratch scratch;
      Matrix work = system;
      expect("determinant", determinant(work.span().column_range(0, size), task) == wanted);
      work = system;
      Matrix x{size, 1};
      expect("solve", solve(x.entries, work.span(), task) == wanted);
      work = system;
      const Inverse inverse = invert_matrix(work.span().column_range(0, size), task, scratch);
      expect("invert_matrix", inverse.determinant == wanted);
      if (wanted == 0) continue;
      Matrix identity = product_of(a, inverse.matrix, n);
      Matrix right = product_of(a, x.span(), n);
      for (size_t i = 0; i < size; ++i) {
        expect("solution", right.at(i, 0) == system.at(i, size));
        expect("diagonal", std::exchange(identity.at(i, i), 0) == 1);
      }
      expect("inverse", identity.entries, {});
    }
  });
}

BOOST_AUTO_TEST_CASE(characteristic_polynomials_follow_the_definition) {
  const auto check = [](const Modulus& modulus) {
    const size_t size = test::random_between(0, 6);
    Matrix a = hard_matrix(size, size, modulus.value());
    std::vector<size_t> columns;
    for (size_t j = 0; j < size; ++j) columns.push_back(j);
    const test::Poly wanted = naive_characteristic(a, columns, modulus.value());
    test::Poly found(size + 1);
    matrix_characteristic_polynomial(found, a.span(), modulus);
    expect("characteristic polynomial", found, wanted);
  };
  naive::for_each_modulus(check);
  for (size_t round = test::rounds(100); round-- > 0;) check(Modulus(6 * (1 + round % 12)));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
