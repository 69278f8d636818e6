// Products of small matrices of polynomials whose inner dimension is two.
#pragma once

#include <array>
#include <initializer_list>

#include "poly/polynomial.h"

namespace kronpoly::core {

using ViewPair = std::array<View, 2>;

/// Takes each of one or two rows times each of one or two columns, row by row, and writes the
/// coefficients from x^first on to the next of `outs`. These have one size, and every result must
/// be known to end within it, so that products whose tops cancel can wrap around.
void mul_pairs(const Span* outs, std::initializer_list<ViewPair> rows,
               std::initializer_list<ViewPair> columns, size_t first, const Modulus& modulus);

}  // namespace kronpoly::core
