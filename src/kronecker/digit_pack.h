// Packing straight into radix 2^52, eight digits at a time. For IFMA kernel sources only.
#pragma once

#include "arith/scratch.h"
#include "integer/carry.h"
#include "kronecker/slot_kernels.h"

namespace kronpoly::core::avx512 {

inline constexpr Words lane_numbers = {0, 1, 2, 3, 4, 5, 6, 7};
inline constexpr unsigned block_bits = block_digits * digit_bits;

/// A field is the run of bits that holds one coefficient. From this width on, at most sixteen
/// fields overlap a block of digits, and at most three overlap one digit.
inline constexpr unsigned narrowest_field = 28;

/// ceil(2^52 / divisor), with which `add_high_52` divides numbers below 2^26 exactly.
constexpr Word small_reciprocal(unsigned divisor) { return digit_mask / divisor + 1; }

/// The eight coefficients from place i on, with zeros past the end.
template <bool Reversed>
KRONPOLY_INLINE inline Words coefficients_at(View f, size_t i) {
  if (i + lane_count <= f.size()) {
    return Reversed ? reverse_lanes(load(f.end() - i - lane_count)) : load(&f[i]);
  }
  if (i >= f.size()) return Words{};
  const size_t rest = f.size() - i;
  return Reversed ? pick(load_first(f.data(), rest), (rest - 1) - lane_numbers)
                  : load_first(&f[i], rest);
}

/// Deals the coefficients into Signs arrays of `count` fields, `stride` apart.
template <bool Reversed, size_t Signs>
KRONPOLY_INLINE inline void deal_fields(Word* fields, size_t stride, size_t count, View f) {
  for (size_t i = 0; i < count; i += lane_count) {
    const Words first = coefficients_at<Reversed>(f, Signs * i);
    if constexpr (Signs == 1) {
      store(fields + i, first);
    } else {
      const Words second = coefficients_at<Reversed>(f, 2 * i + lane_count);
      store(fields + i, pick(first, second, lane_numbers * 2));
      store(fields + stride + i, pick(first, second, lane_numbers * 2 + 1));
    }
  }
}

/// Joins neighbouring fields into ones of twice the width, in place.
KRONPOLY_INLINE inline void join_fields(Word* fields, size_t count, unsigned width) {
  for (size_t joined = 0; 2 * joined < count; joined += lane_count) {
    const Words first = load(fields + 2 * joined);
    const Words second =
        2 * joined + lane_count < count ? load(fields + 2 * joined + lane_count) : Words{};
    store(fields + joined, pick(first, second, lane_numbers * 2) |
                               pick(first, second, lane_numbers * 2 + 1) << width);
  }
}

/// Steps, a block of digits at a time, through the number made of fields of one width.
class FieldCursor {
 public:
  /// Field 0 starts at bit `start` < width.
  KRONPOLY_INLINE FieldCursor(unsigned width, unsigned start)
      : width_(width),
        reciprocal_(small_reciprocal(width)),
        fields_per_block_(static_cast<unsigned>(block_bits * reciprocal_ >> digit_bits)),
        first_field_(start == 0 ? 0 : -1),
        skipped_(start == 0 ? 0 : width - start) {}

  /// Gives the next block for each of Count arrays, which are `stride` apart.
  template <size_t Count>
  KRONPOLY_INLINE void next(Words* digits, const Word* fields, size_t stride) {
    const Words widths = broadcast(width_);
    const Words bit = lane_numbers * digit_bits + skipped_;
    const Words index = add_high_52(Words{}, bit, broadcast(reciprocal_));
    const Words shift = bit - mul_32(index, widths);
    unroll<Count>([&](size_t i) KRONPOLY_INLINE {
      const Words first = load(fields + i * stride + first_field_);
      const Words second = load(fields + i * stride + first_field_ + lane_count);
      digits[i] = shift_right(pick(first, second, index), shift) |
                  shift_left(pick(first, second, index + 1), widths - shift);
      if (width_ < digit_bits)
        digits[i] |= shift_left(pick(first, second, index + 2), widths + widths - shift);
      digits[i] &= digit_mask;
    });
    skipped_ += block_bits - fields_per_block_ * width_;
    const unsigned passed = skipped_ >= width_ ? 1 : 0;
    skipped_ -= passed * width_;
    first_field_ += fields_per_block_ + passed;
  }

 private:
  unsigned width_;
  Word reciprocal_;
  unsigned fields_per_block_;
  std::ptrdiff_t first_field_;
  Word skipped_;  // bits of the first field that lie below the block
};

/// `SlotKernels::evaluate`. All the values are made in one pass, which shares its index arithmetic.
template <size_t Directions, size_t Signs>
void evaluate_at(Word* values, size_t size, View f, unsigned spacing, const bool* negative) {
  // A value may run a block, and a window 16 fields, past the last field.
  constexpr size_t zeros_after = 4 * lane_count;
  size_t count = round_up(ceil_div(f.size(), Signs), lane_count);
  const size_t stride = lane_count + count + zeros_after;
  Scratch scratch;
  Word* fields = scratch.take(Directions * Signs * stride).data() + lane_count;
  deal_fields<false, Signs>(fields, stride, count, f);
  if (Directions == 2) deal_fields<true, Signs>(fields + Signs * stride, stride, count, f);
  unsigned width = Signs * spacing;
  for (; width < narrowest_field; width *= 2, count = round_up(count / 2, lane_count)) {
    for (size_t i = 0; i < Directions * Signs; ++i) join_fields(fields + i * stride, count, width);
  }
  unroll<Directions * Signs>([&](size_t i) KRONPOLY_INLINE {
    store(fields + i * stride - lane_count, Words{});
    unroll<zeros_after / lane_count>([&](size_t j) KRONPOLY_INLINE {
      store(fields + i * stride + count + j * lane_count, Words{});
    });
  });

  FieldCursor even_cursor(width, 0);
  FieldCursor odd_cursor(width, spacing);
  Carrier plus[Directions];
  Carrier minus[Directions];
  Words signs[Directions];
  unroll<Directions>([&](size_t i) KRONPOLY_INLINE { signs[i] = broadcast(-Word{negative[i]}); });
  for (Word* block = values; block != values + size; block += block_digits) {
    Words even[Directions];
    even_cursor.next<Directions>(even, fields, Signs * stride);
    if constexpr (Signs == 1) {
      unroll<Directions>([&](size_t i) KRONPOLY_INLINE { store(block + i * size, even[i]); });
    } else {
      Words odd[Directions];
      odd_cursor.next<Directions>(odd, fields + stride, Signs * stride);
      unroll<Directions>([&](size_t i) KRONPOLY_INLINE {
        store(block + 2 * i * size, plus[i](even[i] + odd[i]));
        // Complementing both terms negates their difference.
        store(block + (2 * i + 1) * size, minus[i]((even[i] ^ signs[i]) - (odd[i] ^ signs[i])));
      });
    }
  }
}

}  // namespace kronpoly::core::avx512
