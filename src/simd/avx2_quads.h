// More operations on AVX2, for the kernels that give each of four lanes an integer of its own.
#pragma once

#include "simd/avx2.h"

namespace kronpoly::core::avx2 {

/// Shifts each lane by its own count. A count from 64 to 2^32 - 1 leaves zero.
inline Words shift_left(Words x, Words count) {
  return words(_mm256_sllv_epi64(native(x), native(count)));
}
inline Words shift_right(Words x, Words count) {
  return words(_mm256_srlv_epi64(native(x), native(count)));
}

/// The lanes A, B, C and D of x.
template <int A, int B, int C, int D>
Words permute(Words x) {
  // These two take half the work of the general form on AMD processors.
  constexpr int order = A | B << 2 | C << 4 | D << 6;
  if (order == 0x4e) return words(_mm256_permute2x128_si256(native(x), native(x), 1));
  if (order == 0xb1) return words(_mm256_shuffle_epi32(native(x), 0x4e));
  return words(_mm256_permute4x64_epi64(native(x), order));
}

/// Lane i of `b` where bit i of `Lanes` is set, and otherwise of `a`.
template <int Lanes>
Words blend(Words a, Words b) {
  return bits_of(_mm256_blend_pd(with_bits(a), with_bits(b), Lanes));
}

/// (a[0], b[0], a[2], b[2]) and (a[1], b[1], a[3], b[3])
inline Words interleave_even(Words a, Words b) {
  return words(_mm256_unpacklo_epi64(native(a), native(b)));
}
inline Words interleave_odd(Words a, Words b) {
  return words(_mm256_unpackhi_epi64(native(a), native(b)));
}

/// Lanes 0 and 1 to one place, and lanes 2 and 3 to another.
inline void store_pairs(Word* low, Word* high, Words x) {
  _mm256_storeu2_m128i(reinterpret_cast<__m128i*>(high), reinterpret_cast<__m128i*>(low),
                       native(x));
}

/// x + addend where the top bit of `sign` is set.
inline Words add_where_negative(Words x, Words sign, Words addend) {
  return bits_of(_mm256_blendv_pd(with_bits(x), with_bits(x + addend), with_bits(sign)));
}

/// The lesser of each pair of unsigned halves.
inline Words min_32(Words a, Words b) { return words(_mm256_min_epu32(native(a), native(b))); }

/// Conversions of integers of magnitude below 2^51. Neither depends on the rounding mode.
inline Doubles signed_to_doubles(Words x) {
  return with_bits(x + bits_of(broadcast_double(0x1.8p52))) - 0x1.8p52;
}
inline Words nearest_words(Doubles x) {
  const Doubles nearest = _mm256_round_pd(x, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
  return bits_of(nearest + 0x1.8p52) - bits_of(broadcast_double(0x1.8p52));
}

}  // namespace kronpoly::core::avx2
