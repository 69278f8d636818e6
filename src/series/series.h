// Functions of power series. poly/polynomial.h has the conventions. Each result is taken modulo
// x^length, and where there is none, std::domain_error gives the cause. A series in x^k costs
// about as much as one of 1/k of the length.
#pragma once

#include "poly/stride.h"

namespace kronpoly::core {

/// These need the constant terms 1 and 0, and a modulus with no prime factor below `length`.
StridedPoly log_series(View a, size_t length, const Modulus& modulus);
StridedPoly exp_series(View a, size_t length, const Modulus& modulus);

/// a^exponent, or its inverse if `negative`, with 0^0 = 1.
StridedPoly power_series(View a, Word exponent, bool negative, size_t length,
                         const Modulus& modulus);

/// The square root whose lowest coefficient is least. That of `a` must be a unit, and the modulus
/// odd or 2. Reads up to 2 * length coefficients.
StridedPoly sqrt_series(View a, size_t length, const Modulus& modulus);

/// g(h), for any two polynomials.
StridedPoly compose_series(View g, View h, size_t length, const Modulus& modulus);

/// The g with a(g) = x. Needs a[0] = 0 and a unit for a[1].
StridedPoly revert_series(View a, size_t length, const Modulus& modulus);

/// a(x + c)
Poly taylor_shift(View a, Word c, const Modulus& modulus);

/// The coefficient of x^index in a / b. Needs a unit for b[0].
Word series_coefficient(View a, View b, Word index, const Modulus& modulus);

}  // namespace kronpoly::core
