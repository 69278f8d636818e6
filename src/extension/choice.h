// Which substitution takes a product in two variables.
#pragma once

#include "kronecker/bivariate.h"

namespace kronpoly::core {

/// One that the modulus allows. More points win where the word product's time grows faster than its
/// length: below the NTT, and where a shorter one takes a prime less. Neither operand is empty.
Variant fastest_variant(BivariateView f, BivariateView g, const Modulus& modulus);

}  // namespace kronpoly::core
