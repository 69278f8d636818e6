// Powers and composition modulo a polynomial, over a ring of coefficients. The divisor was made
// for products.
#pragma once

#include "ring/divisor.h"

namespace kronpoly::core::ring {

/// base^exponent, for a base of any degree and the limbs of an exponent.
Packed power(const Divisor& divisor, View base, View exponent);

/// The remainders of h^0, ..., h^count, for count >= 1.
std::vector<Packed> powers_of(const Divisor& divisor, View h, size_t count);

/// g(h), for g and h of any degree.
Packed compose(const Divisor& divisor, View g, View h);

/// g(h), from the remainders of h^0, ..., h^m with m >= 1.
Packed compose(const Divisor& divisor, View g, const std::vector<Packed>& powers);

}  // namespace kronpoly::core::ring
