// Section 3 of Harvey, "Faster polynomial multiplication via multipoint Kronecker substitution",
// for coefficients of any size and sign.
#pragma once

#include "kronecker/integers.h"
#include "kronecker/variant.h"

namespace kronpoly::core {

/// Writes the `count` lowest coefficients of f * g, which has at least so many, by the standard,
/// reciprocal, negated or four-point substitution.
void mul_by_substitution(Variant variant, const IntegerSink& h, size_t count,
                         const IntegerPolynomial& f, const IntegerPolynomial& g);

}  // namespace kronpoly::core
