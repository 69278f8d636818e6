// The fixed constants of the substitutions modulo a word.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// From this many words in a product, each of the paper's integer products is worth a thread.
inline constexpr size_t threaded_substitution_words = 2048;

/// A long operand goes to the lanes in pieces of about this length, whose values stay in the cache.
inline constexpr size_t least_lane_piece = 512;

}  // namespace kronpoly::core
