// Products in Z[x] whose operands are sparse, or have a few coefficients far wider than the rest.
// Every dense method gives each coefficient the room of the widest. So the wide ones are taken out,
// and their terms are added one by one to the product of what is left.
#pragma once

#include <optional>

#include "kronecker/integers.h"

namespace kronpoly::core {

/// The most limbs that a coefficient of each operand may have, and stay in the dense product.
struct NarrowLimbs {
  size_t f;
  size_t g;
};

/// The fastest split. There is none unless one is expected to take less than `dense_time`
/// nanoseconds.
std::optional<NarrowLimbs> fastest_split(const IntegerPolynomial& f, const IntegerPolynomial& g,
                                         double dense_time);

/// Writes the `count` lowest coefficients of f * g, which has at least so many, and of which
/// neither operand has more.
void mul_split(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
               const IntegerPolynomial& g, NarrowLimbs narrow);

}  // namespace kronpoly::core
