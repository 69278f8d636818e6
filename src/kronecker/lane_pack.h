// Evaluation at four points by one stream of instructions. For kernel sources with quads only.
#pragma once

#include "kronecker/lane_kernels.h"
#include "simd/lanes.h"
#include "simd/quads.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// Writes the pairs (f[k], f[length - 1 - k]), or (f[k], f[k]) for one direction. Zeros fill two
/// pairs before them, and at least 4 + 2 * ahead after.
KRONPOLY_INLINE inline void pair_with_reverse(Word* pairs, View f, bool reversed, size_t ahead) {
  Words zero{};
  pin(zero);
  store(pairs - quad, zero);
  for (size_t i = 0; i < ahead + 2; ++i) store(pairs + 2 * f.size() + quad * i, zero);
  const auto put = [&](size_t k) KRONPOLY_INLINE {
    const Words first = permute<0, 2, 1, 3>(load(&f[k]));
    const Words second = reversed ? permute<3, 1, 2, 0>(load(f.end() - quad - k)) : first;
    store(pairs + 2 * k, interleave_even(first, second));
    store(pairs + 2 * k + quad, interleave_odd(first, second));
  };
  if (f.size() >= quad) {
    for (size_t k = 0; k + quad < f.size(); k += quad) put(k);
    return put(f.size() - quad);
  }
  for (size_t k = 0; k < f.size(); ++k) {
    pairs[2 * k] = f[k];
    pairs[2 * k + 1] = reversed ? f[f.size() - 1 - k] : f[k];
  }
}

/// Coefficients are below X^2, so those of one parity do not overlap, and two digits of their sum
/// are a few of them shifted into place. A vector holds both parities in both directions.
/// `Ahead` is the number of vectors that start above a place and reach its two digits, or 0 for
/// any.
template <size_t Ahead>
void evaluate_digits(Span digits, View f, LaneFormat format, size_t ahead) {
  const Word spacing = format.points.spacing;
  const Word bits = format.digit_bits;
  // The last digits start below (length + 3) * spacing.
  Word* const pairs = digits.end() + quad;
  pair_with_reverse(pairs, f, format.points.directions == 2, ahead);

  static constexpr Words all_flips[2][3] = {{}, {{}, {0, 0, ~Word{0}, ~Word{0}}, {}}};
  const Words* const flips = all_flips[format.points.signs - 1];
  const Words half = broadcast(Word{1} << (bits - 1));
  const Words digit_mask = broadcast(low_mask(format.digit_bits));
  const Words both_mask = broadcast(low_mask(2 * format.digit_bits));
  // Adding R/2 to each digit, and taking it off again, balances it. A sum is above -R^2 and below
  // 2 R^2, so the carry is at least -2; it is kept 2 too great, and all stays in [0, 2^63).
  const Words lift = half + (half << bits) + ((Word{2} << 2 * bits) - 2) - flips[1];
  Words carry = broadcast(2);
  const Word reciprocal = lane_tables.reciprocals[spacing];
  for (size_t i = 0, place = 0; i < digits.size(); i += 2 * quad, place += 2 * bits) {
    const size_t k = place * reciprocal >> LaneTables::point;
    const Words past = broadcast(lane_tables.identity[place - k * spacing]);
    Words terms = shift_right(load(pairs + 2 * k - 2), past + Words{spacing, spacing, 0, 0});
    Words offset = Words{spacing, spacing, 2 * spacing, 2 * spacing} - past;
#pragma GCC unroll 4
    for (size_t t = 0; t < (Ahead == 0 ? ahead : Ahead); ++t, offset += 2 * spacing) {
      terms |= shift_left(load(pairs + 2 * k + 2 + quad * t), offset);
    }
    terms &= both_mask;

    // Lanes 2 and 3 have the parity of k. They become the even terms less the odd.
    const Words values = (terms ^ flips[k % 2]) + (permute<2, 3, 0, 1>(terms) ^ flips[k % 2 + 1]);
    const Words sum = (values + lift) + carry;
    carry = shift_right(sum, broadcast(2 * bits));
    store(&digits[i], (sum & digit_mask) - half);
    store(&digits[i + quad], (shift_right(sum, broadcast(bits)) & digit_mask) - half);
  }
}

inline void evaluate_on_lanes(Span digits, View f, LaneFormat format) {
  static constexpr decltype(&evaluate_digits<0>) by_ahead[] = {
      evaluate_digits<0>, evaluate_digits<1>, evaluate_digits<2>, evaluate_digits<3>,
      evaluate_digits<4>};
  const unsigned spacing = format.points.spacing;
  const size_t ahead = lane_tables.divide(format.digit_bits + spacing - 1, spacing);
  by_ahead[ahead <= 4 ? ahead : 0](digits, f, format, ahead);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
