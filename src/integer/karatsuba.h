// Karatsuba's product in radix 2^52, on IFMA only.
#pragma once

#include "arith/span.h"

namespace kronpoly::core {

/// The columns of a * b, below 2^61. Operands shorter than `threshold` go to schoolbook.
void mul_digits_by_karatsuba(Span columns, View a, View b, size_t threshold);

}  // namespace kronpoly::core
