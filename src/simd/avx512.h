// The AVX-512 IFMA lane type: eight words. portable.h and emulated.h have the contracts.
#pragma once

// GCC 12 warns about the undefined operands inside its own intrinsics.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <immintrin.h>
#pragma GCC diagnostic pop

#include <cstddef>

#include "simd/dispatch.h"

namespace kronpoly::core::avx512 {

using Words = Word __attribute__((vector_size(64)));
inline constexpr std::size_t lane_count = 8;

inline __m512i native(Words x) { return reinterpret_cast<__m512i>(x); }
inline Words words(__m512i x) { return reinterpret_cast<Words>(x); }
inline __mmask8 first_lanes(std::size_t count) {
  return static_cast<__mmask8>(_bzhi_u32(0xff, static_cast<unsigned>(count)));
}

inline Words broadcast(Word x) { return words(_mm512_set1_epi64(static_cast<long long>(x))); }
inline Words load(const Word* from) { return words(_mm512_loadu_si512(from)); }
inline void store(Word* to, Words x) { _mm512_storeu_si512(to, native(x)); }

inline Words load_first(const Word* from, std::size_t count) {
  return words(_mm512_maskz_loadu_epi64(first_lanes(count), from));
}
inline void store_first(Word* to, Words x, std::size_t count) {
  _mm512_mask_storeu_epi64(to, first_lanes(count), native(x));
}

inline Words add_where_less(Words x, Words a, Words b, Words addend) {
  const __mmask8 less = _mm512_cmplt_epu64_mask(native(a), native(b));
  return words(_mm512_mask_add_epi64(native(x), less, native(x), native(addend)));
}
inline Words sub_if_fits(Words x, Words bound) {
  return words(_mm512_min_epu64(native(x), native(x - bound)));
}

inline Words mul_32(Words a, Words b) { return words(_mm512_mul_epu32(native(a), native(b))); }
inline Words mul_add_16(Words a, Words b) { return words(_mm512_madd_epi16(native(a), native(b))); }
inline bool any_nonzero(Words x) { return _mm512_test_epi64_mask(native(x), native(x)) != 0; }

inline Words add_low_52(Words sum, Words a, Words b) {
  return words(_mm512_madd52lo_epu64(native(sum), native(a), native(b)));
}
inline Words add_high_52(Words sum, Words a, Words b) {
  return words(_mm512_madd52hi_epu64(native(sum), native(a), native(b)));
}

inline bool any_common_bit(Words a, Words b) {
  return _mm512_test_epi64_mask(native(a), native(b)) != 0;
}

inline Words pick(Words table, Words index) {
  return words(_mm512_permutexvar_epi64(native(index), native(table)));
}
inline Words pick(Words first, Words second, Words index) {
  return words(_mm512_permutex2var_epi64(native(first), native(index), native(second)));
}
inline Words reverse_lanes(Words x) { return pick(x, Words{7, 6, 5, 4, 3, 2, 1, 0}); }

inline Words shift_left(Words x, Words count) {
  return words(_mm512_sllv_epi64(native(x), native(count)));
}
inline Words shift_right(Words x, Words count) {
  return words(_mm512_srlv_epi64(native(x), native(count)));
}
inline Words shift_right_signed(Words x, Words count) {
  return words(_mm512_srav_epi64(native(x), native(count)));
}

template <std::size_t Count>
Words shift_in(Words x, Words previous) {
  if constexpr (Count == 0) return x;
  return words(_mm512_alignr_epi64(native(x), native(previous), (lane_count - Count) % lane_count));
}

__attribute__((always_inline)) inline void transpose(Words* rows) {
  __m512i pairs[8];
  __m512i quads[8];
#pragma GCC unroll 4
  for (std::size_t i = 0; i < 8; i += 2) {
    pairs[i] = _mm512_unpacklo_epi64(native(rows[i]), native(rows[i + 1]));
    pairs[i + 1] = _mm512_unpackhi_epi64(native(rows[i]), native(rows[i + 1]));
  }
#pragma GCC unroll 4
  for (std::size_t k = 0; k < 4; ++k) {
    const std::size_t i = k / 2 * 4 + k % 2;
    quads[i] = _mm512_shuffle_i64x2(pairs[i], pairs[i + 2], 0x88);
    quads[i + 2] = _mm512_shuffle_i64x2(pairs[i], pairs[i + 2], 0xdd);
  }
#pragma GCC unroll 4
  for (std::size_t i = 0; i < 4; ++i) {
    rows[i] = words(_mm512_shuffle_i64x2(quads[i], quads[i + 4], 0x88));
    rows[i + 4] = words(_mm512_shuffle_i64x2(quads[i], quads[i + 4], 0xdd));
  }
}

}  // namespace kronpoly::core::avx512
