// Inverses, resultants and norms under every word modulus. Each tries Euclid's algorithm first, and
// factors the modulus only if that meets a non-unit. The conventions are those of poly_modulus.h;
// the leading coefficient of f must still be a unit.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core::composite {

/// f modulo a factor of its modulus. It keeps its length, and so may gain leading zeros.
Poly image_of(View f, const Modulus& factor);

/// Hensel's lifting modulo p^exponent. Modulo p, the monic w divides f, and `inverse` is that of
/// f / w modulo w. Makes w a factor of f modulo the power, and overwrites `inverse`.
void lift_factor(Span w, Span inverse, View f, unsigned exponent, const Modulus& modulus);

/// As their namesakes, but they find the inverse whenever there is one.
bool try_invert_mod(Span out, View a, View f, const Modulus& modulus);
void invert_mod(Span out, View a, View f, const Modulus& modulus);

/// Why `a` has no inverse modulo f: their gcd, or where Euclid's algorithm finds none, their gcd
/// modulo the least prime factor of the modulus under which it is not 1.
Poly common_factor(View a, View f, const Modulus& modulus);

/// The determinant of Sylvester's matrix. Where Euclid's algorithm fails modulo a higher power of a
/// prime, the time is quadratic.
Word resultant(View a, View b, const Modulus& modulus);

/// The determinant of the product by `a` modulo f.
Word norm_mod(View a, View f, const Modulus& modulus);

}  // namespace kronpoly::core::composite
