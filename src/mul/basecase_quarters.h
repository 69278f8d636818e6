// How the base case sums its terms for small moduli: four to a word, by 16-bit multiply-adds.
// basecase_ifma.h has the contracts. For vector kernel sources only.
#pragma once

#include "arith/word.h"
#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

struct Quarters {
  static constexpr size_t planes = 1;
  static constexpr size_t digits = 1;
  static constexpr size_t terms_per_add = 4;

  static constexpr bool holds(unsigned residue_bits, unsigned sum_bits) {
    return residue_bits <= 15 && sum_bits <= 32;
  }

  /// Each word of `x` and the three before it. The two operands take them in opposite orders.
  template <bool Ascending>
  KRONPOLY_INLINE static Words join(Words x, Words previous) {
    Words joined{};
    unroll<terms_per_add>([&](auto back) KRONPOLY_INLINE {
      joined |= shift_in<decltype(back)::value>(x, previous) << 16 * (Ascending ? 3 - back : back);
    });
    return joined;
  }

  KRONPOLY_INLINE void add(size_t chain, const Words* a, const Words* b) {
    chains[chain % 2] += mul_add_16(a[0], b[0]);
  }
  KRONPOLY_INLINE void end_block() {}
  KRONPOLY_INLINE void total(Words* out) const {
    const Words halves = chains[0] + chains[1];
    out[0] = (halves & low_mask(32)) + (halves >> 32);
  }

  Words chains[2] = {};
};

#if defined(KRONPOLY_HAS_QUADS)
template <size_t Back>
KRONPOLY_INLINE inline Words load_back(const Word* block) {
  return load(block - Back);
}
#endif

}  // namespace kronpoly::core::KRONPOLY_TARGET
