// Products in Z[x] by the definition.
#pragma once

#include "kronecker/integers.h"

namespace kronpoly::core {

/// Whether the operands fit signed words and the product's coefficients two, which is the fastest.
inline bool has_two_word_sums(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  return std::max(f.bits, g.bits) < 64 && product_bits(f, g) < 128;
}

/// Writes the `count` lowest coefficients of f * g; it has at least so many.
void mul_by_schoolbook(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                       const IntegerPolynomial& g);

}  // namespace kronpoly::core
