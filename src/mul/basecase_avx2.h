// How the base case sums its terms on AVX2. basecase_ifma.h has the contracts.
#pragma once

#include "arith/reducer.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr unsigned widest_with_few_terms = 29;

/// The summation for sums that fit a word.
template <size_t Digits>
struct WholeWords {
  static constexpr size_t planes = 1;
  static constexpr size_t digits = Digits;
  static constexpr unsigned radix_bits = 32;

  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  KRONPOLY_INLINE void add(size_t chain, const Words* a, const Words* b) {
    sums[chain] += mul_32(a[0], b[0]);
  }
  KRONPOLY_INLINE void end_block() {}
  KRONPOLY_INLINE void twice() {
    unroll<lane_count>([&](size_t i) KRONPOLY_INLINE { sums[i] += sums[i]; });
  }
  KRONPOLY_INLINE void total(Words* out) const {
    const Words sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    out[0] = Digits == 1 ? sum : sum & low_mask(radix_bits);
    if constexpr (Digits == 2) out[1] = sum >> radix_bits;
  }

  Words sums[lane_count] = {};
};

/// A long sum of products of 31-bit numbers, as low + 2^30 high. A block of four fits a word.
class LongSum {
 public:
  static constexpr unsigned cut = 30;

  KRONPOLY_INLINE void add(Words a, Words b) { block_ += mul_32(a, b); }
  KRONPOLY_INLINE void end_block() {
    wrapped_ += block_;
    high_ += block_ >> cut;
    block_ = Words{};
  }
  KRONPOLY_INLINE void twice() {
    wrapped_ += wrapped_;
    high_ += high_;
  }
  [[nodiscard]] KRONPOLY_INLINE Words low() const { return wrapped_ - (high_ << cut); }
  [[nodiscard]] KRONPOLY_INLINE Words high() const { return high_; }

 private:
  Words block_{};
  Words wrapped_{};
  Words high_{};
};

/// The summation for residues of at most 31 bits.
struct HalfWords {
  static constexpr size_t planes = 1;
  static constexpr size_t digits = 2;
  static constexpr unsigned radix_bits = LongSum::cut;

  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  KRONPOLY_INLINE void add(size_t /*chain*/, const Words* a, const Words* b) {
    sum.add(a[0], b[0]);
  }
  KRONPOLY_INLINE void end_block() { sum.end_block(); }
  KRONPOLY_INLINE void twice() { sum.twice(); }
  KRONPOLY_INLINE void total(Words* out) const {
    out[0] = sum.low();
    out[1] = sum.high();
  }

  LongSum sum;
};

/// The summation for residues of at most 60 bits, by Karatsuba on x = x0 + 2^30 x1.
struct SplitWords {
  static constexpr size_t planes = 3;
  static constexpr size_t digits = 3;
  static constexpr unsigned cut = LongSum::cut;
  static constexpr unsigned radix_bits = cut * 3 / 2;

  KRONPOLY_INLINE static void split(Words x, Words* parts) {
    parts[0] = x & low_mask(cut);
    parts[1] = x >> cut;
    parts[2] = parts[0] + parts[1];
  }
  KRONPOLY_INLINE void add(size_t /*chain*/, const Words* a, const Words* b) {
    unroll<planes>([&](size_t i) KRONPOLY_INLINE { sums[i].add(a[i], b[i]); });
  }
  KRONPOLY_INLINE void end_block() {
    unroll<planes>([&](size_t i) KRONPOLY_INLINE { sums[i].end_block(); });
  }
  KRONPOLY_INLINE void twice() {
    unroll<planes>([&](size_t i) KRONPOLY_INLINE { sums[i].twice(); });
  }
  /// Of the four columns in radix 2^30, all below 2^44, only the second can be negative. It is
  /// lifted by 2^45, which its carry into the third gives back.
  KRONPOLY_INLINE void total(Words* out) const {
    constexpr Word lift = Word{1} << radix_bits;
    const Words second = sums[0].high() + (sums[2].low() - sums[1].low() - sums[0].low()) + lift;
    const Words third = (sums[2].high() - sums[1].high() - sums[0].high()) + sums[1].low() +
                        (second >> cut) - (lift >> cut);
    out[0] = sums[0].low() + ((second & low_mask(cut / 2)) << cut);
    out[1] = (second >> cut / 2 & low_mask(cut / 2)) + ((third & low_mask(cut)) << cut / 2);
    out[2] = sums[1].high() + (third >> cut);
  }

  LongSum sums[planes];
};

template <class Use>
KRONPOLY_INLINE inline bool with_summation(unsigned residue_bits, unsigned sum_bits, Use use) {
  if (sum_bits <= reducer_digit_bits) return use(static_cast<WholeWords<1>*>(nullptr));
  if (sum_bits <= 64) return use(static_cast<WholeWords<2>*>(nullptr));
  if (residue_bits <= 31) return use(static_cast<HalfWords*>(nullptr));
  return residue_bits <= 60 && use(static_cast<SplitWords*>(nullptr));
}

template <size_t Back>
KRONPOLY_INLINE inline Words load_back(const Word* block) {
  return load(block - Back);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
