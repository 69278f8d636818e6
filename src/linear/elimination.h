// Gaussian elimination on matrices of residues.
//
// Every function overwrites `a`. A pivot is the first entry of its column that is not zero, and
// rows are swapped but never scaled, so the results are those of NTL. If a pivot is not a unit,
// std::domain_error is thrown, which names `operation`.
#pragma once

#include "arith/scratch.h"
#include "linear/matrix.h"

namespace kronpoly::core {

struct EliminationTask {
  const char* operation;
  const Modulus& modulus;
  /// For square systems: a pivot is the first unit of its column. Where the entries of a column and
  /// the modulus have a common factor, the determinant is no unit, and is reported as 0. Modulo a
  /// prime power, one of the two always holds.
  bool relaxed = false;
};

/// Brings the first `width` columns to row echelon form, and returns their rank.
size_t echelon(MatrixSpan a, size_t width, const EliminationTask& task);

/// A basis of the rows x with x a = 0, in the given frame.
MatrixView left_kernel(MatrixSpan a, const EliminationTask& task, Scratch& scratch);

/// The determinant of a square matrix.
Word determinant(MatrixSpan a, const EliminationTask& task);

/// For a square matrix m with one more column b: returns the determinant of m, and unless that is
/// 0, writes the x with m x = b.
Word solve(Span x, MatrixSpan a, const EliminationTask& task);

struct Inverse {
  Word determinant;
  MatrixView matrix;  ///< in the given frame; meaningless if the determinant is 0
};
Inverse invert_matrix(MatrixSpan a, const EliminationTask& task, Scratch& scratch);

/// out = det(x - a), in a.rows + 1 words. It works under every modulus.
void matrix_characteristic_polynomial(Span out, MatrixSpan a, const Modulus& modulus);

}  // namespace kronpoly::core
