// Composition with an h that is much shorter than f, which needs no table of powers. The
// conventions are those of poly_modulus.h.
#pragma once

#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// Whether `compose_by_halves` beats a method that takes `rival_products` products modulo f.
bool halves_pay(size_t g_length, size_t h_length, size_t rival_products, const PolyModulus& f);

/// out = g(h) modulo f. Neither has leading zeros, and h is reduced.
void compose_by_halves(Span out, View g, View h, const PolyModulus& f);

}  // namespace kronpoly::core
