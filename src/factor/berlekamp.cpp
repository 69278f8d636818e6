// Berlekamp's method. The solutions of t^p = t modulo f are the polynomials that are constant
// modulo each irreducible factor, so they have one dimension for each, and random ones split f.
#include "arith/vector.h"
#include "factor/common.h"
#include "factor/split.h"

namespace kronpoly::core {
namespace {

/// Elimination goes this many rows at a time, so that nearly all of it is matrix products.
constexpr size_t block_rows = 32;

/// Clears the pivot columns of `rows` with `basis`, whose row i is 1 at pivots[i] and 0 at the
/// others.
void eliminate(MatrixSpan rows, MatrixView basis, const size_t* pivots, const Modulus& modulus) {
  Scratch scratch;
  const MatrixSpan factors = Storage(&scratch).take_matrix(rows.rows, basis.rows);
  for (size_t i = 0; i < rows.rows; ++i) {
    for (size_t j = 0; j < basis.rows; ++j)
      factors.row(i)[j] = modulus.negate(rows.row(i)[pivots[j]]);
  }
  add_matrix_product(rows, factors, basis, modulus);
}

/// Brings `a` to a reduced echelon form in its first rows, and returns their pivot columns.
std::vector<size_t> echelon(MatrixSpan a, size_t block, const Modulus& modulus) {
  std::vector<size_t> pivots;
  for (size_t first = 0; first < a.rows; first += block) {
    const size_t rank = pivots.size();
    const MatrixSpan rows = a.row_range(first, std::min(block, a.rows - first));
    eliminate(rows, a.row_range(0, rank), pivots.data(), modulus);
    if (block > 1) {
      for (const size_t pivot : echelon(rows, 1, modulus)) pivots.push_back(pivot);
    } else if (const size_t length = normalised(rows.row(0)).size(); length != 0) {
      make_monic(rows.row(0), modulus);
      pivots.push_back(length - 1);
    }
    const size_t added = pivots.size() - rank;
    for (size_t i = 0; i < added && rank != first; ++i) copy_padded(a.row(rank + i), rows.row(i));
    eliminate(a.row_range(0, rank), a.row_range(rank, added), pivots.data() + rank, modulus);
  }
  return pivots;
}

/// Column i is x^(i p) - x^i modulo f.
void fill_equations(MatrixSpan equations, const PolyModulus& f) {
  const size_t n = f.degree();
  Scratch scratch;
  const PolyMultiplier frobenius(frobenius_of(f), f, &scratch);
  const Span image = scratch.take_zeros(n);
  image[0] = 1;
  for (size_t i = 0; i < n; ++i) {
    if (i != 0) frobenius.mul(image, image, f);
    for (size_t j = 0; j < n; ++j) equations.row(j)[i] = image[j];
    equations.row(i)[i] = f.modulus().sub(image[i], 1);
  }
}

}  // namespace

std::vector<Poly> berlekamp_factors(View f, const Splitter& splitter) {
  const Modulus& modulus = splitter.modulus;
  const size_t n = f.size() - 1;
  Scratch scratch;
  const MatrixSpan equations = Storage(&scratch).take_matrix(n, n);
  fill_equations(equations, PolyModulus(f, modulus, &scratch));
  const std::vector<size_t> pivots = echelon(equations, block_rows, modulus);

  std::vector<Poly> factors = {to_poly(f)};
  const Span t = scratch.take(n);
  while (factors.size() < n - pivots.size()) {
    fill_random(t, modulus, splitter.random);
    for (size_t i = 0; i < pivots.size(); ++i) {
      t[pivots[i]] = modulus.sub(t[pivots[i]], dot(equations.row(i), t, modulus));
    }
    std::vector<Poly> pieces;
    for (Poly& factor : factors) splitter.split(pieces, std::move(factor), t, 1);
    factors = std::move(pieces);
  }
  return factors;
}

}  // namespace kronpoly::core
