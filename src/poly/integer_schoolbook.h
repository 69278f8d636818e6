// Products in Z[x] by the definition.
#pragma once

#include "kronecker/integers.h"

namespace kronpoly::core {

/// Writes the `count` lowest coefficients of f * g; it has at least so many.
void mul_by_schoolbook(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                       const IntegerPolynomial& g);

}  // namespace kronpoly::core
