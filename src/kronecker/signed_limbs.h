// Integers of a fixed number of limbs, in two's complement.
#pragma once

#include <gmp.h>

#include "arith/span.h"

namespace kronpoly::core {

/// All ones for a word with its top bit set, else zero.
constexpr Word sign_mask(Word x) { return -(x >> 63); }

/// Fills the limbs from `filled` on with the sign of those before, or with zeros if there are none.
inline void extend_sign(Span x, size_t filled) {
  const Word sign = filled == 0 ? 0 : sign_mask(x[filled - 1]);
  for (Word& limb : x.from(filled)) limb = sign;
}

inline void negate_limbs(Span x) { mpn_neg(x.data(), x.data(), static_cast<mp_size_t>(x.size())); }

/// Replaces x by its magnitude, and returns whether it was negative.
inline bool take_sign(Span x) {
  const bool negative = sign_mask(x.back()) != 0;
  if (negative) negate_limbs(x);
  return negative;
}

/// x += y * 2^shift, or x -= y * 2^shift, for a natural y and shift < 64.
inline void add_shifted(Span x, View y, size_t shift, bool subtract) {
  const Word flip = subtract ? ~Word{0} : 0;
  Word carry = flip & 1;
  Word below = 0;
  for (size_t i = 0; i < x.size(); ++i) {
    const Word limb = i < y.size() ? y[i] : 0;
    const Word term = (limb << shift | below >> 1 >> (63 - shift)) ^ flip;
    const Word sum = x[i] + term;
    x[i] = sum + carry;
    carry = static_cast<Word>(sum < term) | static_cast<Word>(x[i] < sum);
    below = limb;
  }
}

/// (a, b) becomes (a + b, a - b).
inline void add_and_subtract(Span a, Span b) {
  const auto size = static_cast<mp_size_t>(a.size());
  mpn_sub_n(b.data(), a.data(), b.data(), size);
  mpn_add_n(a.data(), a.data(), a.data(), size);
  mpn_sub_n(a.data(), a.data(), b.data(), size);
}

inline Word bit_at(const Word* limbs, size_t bit) { return limbs[bit / 64] >> bit % 64 & 1; }

/// x = the limbs from `bit` on. Reads one limb more than that.
inline void read_limbs(Span x, const Word* limbs, size_t bit) {
  limbs += bit / 64;
  const size_t shift = bit % 64;
  for (size_t i = 0; i < x.size(); ++i)
    x[i] = limbs[i] >> shift | limbs[i + 1] << 1 << (63 - shift);
}

/// Reduces x modulo 2^width, into [0, 2^width) or, if `balanced`, [-2^width / 2, 2^width / 2).
/// Needs 0 < width < 64 x.size().
inline void keep_bits(Span x, size_t width, bool balanced) {
  const Word fill = balanced ? -bit_at(x.data(), width - 1) : 0;
  const Word kept = low_mask(width % 64);
  x[width / 64] = (x[width / 64] & kept) | (fill & ~kept);
  for (Word& limb : x.from(width / 64 + 1)) limb = fill;
}

}  // namespace kronpoly::core
