// How the base case sums its terms on IFMA. For kernel sources only.
//
// A summation cuts residues into `planes`, takes products by `add`, and gives their total as
// `digits` digits of `radix_bits`. Terms go to chains in turn, so that none waits for the last.
// `end_block` follows at most `lane_count` terms, and `twice` doubles the total after it.
#pragma once

#include "integer/carry.h"

namespace kronpoly::core::avx512 {

/// The summation for residues of at most 26 bits, whose products have no high half.
template <size_t Digits>
struct LowHalves {
  static constexpr size_t planes = 1;
  static constexpr size_t digits = Digits;
  static constexpr unsigned radix_bits = digit_bits;

  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  KRONPOLY_INLINE void add(size_t chain, const Words* a, const Words* b) {
    sums[chain] = add_low_52(sums[chain], a[0], b[0]);
  }
  KRONPOLY_INLINE void end_block() {}
  KRONPOLY_INLINE void twice() {
    unroll<lane_count>([&](size_t i) KRONPOLY_INLINE { sums[i] += sums[i]; });
  }
  KRONPOLY_INLINE void total(Words* out) const {
    const Words sum =
        ((sums[0] + sums[1]) + (sums[2] + sums[3])) + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
    out[0] = Digits == 1 ? sum : sum & digit_mask;
    if constexpr (Digits == 2) out[1] = sum >> digit_bits;
  }

  Words sums[lane_count] = {};
};

/// The summation for residues of at most 52 bits.
template <size_t Digits>
struct BothHalves {
  static constexpr size_t planes = 1;
  static constexpr size_t digits = Digits;
  static constexpr unsigned radix_bits = digit_bits;

  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  KRONPOLY_INLINE void add(size_t chain, const Words* a, const Words* b) {
    lows[chain % 4] = add_low_52(lows[chain % 4], a[0], b[0]);
    highs[chain % 4] = add_high_52(highs[chain % 4], a[0], b[0]);
  }
  KRONPOLY_INLINE void end_block() {}
  KRONPOLY_INLINE void twice() {
    unroll<4>([&](size_t i) KRONPOLY_INLINE {
      lows[i] += lows[i];
      highs[i] += highs[i];
    });
  }
  KRONPOLY_INLINE void total(Words* out) const {
    const Words low = (lows[0] + lows[1]) + (lows[2] + lows[3]);
    const Words high = (highs[0] + highs[1]) + (highs[2] + highs[3]) + (low >> digit_bits);
    out[0] = low & digit_mask;
    out[1] = Digits == 2 ? high : high & digit_mask;
    if constexpr (Digits == 3) out[2] = high >> digit_bits;
  }

  Words lows[4] = {};
  Words highs[4] = {};
};

/// The summation for any residues. Karatsuba on x = x0 + 2^26 x1 takes five multiplications, as x0
/// y0 has no high half. Over 2^10 terms the low sums stay below 2^62 and the high ones below 2^36.
struct SplitWords {
  static constexpr size_t planes = 3;
  static constexpr size_t digits = 3;
  static constexpr unsigned radix_bits = digit_bits;
  static constexpr unsigned cut = digit_bits / 2;

  KRONPOLY_INLINE static void split(Words x, Words* parts) {
    parts[0] = x & low_mask(cut);
    parts[1] = x >> cut;
    parts[2] = parts[0] + parts[1];
  }
  KRONPOLY_INLINE void add(size_t chain, const Words* a, const Words* b) {
    unroll<planes>([&](size_t i) KRONPOLY_INLINE {
      lows[i][chain % 2] = add_low_52(lows[i][chain % 2], a[i], b[i]);
      if (i != 0) highs[i][chain % 2] = add_high_52(highs[i][chain % 2], a[i], b[i]);
    });
  }
  KRONPOLY_INLINE void end_block() {}
  KRONPOLY_INLINE void twice() {
    unroll<2 * planes>([&](size_t i) KRONPOLY_INLINE {
      lows[i / 2][i % 2] <<= 1;
      highs[i / 2][i % 2] <<= 1;
    });
  }
  KRONPOLY_INLINE void total(Words* out) const {
    const Words bottom = lows[0][0] + lows[0][1];
    const Words top_low = lows[1][0] + lows[1][1];
    const Words top_high = highs[1][0] + highs[1][1];
    const Words cross_low = lows[2][0] + lows[2][1] - top_low - bottom;
    const Words cross_high = highs[2][0] + highs[2][1] - top_high;
    const Words first = bottom + ((cross_low & low_mask(cut)) << cut);
    const Words second =
        top_low + shift_right_signed(cross_low, cut) + (cross_high << cut) + (first >> digit_bits);
    out[0] = first & digit_mask;
    out[1] = second & digit_mask;
    out[2] = top_high + (second >> digit_bits);
  }

  Words lows[planes][2] = {};
  Words highs[planes][2] = {};
};

/// Calls use(summation) with the cheapest that holds sums of `sum_bits`; false if there is none.
template <class Use>
KRONPOLY_INLINE inline bool with_summation(unsigned residue_bits, unsigned sum_bits, Use use) {
  if (sum_bits <= digit_bits) return use(static_cast<LowHalves<1>*>(nullptr));
  if (2 * residue_bits <= digit_bits) return use(static_cast<LowHalves<2>*>(nullptr));
  if (sum_bits <= 2 * digit_bits) return use(static_cast<BothHalves<2>*>(nullptr));
  if (residue_bits <= digit_bits) return use(static_cast<BothHalves<3>*>(nullptr));
  return use(static_cast<SplitWords*>(nullptr));
}

/// The words from `Back` places before the aligned `block`. Two aligned loads serve all eight
/// shifts, where unaligned ones would each straddle two cache lines.
template <size_t Back>
KRONPOLY_INLINE inline Words load_back(const Word* block) {
  return shift_in<Back>(load(block), load(block - lane_count));
}

}  // namespace kronpoly::core::avx512
