// The AVX2 lane types: four words, or four doubles. portable.h has the contracts.
#pragma once

#include <immintrin.h>

#include <cstddef>

#include "simd/dispatch.h"
#include "simd/rounding.h"

namespace kronpoly::core::avx2 {

using Words = Word __attribute__((vector_size(32)));
using Doubles = double __attribute__((vector_size(32)));
inline constexpr std::size_t lane_count = 4;

inline __m256i native(Words x) { return reinterpret_cast<__m256i>(x); }
inline Words words(__m256i x) { return reinterpret_cast<Words>(x); }
inline Words bits_of(Doubles x) { return reinterpret_cast<Words>(x); }
inline Doubles with_bits(Words x) { return reinterpret_cast<Doubles>(x); }

inline Words broadcast(Word x) { return Words{x, x, x, x}; }
inline Doubles broadcast_double(double x) { return Doubles{x, x, x, x}; }

inline Words load(const Word* from) {
  return words(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from)));
}
inline void store(Word* to, Words x) {
  _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), native(x));
}

// These go word by word, since the masked forms are slow on AMD processors.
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
  return x + (reinterpret_cast<Words>(a < b) & addend);
}

inline Words sub_if_fits(Words x, Words bound) {
  const Doubles difference = with_bits(x - bound);
  return bits_of(_mm256_blendv_pd(difference, with_bits(x), difference));
}

inline Words mul_32(Words a, Words b) { return words(_mm256_mul_epu32(native(a), native(b))); }

/// The product of the low halves, as signed numbers.
inline Words mul_signed_32(Words a, Words b) {
  return words(_mm256_mul_epi32(native(a), native(b)));
}
inline Words mul_add_16(Words a, Words b) { return words(_mm256_madd_epi16(native(a), native(b))); }
inline bool any_nonzero(Words x) { return _mm256_testz_si256(native(x), native(x)) == 0; }
inline Words reverse_lanes(Words x) { return words(_mm256_permute4x64_epi64(native(x), 0x1b)); }

template <std::size_t Count>
Words shift_in(Words x, Words previous) {
  const __m256i middle = _mm256_permute2x128_si256(native(previous), native(x), 0x21);
  if constexpr (Count == 1) return words(_mm256_alignr_epi8(native(x), middle, 8));
  if constexpr (Count == 2) return words(middle);
  if constexpr (Count == 3) return words(_mm256_alignr_epi8(middle, native(previous), 8));
  return x;
}

inline void transpose(Words* rows) {
  const __m256i even_01 = _mm256_unpacklo_epi64(native(rows[0]), native(rows[1]));
  const __m256i odd_01 = _mm256_unpackhi_epi64(native(rows[0]), native(rows[1]));
  const __m256i even_23 = _mm256_unpacklo_epi64(native(rows[2]), native(rows[3]));
  const __m256i odd_23 = _mm256_unpackhi_epi64(native(rows[2]), native(rows[3]));
  rows[0] = words(_mm256_permute2x128_si256(even_01, even_23, 0x20));
  rows[1] = words(_mm256_permute2x128_si256(odd_01, odd_23, 0x20));
  rows[2] = words(_mm256_permute2x128_si256(even_01, even_23, 0x31));
  rows[3] = words(_mm256_permute2x128_si256(odd_01, odd_23, 0x31));
}

/// a * b + c, a * b - c and c - a * b, each with one rounding.
inline Doubles mul_add(Doubles a, Doubles b, Doubles c) { return _mm256_fmadd_pd(a, b, c); }
inline Doubles mul_sub(Doubles a, Doubles b, Doubles c) { return _mm256_fmsub_pd(a, b, c); }
inline Doubles sub_mul(Doubles a, Doubles b, Doubles c) { return _mm256_fnmadd_pd(a, b, c); }

/// Hides where x came from. So the compiler cannot regroup a long sum, which would spill its terms.
template <class Vector>
__attribute__((always_inline)) inline void pin(Vector& x) {
  asm("" : "+x"(x));
}

/// Exact conversions of integers in [0, 2^52).
inline Doubles to_doubles(Words x) {
  return with_bits(x | bits_of(broadcast_double(0x1p52))) - 0x1p52;
}
inline Words to_words(Doubles x) { return bits_of(x + 0x1p52) ^ bits_of(broadcast_double(0x1p52)); }

}  // namespace kronpoly::core::avx2
