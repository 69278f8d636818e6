// NEON's counterpart of avx2_quads.h, which has the contracts.
#pragma once

#include "simd/neon.h"

namespace kronpoly::core::neon {

/// The instruction reads one byte of each count, as a signed number, and shifts right if it is
/// negative. So a count is first brought down to 64.
template <bool Right>
Words shift_by_lane(Words x, Words count) {
  const auto shifted = [](Words::Register bits, Words::Register by) {
    const auto limited = as<int64x2_t>(vminq_u32(as<uint32x4_t>(by), vdupq_n_u32(64)));
    return vshlq_u64(as<uint64x2_t>(bits), Right ? -limited : limited);
  };
  return {shifted(x.low, count.low), shifted(x.high, count.high)};
}
inline Words shift_left(Words x, Words count) { return shift_by_lane<false>(x, count); }
inline Words shift_right(Words x, Words count) { return shift_by_lane<true>(x, count); }

template <int A, int B, int C, int D>
Words permute(Words x) {
  return four_lanes<A, B, C, D>(x, x);
}

template <int Lanes>
Words blend(Words a, Words b) {
  constexpr auto source = [](int lane) { return lane + 4 * (Lanes >> lane & 1); };
  return four_lanes<source(0), source(1), source(2), source(3)>(a, b);
}

inline Words interleave_even(Words a, Words b) { return four_lanes<0, 4, 2, 6>(a, b); }
inline Words interleave_odd(Words a, Words b) { return four_lanes<1, 5, 3, 7>(a, b); }

inline void store_pairs(Word* low, Word* high, Words x) {
  store_register(low, x.low);
  store_register(high, x.high);
}

inline Words add_where_negative(Words x, Words sign, Words addend) {
  return x + (lanes_as<Words>(lanes_as<LanesOf<std::int64_t>>(sign) < 0) & addend);
}

inline Doubles signed_to_doubles(Words x) { return to_doubles(x); }
inline Words nearest_words(Doubles x) { return to_words(x); }

}  // namespace kronpoly::core::neon
