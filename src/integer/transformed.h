// Integer products by the NTT: convolve the digits exactly, then carry.
#pragma once

#include "arith/span.h"

namespace kronpoly::core {

/// As `mul_limbs` and `mul_digits`, for operands that are not empty.
void mul_limbs_by_ntt(Span product, View a, View b);
void mul_digits_by_ntt(Span columns, View a, View b);

}  // namespace kronpoly::core
