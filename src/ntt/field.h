// The field arithmetic of this unit's instruction set. For kernel sources only.
#pragma once

#include "arith/word.h"
#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// How long a field's Values may go unreduced.
enum class Room {
  one_level,
  one_pass,       ///< three forward levels, or two inverse ones
  short_pass,     ///< the same, but forward a pass reduces one input, or two for three levels
  first_of_pass,  ///< forward, a pass reduces only its first input; back, sums of products are left
  all_forward,    ///< forward, nothing is reduced; back, sums of products are left
};

/// What the fields with a word to each lane share.
struct WordLanes {
  static constexpr size_t lanes = lane_count;
  /// Which of `lanes` neighbouring coefficients a lane holds, when they are loaded or stored.
  static constexpr size_t place(size_t lane) { return lane; }
  KRONPOLY_INLINE static void transpose_tile(Words* rows) { transpose(rows); }

  /// The difference in a butterfly.
  template <class Value>
  KRONPOLY_INLINE static Value sub(Value x, Value y) {
    return x - y;
  }
};

/// Newton's iteration doubles the three correct bits of the start five times.
inline Word invert_modulo_word(Word odd) {
  Word inverse = odd;
  for (int step = 0; step < 5; ++step) inverse *= 2 - odd * inverse;
  return inverse;
}

/// The multiple of p nearest to x, modulo 2^64.
inline Word nearest_multiple(SignedWord x, Word p) {
  const auto magnitude = static_cast<Word>(x < 0 ? -x : x);
  const Word multiple = (magnitude + p / 2) / p * p;
  return x < 0 ? -multiple : multiple;
}

}  // namespace kronpoly::core::KRONPOLY_TARGET

#if defined(KRONPOLY_HAS_IFMA)
#include "ntt/field_ifma.h"
#elif defined(KRONPOLY_HAS_QUADS)
#include "ntt/field_avx2.h"
#else
#include "ntt/field_portable.h"
#endif
