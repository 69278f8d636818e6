// The product of natural numbers in 64-bit limbs, by GMP, IFMA or the NTT as measured fastest.
#pragma once

#include "arith/span.h"

namespace kronpoly::core {

/// product = a * b, least limb first. Needs product.size() == a.size() + b.size() and no overlap
/// with the operands, which may come in either order, be empty or have leading zeros. Identical
/// operands are squared. Never lets GMP allocate, so running out of memory throws.
void mul_limbs(Span product, View a, View b);

}  // namespace kronpoly::core
