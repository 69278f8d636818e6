// Section 2 of Harvey, "Faster polynomial multiplication via multipoint Kronecker substitution",
// over Z/nZ: put y = X = x^spacing, and its multiples by roots of unity or their reciprocals;
// multiply in (Z/nZ)[x]; read the rows off the products.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"
#include "kronecker/variant.h"

namespace kronpoly::core {

/// A borrowed polynomial in x and y. Its rows, the coefficients of y^j, follow one another.
template <class Element>
struct BasicBivariate {
  Element* data;
  size_t width;
  size_t rows;

  [[nodiscard]] BasicSpan<Element> words() const { return {data, width * rows}; }
};
using BivariateSpan = BasicBivariate<Word>;
using BivariateView = BasicBivariate<const Word>;

/// h = the coefficients of f * g from x^first on, with zeros past its end.
using SliceProduct = void (*)(Span h, View f, View g, size_t first, const Modulus& modulus);

/// Whether the modulus is prime to the number that the variant divides by.
inline bool modulus_allows(Variant variant, const Modulus& modulus) {
  const size_t order = points_of(variant).order;
  return order == 1 || (modulus.value() % 2 != 0 && (order != 6 || modulus.value() % 3 != 0));
}

/// The power of x that stands for y, when the rows of the product have `width` coefficients.
inline size_t row_spacing(Points points, size_t width) { return ceil_div(width, points.count()); }

/// The length of the polynomials in x that an operand becomes.
inline size_t value_length(BivariateView f, size_t spacing) {
  return (f.rows - 1) * spacing + f.width;
}

/// h = f * g modulo y^h.rows, by a variant that the modulus allows. `h` has the product's width and
/// at most its rows, and overlaps neither operand. Nothing is empty. Identical operands are
/// squared.
void mul_by_substitution(Variant variant, BivariateSpan h, BivariateView f, BivariateView g,
                         const Modulus& modulus, SliceProduct multiply);

}  // namespace kronpoly::core
