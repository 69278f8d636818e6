// Powers whose exponent is a residue, by way of the differential equation that they satisfy.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// out = exp(exponent * log(a / a[0])), given 1 / a[0]. Needs the table of `fill_reciprocals`, as
/// long as a nonempty `out`.
void raise_series(Span out, View a, Word first_inverse, Word exponent, View reciprocals,
                  const Modulus& modulus);

}  // namespace kronpoly::core
