// The NEON lane types: four words, or four doubles. portable.h and avx2.h have the contracts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "simd/neon_pair.h"
#include "simd/rounding.h"

namespace kronpoly::core::neon {

using Words = LanesOf<Word>;
using Doubles = LanesOf<double>;
inline constexpr std::size_t lane_count = 4;

inline Words bits_of(Doubles x) { return lanes_as<Words>(x); }
inline Doubles with_bits(Words x) { return lanes_as<Doubles>(x); }

inline Words broadcast(Word x) { return {vdupq_n_u64(x), vdupq_n_u64(x)}; }
inline Doubles broadcast_double(double x) { return {vdupq_n_f64(x), vdupq_n_f64(x)}; }

inline Words::Register load_register(const Word* from) {
  Words::Register x;
  std::memcpy(&x, from, sizeof x);
  return x;
}
inline void store_register(Word* to, Words::Register x) { std::memcpy(to, &x, sizeof x); }

inline Words load(const Word* from) { return {load_register(from), load_register(from + 2)}; }
inline void store(Word* to, Words x) {
  store_register(to, x.low);
  store_register(to + 2, x.high);
}

inline Words load_first(const Word* from, std::size_t count) {
  return Words{count > 0 ? from[0] : 0, count > 1 ? from[1] : 0, count > 2 ? from[2] : 0,
               count > 3 ? from[3] : 0};
}
inline void store_first(Word* to, Words x, std::size_t count) {
  if (count > 0) to[0] = x[0];
  if (count > 1) to[1] = x[1];
  if (count > 2) to[2] = x[2];
  if (count > 3) to[3] = x[3];
}

inline Words add_where_less(Words x, Words a, Words b, Words addend) {
  return x + ((a < b) & addend);
}
inline Words sub_if_fits(Words x, Words bound) { return x - (~(x < bound) & bound); }

/// The low half of each word. NEON's wide products take their factors side by side.
inline uint32x4_t narrowed(Words x) {
  return vuzp1q_u32(as<uint32x4_t>(x.low), as<uint32x4_t>(x.high));
}

/// The full products of four pairs of halves.
inline Words wide_products(uint32x4_t a, uint32x4_t b) {
  return {vmull_u32(vget_low_u32(a), vget_low_u32(b)), vmull_high_u32(a, b)};
}
inline Words wide_products(int32x4_t a, int32x4_t b) {
  return {vmull_s32(vget_low_s32(a), vget_low_s32(b)), vmull_high_s32(a, b)};
}

inline Words mul_32(Words a, Words b) { return wide_products(narrowed(a), narrowed(b)); }
inline Words mul_signed_32(Words a, Words b) {
  return wide_products(as<int32x4_t>(narrowed(a)), as<int32x4_t>(narrowed(b)));
}

inline Words mul_add_16(Words a, Words b) {
  const auto sums = [](int16x8_t x, int16x8_t y) {
    return vpaddq_s32(vmull_s16(vget_low_s16(x), vget_low_s16(y)), vmull_high_s16(x, y));
  };
  return {sums(as<int16x8_t>(a.low), as<int16x8_t>(b.low)),
          sums(as<int16x8_t>(a.high), as<int16x8_t>(b.high))};
}

inline Words min_32(Words a, Words b) {
  return {vminq_u32(as<uint32x4_t>(a.low), as<uint32x4_t>(b.low)),
          vminq_u32(as<uint32x4_t>(a.high), as<uint32x4_t>(b.high))};
}

inline bool any_nonzero(Words x) { return vmaxvq_u32(as<uint32x4_t>(x.low | x.high)) != 0; }

/// Lanes First and Second of the eight in `a` followed by `b`: one instruction at most.
template <std::size_t First, std::size_t Second>
[[gnu::always_inline]] inline uint64x2_t two_lanes(Words a, Words b) {
  const auto holder = [&](std::size_t lane) {
    const Words vector = lane < lane_count ? a : b;
    return as<uint64x2_t>(lane % lane_count < 2 ? vector.low : vector.high);
  };
  const uint64x2_t x = holder(First);
  const uint64x2_t y = holder(Second);
  if constexpr (First % 2 == Second % 2) {
    return First % 2 == 0 ? vzip1q_u64(x, y) : vzip2q_u64(x, y);
  } else if constexpr (First % 2 == 1) {
    return vextq_u64(x, y, 1);
  } else {
    return Second == First + 1 ? x : vcopyq_laneq_u64(x, 1, y, 1);
  }
}

/// Lanes A, B, C and D of the same eight.
template <std::size_t A, std::size_t B, std::size_t C, std::size_t D>
[[gnu::always_inline]] inline Words four_lanes(Words a, Words b) {
  return {two_lanes<A, B>(a, b), two_lanes<C, D>(a, b)};
}

/// Byte i is the byte of `table` that byte i of `places` names.
inline Words pick_bytes(Words table, Words places) {
  const uint8x16x2_t bytes{{as<uint8x16_t>(table.low), as<uint8x16_t>(table.high)}};
  return {vqtbl2q_u8(bytes, as<uint8x16_t>(places.low)),
          vqtbl2q_u8(bytes, as<uint8x16_t>(places.high))};
}

inline Words reverse_lanes(Words x) { return four_lanes<3, 2, 1, 0>(x, x); }

template <std::size_t Count>
Words shift_in(Words x, Words previous) {
  return four_lanes<4 - Count, 5 - Count, 6 - Count, 7 - Count>(previous, x);
}

[[gnu::always_inline]] inline void transpose(Words* rows) {
  const Words a = rows[0];
  const Words b = rows[1];
  const Words c = rows[2];
  const Words d = rows[3];
  rows[0] = {two_lanes<0, 4>(a, b), two_lanes<0, 4>(c, d)};
  rows[1] = {two_lanes<1, 5>(a, b), two_lanes<1, 5>(c, d)};
  rows[2] = {two_lanes<2, 6>(a, b), two_lanes<2, 6>(c, d)};
  rows[3] = {two_lanes<3, 7>(a, b), two_lanes<3, 7>(c, d)};
}

inline Doubles mul_add(Doubles a, Doubles b, Doubles c) {
  return {vfmaq_f64(c.low, a.low, b.low), vfmaq_f64(c.high, a.high, b.high)};
}
inline Doubles mul_sub(Doubles a, Doubles b, Doubles c) { return mul_add(a, b, -c); }
inline Doubles sub_mul(Doubles a, Doubles b, Doubles c) {
  return {vfmsq_f64(c.low, a.low, b.low), vfmsq_f64(c.high, a.high, b.high)};
}

template <class Lane>
[[gnu::always_inline]] inline void pin(LanesOf<Lane>& x) {
  asm("" : "+w"(x.low), "+w"(x.high));
}

inline Doubles to_doubles(Words x) {
  return {vcvtq_f64_s64(as<int64x2_t>(x.low)), vcvtq_f64_s64(as<int64x2_t>(x.high))};
}
inline Words to_words(Doubles x) { return {vcvtnq_s64_f64(x.low), vcvtnq_s64_f64(x.high)}; }

}  // namespace kronpoly::core::neon
