// Products modulo y^order - 1 over (Z/nZ)[x], by evaluation at the roots of unity of that order.
// A complex value is a pair of real ones, and the product of two takes three real products.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"

namespace kronpoly::core {

/// Polynomials in x of one length, one for each product of a variant's direction.
struct Parts {
  Word* data;
  size_t length;

  [[nodiscard]] size_t stride() const { return round_up(length, 8); }
  [[nodiscard]] Span operator[](size_t i) const { return {data + i * stride(), length}; }
};

/// Turns the coefficients of y^0, ..., y^(order - 1) into the factors of the 1, 2, 5 or 8 real
/// products that order 1, 2, 4 or 6 takes.
void evaluate_at_roots(Parts parts, size_t order, const Modulus& modulus);

/// Turns those products into the coefficients of the product. Needs a modulus prime to `order`.
void interpolate_from_roots(Parts parts, size_t order, const Modulus& modulus);

}  // namespace kronpoly::core
