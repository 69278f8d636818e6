// Where `mul_slice` leaves its usual way. These are fixed.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// Up to this many terms in all, setting up vectors costs more than they save.
inline constexpr size_t most_terms_by_words = 16;

/// Fewer zeros than this at the low ends of the operands save less than a second start costs.
inline constexpr size_t least_skipped_zeros = 8;

}  // namespace kronpoly::core
