// The IFMA lane type in plain C++, for tests on processors without it. The contracts of its extras
// are here; portable.h has the rest.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "simd/dispatch.h"

namespace kronpoly::core::avx512 {

using Words = Word __attribute__((vector_size(64)));
inline constexpr std::size_t lane_count = 8;

template <class Lane>
Words each_lane(Lane lane) {
  Words result{};
  for (std::size_t i = 0; i < lane_count; ++i) result[i] = lane(i);
  return result;
}

inline Words broadcast(Word x) { return Words{} + x; }

inline Words load_first(const Word* from, std::size_t count) {
  return each_lane([&](std::size_t i) { return i < count ? from[i] : 0; });
}
inline void store_first(Word* to, Words x, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) to[i] = x[i];
}
inline Words load(const Word* from) {
  Words x;
  std::memcpy(&x, from, sizeof x);
  return x;
}
inline void store(Word* to, Words x) { std::memcpy(to, &x, sizeof x); }

inline Words add_where_less(Words x, Words a, Words b, Words addend) {
  return x + (reinterpret_cast<Words>(a < b) & addend);
}
inline Words sub_if_fits(Words x, Words bound) { return add_where_less(x, x - bound, x, -bound); }
inline Words mul_32(Words a, Words b) { return (a & 0xffffffff) * (b & 0xffffffff); }
inline bool any_nonzero(Words x) {
  return (x[0] | x[1] | x[2] | x[3] | x[4] | x[5] | x[6] | x[7]) != 0;
}

/// Each half of a word is the sum of two products of quarters, which are below 2^15. AVX2 has it
/// too.
inline Words mul_add_16(Words a, Words b) {
  const auto term = [&](unsigned bit) { return (a >> bit & 0xffff) * (b >> bit & 0xffff); };
  return term(0) + term(16) + ((term(32) + term(48)) << 32);
}

/// Add the low, or the high, 52 bits of the 104-bit products of the low 52 bits of a and b.
inline Words add_low_52(Words sum, Words a, Words b) { return sum + (a * b << 12 >> 12); }
inline Words add_high_52(Words sum, Words a, Words b) {
  __extension__ using Wide = unsigned __int128;
  for (std::size_t i = 0; i < lane_count; ++i) {
    sum[i] += static_cast<Word>(Wide{a[i] << 12} * (b[i] << 12 >> 12) >> 64);
  }
  return sum;
}

inline bool any_common_bit(Words a, Words b) { return any_nonzero(a & b); }

/// Lane i is table[index[i] % 8]; with two tables, entry index[i] % 16 of both in a row.
inline Words pick(Words table, Words index) {
  for (std::size_t i = 0; i < lane_count; ++i) index[i] = table[index[i] % 8];
  return index;
}
inline Words pick(Words first, Words second, Words index) {
  return each_lane(
      [&](std::size_t i) { return (index[i] % 16 < 8 ? first : second)[index[i] % 8]; });
}
inline Words reverse_lanes(Words x) { return pick(x, Words{7, 6, 5, 4, 3, 2, 1, 0}); }

/// Shifts by a count for each lane. A count of 64 or more shifts every bit out.
inline Words shift_left(Words x, Words count) {
  return each_lane([&](std::size_t i) { return count[i] < 64 ? x[i] << count[i] : 0; });
}
inline Words shift_right(Words x, Words count) {
  return each_lane([&](std::size_t i) { return count[i] < 64 ? x[i] >> count[i] : 0; });
}
inline Words shift_right_signed(Words x, Words count) {
  const Words sign = -(x >> 63);
  return shift_right(x ^ sign, count) ^ sign;
}

template <std::size_t Count>
Words shift_in(Words x, Words previous) {
  return pick(previous, x, Words{8, 9, 10, 11, 12, 13, 14, 15} - Count);
}

inline void transpose(Words* rows) {
  for (std::size_t i = 0; i < lane_count; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Word below = rows[i][j];
      rows[i][j] = rows[j][i];
      rows[j][i] = below;
    }
  }
}

}  // namespace kronpoly::core::avx512
