// Berlekamp's method. The solutions of t^p = t modulo f are the polynomials that are constant
// modulo each irreducible factor, so they have one dimension for each, and random ones split f.
#include "factor/common.h"
#include "factor/split.h"
#include "linear/elimination.h"

namespace kronpoly::core {
namespace {

/// Row i is x^(i p) - x^i modulo f.
void fill_equations(MatrixSpan equations, const PolyModulus& f) {
  const size_t n = f.degree();
  Scratch scratch;
  const PolyMultiplier frobenius(frobenius_of(f), f, &scratch);
  const Span image = scratch.take_zeros(n);
  image[0] = 1;
  for (size_t i = 0; i < n; ++i) {
    if (i != 0) frobenius.mul(image, image, f);
    copy_padded(equations.row(i), image);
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
  const MatrixView solutions = left_kernel(equations, {"berlekamp", modulus}, scratch);

  std::vector<Poly> factors = {to_poly(f)};
  const Span t = scratch.take(n);
  const Span weights = scratch.take(solutions.rows);
  while (factors.size() < solutions.rows) {
    fill_random(weights, modulus, splitter.random);
    mul_matrices({t.data(), 1, n, n}, {weights.data(), 1, weights.size(), 0}, solutions, modulus);
    std::vector<Poly> pieces;
    for (Poly& factor : factors) splitter.split(pieces, std::move(factor), t, 1);
    factors = std::move(pieces);
  }
  return factors;
}

}  // namespace kronpoly::core
