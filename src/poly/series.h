// Power series. polynomial.h has the conventions; `mul` is the truncated product.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// out = 1 / f modulo x^out.size(). Unless `out` is empty, f[0] must be a unit.
void invert_series(Span out, View f, const Modulus& modulus);

/// out = f / g modulo x^out.size(). Unless `out` is empty, g[0] must be a unit.
void divide_series(Span out, View f, View g, const Modulus& modulus);

}  // namespace kronpoly::core
