// The characteristic polynomial of a matrix, through a similar one that is zero below its
// subdiagonal: Hessenberg's form.
#include "arith/vector.h"
#include "linear/elimination.h"
#include "linear/storage.h"

namespace kronpoly::core {
namespace {

void swap_rows_and_columns(MatrixSpan a, size_t i, size_t j) {
  if (i == j) return;
  std::swap_ranges(a.row(i).begin(), a.row(i).end(), a.row(j).begin());
  for (size_t k = 0; k < a.rows; ++k) std::swap(a.row(k)[i], a.row(k)[j]);
}

/// Adds factors[i] times the row `source` to the row `first + i`, and does the inverse operation
/// to the columns. The source is none of those rows, and is zero before the column `start`.
void add_multiples(MatrixSpan a, size_t source, size_t first, View factors, size_t start,
                   const Modulus& modulus) {
  const MatrixSpan right = a.column_range(start, a.columns - start);
  add_matrix_product(right.row_range(first, factors.size()), {factors.data(), factors.size(), 1, 1},
                     right.row_range(source, 1), modulus);
  for (size_t k = 0; k < a.rows; ++k) {
    const Span row = a.row(k);
    row[source] = modulus.sub(row[source], dot(row.from(first), factors, modulus));
  }
}

/// Makes a column zero below the subdiagonal. Until the pivot is a unit, Euclid's algorithm on
/// integers clears one entry at a time.
void clear_column(MatrixSpan a, size_t column, Span factors, const Modulus& modulus) {
  const size_t pivot = column + 1;
  const auto entry = [&](size_t i) { return a.row(i)[column]; };
  for (size_t next = pivot + 1; next < a.rows; ++next) {
    while (entry(next) != 0) {
      if (const std::optional<Word> inverse = try_invert(entry(pivot), modulus)) {
        factors = factors.first(a.rows - next);
        for (size_t i = 0; i < factors.size(); ++i) factors[i] = entry(next + i);
        scale(factors, factors, modulus.negate(*inverse), modulus);
        return add_multiples(a, pivot, next, factors, column, modulus);
      }
      const Word factor = modulus.negate(entry(pivot) / entry(next));
      add_multiples(a, next, pivot, {&factor, 1}, column, modulus);
      swap_rows_and_columns(a, pivot, next);
    }
  }
}

}  // namespace

// Row m of `minors` is the polynomial of the leading m by m corner, which is expanded along its
// last column.
void matrix_characteristic_polynomial(Span out, MatrixSpan a, const Modulus& modulus) {
  const size_t n = a.rows;
  Scratch scratch;
  const Span factors = scratch.take(n);
  for (size_t column = 0; column + 2 < n; ++column) clear_column(a, column, factors, modulus);

  const MatrixSpan minors = Storage(&scratch).take_matrix(n + 1, n + 1);
  fill_zero(minors.row(0));
  minors.row(0)[0] = 1;
  for (size_t m = 1; m <= n; ++m) {
    Word subdiagonal = modulus.negate(1);
    for (size_t i = m; i-- > 0;) {
      factors[i] = modulus.mul(subdiagonal, a.row(i)[m - 1]);
      if (i != 0) subdiagonal = modulus.mul(subdiagonal, a.row(i)[i - 1]);
    }
    minors.row(m)[0] = 0;
    copy_padded(minors.row(m).from(1), minors.row(m - 1));
    const MatrixSpan low = minors.column_range(0, m);
    add_matrix_product(low.row_range(m, 1), {factors.data(), 1, m, m}, low.row_range(0, m),
                       modulus);
  }
  copy_padded(out, minors.row(n));
}

}  // namespace kronpoly::core
