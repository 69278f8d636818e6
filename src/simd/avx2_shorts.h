// Lanes of 16 bits on AVX2, each of which may hold a pair of bytes.
#pragma once

#include <cstdint>

#include "simd/avx2.h"

namespace kronpoly::core::avx2 {

using Shorts = std::uint16_t __attribute__((vector_size(32)));
inline constexpr std::size_t short_count = 16;

inline __m256i native(Shorts x) { return reinterpret_cast<__m256i>(x); }
inline Shorts shorts(__m256i x) { return reinterpret_cast<Shorts>(x); }

inline Shorts load_shorts(const void* from) {
  return shorts(_mm256_loadu_si256(static_cast<const __m256i*>(from)));
}
inline void store_shorts(void* to, Shorts x) {
  _mm256_storeu_si256(static_cast<__m256i*>(to), native(x));
}

/// The two lanes at `from`, again and again.
inline Shorts repeat_two_shorts(const void* from) {
  return shorts(_mm256_broadcastd_epi32(_mm_loadu_si32(from)));
}

/// Sixteen words below 2^16, in their order; and four lanes from memory, as words.
inline Shorts narrowed(const Words* four) {
  const __m256i mixed = _mm256_packus_epi32(_mm256_packus_epi32(native(four[0]), native(four[1])),
                                            _mm256_packus_epi32(native(four[2]), native(four[3])));
  return shorts(_mm256_permutevar8x32_epi32(mixed, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7)));
}
inline Words load_widened(const void* from) {
  return words(_mm256_cvtepu16_epi64(_mm_loadu_si64(from)));
}

/// x moved up a lane, over the last lane of `previous`.
inline Shorts shift_in_short(Shorts x, Shorts previous) {
  const __m256i middle = _mm256_permute2x128_si256(native(previous), native(x), 0x21);
  return shorts(_mm256_alignr_epi8(native(x), middle, 14));
}

/// Lanes 2i and 2i + 1 both become the pair of their low bytes.
inline Shorts paired_twice(Shorts x) {
  const __m128i order = _mm_setr_epi8(0, 2, 0, 2, 4, 6, 4, 6, 8, 10, 8, 10, 12, 14, 12, 14);
  return shorts(_mm256_shuffle_epi8(native(x), _mm256_broadcastsi128_si256(order)));
}

/// In each lane, the sum of the two products of bytes. Needs bytes below 2^7.
inline Shorts mul_add_8(Shorts a, Shorts b) {
  return shorts(_mm256_maddubs_epi16(native(a), native(b)));
}
inline Shorts mul_high(Shorts a, Shorts b) {
  return shorts(_mm256_mulhi_epu16(native(a), native(b)));
}
inline Shorts lesser(Shorts a, Shorts b) { return shorts(_mm256_min_epu16(native(a), native(b))); }

}  // namespace kronpoly::core::avx2
