// Linear forms on the powers of a remainder, over a ring of coefficients. The divisor was made for
// products from f, which has degree n.
#pragma once

#include "ring/divisor.h"

namespace kronpoly::core::ring {

/// Element i of `out` = the form's value at h^i modulo f, for a remainder h. The form is its values
/// at 1, X, ..., X^(n-1), of which the last may be left out if they are zero.
void project_powers(const Divisor& divisor, View f, Span out, View form, View h);

/// That of the product by the remainder h. Throws std::domain_error unless n! is a unit.
Packed characteristic_polynomial(const Divisor& divisor, View f, View h);

}  // namespace kronpoly::core::ring
