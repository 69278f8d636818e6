// Products of a few words of packed bits, written straight into the caller's array. Each returns
// false, and writes nothing, where the functions of binary.h must do the work.
#pragma once

#include "bridge/bridge.h"

namespace kronpoly::bridge::bits {

/// Each operand has `size` words, from 1 to this.
inline constexpr size_t most_direct_words = 9;

/// `out` has 2 size words, and overlaps neither operand.
KRONPOLY_API bool try_direct_mul(Word* out, const Word* a, const Word* b, size_t size);

/// `out` has `size` words, and may be an operand.
KRONPOLY_API bool try_direct_mul_mod(Word* out, const Word* a, const Word* b, size_t size, View f);

}  // namespace kronpoly::bridge::bits
