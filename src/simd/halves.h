// Lanes of 32 bits: the two halves of each word of a vector. For kernel sources only, and only
// where `Words` is a vector.
#pragma once

#include <cstdint>

#include "simd/lanes.h"

#if defined(KRONPOLY_TARGET_NEON)
#include "simd/neon_halves.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {

/// Lane 2i is the low half of word i. The operators wrap modulo 2^32.
using Halves = LanesOf<std::uint32_t>;
using SignedHalves = LanesOf<std::int32_t>;
inline constexpr std::size_t half_count = 2 * lane_count;

inline Halves as_halves(Words x) { return lanes_as<Halves>(x); }
inline Words as_words(Halves x) { return lanes_as<Words>(x); }
inline SignedHalves as_signed(Halves x) { return lanes_as<SignedHalves>(x); }

/// The low 32 bits of x, in every lane.
inline Halves broadcast_half(Word x) { return Halves{} + static_cast<std::uint32_t>(x); }

#if !defined(KRONPOLY_TARGET_NEON)
inline Halves lesser(Halves a, Halves b) { return a < b ? a : b; }

/// x - subtrahend in the lanes where x > bound, compared as `Signed`.
template <class Signed, class Vector>
KRONPOLY_INLINE inline Vector sub_where_greater(Vector x, Vector bound, Vector subtrahend) {
  return lanes_as<Signed>(x) > lanes_as<Signed>(bound) ? x - subtrahend : x;
}
#endif

/// x - bound where that is not negative, else x.
inline Halves sub_if_fits(Halves x, Halves bound) { return lesser(x, x - bound); }

/// x - subtrahend in the lanes where x > bound, with both below 2^31.
inline Halves sub_where_above(Halves x, Halves bound, Halves subtrahend) {
  return sub_where_greater<SignedHalves>(x, bound, subtrahend);
}

/// The same for words, with both below 2^63.
inline Words sub_where_above(Words x, Words bound, Words subtrahend) {
  return sub_where_greater<LanesOf<std::int64_t>>(x, bound, subtrahend);
}

inline Halves shift_right_signed(Halves x, unsigned count) {
  return lanes_as<Halves>(as_signed(x) >> count);
}

#if defined(KRONPOLY_TARGET_EMULATED)

/// Words whose low halves are the odd lanes. Their high halves are unspecified.
inline Words odd_lanes(Halves x) { return as_words(x) >> 32; }

/// The high halves of `even` in the even lanes, and those of `odd` in the odd ones.
inline Halves high_halves(Words even, Words odd) { return as_halves(even >> 32 | odd >> 32 << 32); }

/// The same with their low halves.
inline Halves low_halves(Words even, Words odd) { return as_halves(even << 32 >> 32 | odd << 32); }

/// The full products of the low 32 bits, taken as signed.
inline Words mul_signed_32(Words a, Words b) {
  const auto extend = [](Words x) { return ((x & 0xffffffff) ^ 0x80000000) - 0x80000000; };
  return extend(a) * extend(b);
}

/// The products of the signed top 16 bits. The low 16 bits of `b` must be zero.
inline Halves mul_top_16(Halves a, Halves b) {
  return shift_right_signed(a, 16) * shift_right_signed(b, 16);
}

/// Lane i is table[index[i]], for indices below 8.
inline Halves pick(Halves table, Halves index) {
  for (std::size_t i = 0; i < half_count; ++i) index[i] = table[index[i]];
  return index;
}

/// Interleaves each four lanes of a and b, as a[0], b[0], a[1], b[1]. With `Last`, it takes lanes 2
/// and 3 instead.
template <bool Last>
Words interleave(Words a, Words b) {
  return each_lane([&](std::size_t i) {
    const std::size_t lane = i / 2 * 4 + i % 2 + (Last ? 2 : 0);
    return as_halves(a)[lane] | Word{as_halves(b)[lane]} << 32;
  });
}

/// x itself, but the compiler cannot rearrange the sums that it enters, which would add work.
inline Halves settled(Halves x) { return x; }

#elif !defined(KRONPOLY_TARGET_NEON)
#if defined(KRONPOLY_TARGET_AVX512)

inline __m512i native(Halves x) { return reinterpret_cast<__m512i>(x); }
inline Halves halves(__m512i x) { return reinterpret_cast<Halves>(x); }

inline Words odd_lanes(Halves x) { return words(_mm512_shuffle_epi32(native(x), _MM_PERM_DDBB)); }
inline Halves high_halves(Words even, Words odd) {
  return halves(_mm512_mask_shuffle_epi32(native(odd), 0x5555, native(even), _MM_PERM_DDBB));
}
inline Halves low_halves(Words even, Words odd) {
  return halves(_mm512_mask_shuffle_epi32(native(even), 0xaaaa, native(odd), _MM_PERM_CCAA));
}
inline Words mul_signed_32(Words a, Words b) {
  return words(_mm512_mul_epi32(native(a), native(b)));
}
inline Halves pick(Halves table, Halves index) {
  return halves(_mm512_permutexvar_epi32(native(index), native(table)));
}
template <bool Last>
Words interleave(Words a, Words b) {
  return words(Last ? _mm512_unpackhi_epi32(native(a), native(b))
                    : _mm512_unpacklo_epi32(native(a), native(b)));
}

#else

inline __m256i native(Halves x) { return reinterpret_cast<__m256i>(x); }
inline Halves halves(__m256i x) { return reinterpret_cast<Halves>(x); }

inline Words odd_lanes(Halves x) { return words(_mm256_shuffle_epi32(native(x), 0xf5)); }
inline Halves high_halves(Words even, Words odd) {
  return halves(_mm256_blend_epi32(native(even >> 32), native(odd), 0xaa));
}
inline Halves low_halves(Words even, Words odd) {
  return halves(_mm256_blend_epi32(native(even), native(odd << 32), 0xaa));
}
inline Halves pick(Halves table, Halves index) {
  return halves(_mm256_permutevar8x32_epi32(native(table), native(index)));
}
template <bool Last>
Words interleave(Words a, Words b) {
  return words(Last ? _mm256_unpackhi_epi32(native(a), native(b))
                    : _mm256_unpacklo_epi32(native(a), native(b)));
}

#endif

inline Halves mul_top_16(Halves a, Halves b) {
  return as_halves(mul_add_16(as_words(a), as_words(b)));
}

inline Halves settled(Halves x) {
  asm("" : "+v"(x));
  return x;
}

#endif

/// The high halves of the products of all lanes. `odd_b` is odd_lanes(b), which NEON does not need.
template <bool Signed>
KRONPOLY_INLINE inline Halves mul_high(Halves a, Words b, [[maybe_unused]] Words odd_b) {
#if defined(KRONPOLY_TARGET_NEON)
  return high_products<Signed>(a, as_halves(b));
#else
  return Signed ? high_halves(mul_signed_32(as_words(a), b), mul_signed_32(odd_lanes(a), odd_b))
                : high_halves(mul_32(as_words(a), b), mul_32(odd_lanes(a), odd_b));
#endif
}

/// Transposes the square of half_count rows of as many lanes.
KRONPOLY_INLINE inline void transpose_halves(Words* rows) {
  Words first[lane_count];
  Words last[lane_count];
  unroll<lane_count>([&](std::size_t i) KRONPOLY_INLINE {
    first[i] = interleave<false>(rows[2 * i], rows[2 * i + 1]);
    last[i] = interleave<true>(rows[2 * i], rows[2 * i + 1]);
  });
  transpose(first);
  transpose(last);
  unroll<lane_count>([&](std::size_t i) KRONPOLY_INLINE {
    rows[i / 2 * 4 + i % 2] = first[i];
    rows[i / 2 * 4 + i % 2 + 2] = last[i];
  });
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
