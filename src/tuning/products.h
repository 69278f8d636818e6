// The fixed constants of products modulo a word, beside the measured ones of thresholds.h.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// Up to this many terms in all, setting up vectors costs more than they save.
inline constexpr size_t most_terms_by_words = 16;

/// With operands of up to this length and sums of one word, a whole product is found sooner than
/// its low part, which needs a choice of method. For wider sums that holds of tiny operands.
inline constexpr size_t longest_whole_for_low = 24;

/// From this many terms in a sum, four of them to a lane beat sums that stay in registers.
inline constexpr size_t least_quartered_terms = 17;

/// Skipping fewer zeros than this at the low ends of the operands saves less than it costs.
inline constexpr size_t least_skipped_zeros = 8;

/// An operand this many times the other's length is cut into pieces that share one transform.
inline constexpr size_t lopsided_ratio = 4;

/// The transform that costs least for each coefficient of such a product. One of length N gives
/// N - shorter + 1 coefficients, for about N (log N + overhead).
constexpr size_t piece_length(size_t shorter) {
  constexpr size_t shortest = 1024;              // spreads the cost of starting a transform
  const size_t times = shorter <= 4096 ? 8 : 4;  // longer pieces fall out of cache
  const size_t wanted = size_t{1} << bit_length(times * shorter * 2 / 3);
  return wanted < shortest ? shortest : wanted;
}

/// Rough nanoseconds for each point of a product modulo one wide prime, by `tier`.
inline constexpr double prime_point_times[3] = {12, 4.5, 2};

}  // namespace kronpoly::core
