// The portable lane type: one word. The contracts here hold for every lane type.
#pragma once

#include <cstddef>

#include "simd/dispatch.h"

namespace kronpoly::core::portable {

using Words = Word;
inline constexpr std::size_t lane_count = 1;

inline Words broadcast(Word x) { return x; }

/// No alignment is needed.
inline Words load(const Word* from) { return *from; }
inline void store(Word* to, Words x) { *to = x; }

/// Touch only the first `count` <= lane_count words. Other lanes load as zero.
inline Words load_first(const Word* from, std::size_t count) { return count == 0 ? 0 : *from; }
inline void store_first(Word* to, Words x, std::size_t count) {
  if (count != 0) *to = x;
}

/// x + addend in the lanes where a < b, and x in the others.
inline Words add_where_less(Words x, Words a, Words b, Words addend) {
  return x + (-static_cast<Word>(a < b) & addend);
}

/// x - bound where that is not negative, else x. Needs x < bound + 2^63 and bound <= 2^63.
inline Words sub_if_fits(Words x, Words bound) { return x - bound < x ? x - bound : x; }

/// The full products of the low 32 bits.
inline Words mul_32(Words a, Words b) { return (a & 0xffffffff) * (b & 0xffffffff); }

inline bool any_nonzero(Words x) { return x != 0; }
inline Words reverse_lanes(Words x) { return x; }

/// Moves the lanes of `x` up by Count < lane_count; the top lanes of `previous` fill the gap.
template <std::size_t Count>
Words shift_in(Words x, Words /*previous*/) {
  return x;
}

/// Transposes the square rows[0..lane_count).
inline void transpose(Words* /*rows*/) {}

}  // namespace kronpoly::core::portable
