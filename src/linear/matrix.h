// Dot products and matrix products of residues, with delayed reduction.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"

namespace kronpoly::core {

/// A borrowed matrix. Row i starts at data + i * stride; rows that are only read may overlap.
template <class Element>
struct BasicMatrix {
  Element* data;
  size_t rows;
  size_t columns;
  size_t stride;

  [[nodiscard]] BasicSpan<Element> row(size_t i) const { return {data + i * stride, columns}; }
  [[nodiscard]] BasicMatrix row_range(size_t first, size_t count) const {
    return {data + first * stride, count, columns, stride};
  }
  [[nodiscard]] BasicMatrix column_range(size_t first, size_t count) const {
    return {data + first, rows, count, stride};
  }
  operator BasicMatrix<const Word>() const { return {data, rows, columns, stride}; }
};
using MatrixSpan = BasicMatrix<Word>;
using MatrixView = BasicMatrix<const Word>;

/// The sum of a[i] * b[i] over the indices that both have.
Word dot(View a, View b, const Modulus& modulus);

/// out = a * b, and out += a * b. `out` is a.rows by b.columns and overlaps neither, and
/// a.columns == b.rows. The vectors run along the rows of `b` and `out`, so make those the long
/// way.
void mul_matrices(MatrixSpan out, MatrixView a, MatrixView b, const Modulus& modulus);
void add_matrix_product(MatrixSpan out, MatrixView a, MatrixView b, const Modulus& modulus);

/// out[j][i] = a[i][j]
void copy_transposed(MatrixSpan out, MatrixView a);

}  // namespace kronpoly::core
