// Products of natural numbers, by GMP, IFMA or the NTT as measured fastest.
#pragma once

#include "arith/span.h"
#include "integer/digits.h"
#include "tuning/thresholds.h"

namespace kronpoly::core {

/// Longer operands never go to GMP, which would allocate for them.
inline constexpr size_t longest_equal_for_gmp = 1700;

/// product = a * b, least limb first. Needs product.size() == a.size() + b.size() and no overlap
/// with the operands, which may come in either order, be empty or have leading zeros. Identical
/// operands are squared. Never lets GMP allocate, so running out of memory throws.
void mul_limbs(Span product, View a, View b);

/// The same in radix 2^52, on IFMA only, for operands that are not empty. Gives columns below 2^61.
/// It may save work by computing only the blocks in `wanted`, as `IntegerKernels::schoolbook` does,
/// and returns the places that it wrote.
Places mul_digits(Span columns, View a, View b, Places wanted);

}  // namespace kronpoly::core
