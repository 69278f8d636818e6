// Power series. polynomial.h has the conventions; `mul` is the truncated product.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// out = 1 / f modulo x^out.size(). Unless `out` is empty, f[0] must be a unit.
void invert_series(Span out, View f, const Modulus& modulus);

/// The same for a nonempty `out`, given 1 / f[0].
void invert_series(Span out, View f, Word first_inverse, const Modulus& modulus);

}  // namespace kronpoly::core
