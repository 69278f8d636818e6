// Composition and its transpose in the time of log n products (Kinoshita and Li, "Power series
// composition in near-linear time"). Both need h[0] = 0, and work under every modulus.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// out = g(h) modulo x^out.size(), for a nonempty `out`.
void compose_by_graeffe(Span out, View g, View h, const Modulus& modulus);

/// out[k] = the coefficient of x^(out.size() - 1) in h^k, for a nonempty `out`.
void top_coefficients_of_powers(Span out, View h, const Modulus& modulus);

}  // namespace kronpoly::core
