// Packing straight into radix 2^52, eight digits at a time. For IFMA kernel sources only.
#pragma once

#include "arith/scratch.h"
#include "integer/carry.h"
#include "kronecker/word_kernels.h"

namespace kronpoly::core::avx512 {

inline constexpr Words lane_numbers = {0, 1, 2, 3, 4, 5, 6, 7};
inline constexpr unsigned block_bits = block_digits * digit_bits;

/// From this width, the fields that meet a block are among sixteen, and a digit meets only three.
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

/// Copies the chosen coefficients next to each other, and returns how many words it wrote.
template <bool Reversed>
KRONPOLY_INLINE inline size_t gather_fields(Word* fields, const Coefficients& f) {
  const View polynomial = f.polynomial;
  size_t count = 0;
  if (f.stride == 1) {
    for (; count < polynomial.size(); count += lane_count)
      store(fields + count, coefficients_at<Reversed>(polynomial, count));
    return count;
  }
  const Words chosen = lane_numbers * 2 + f.first;
  for (; 2 * count < polynomial.size(); count += lane_count) {
    store(fields + count,
          pick(coefficients_at<Reversed>(polynomial, 2 * count),
               coefficients_at<Reversed>(polynomial, 2 * count + lane_count), chosen));
  }
  return count;
}

/// Joins neighbouring fields into ones of twice the width, in place, and returns the new count.
KRONPOLY_INLINE inline size_t join_fields(Word* fields, size_t count, unsigned width) {
  size_t joined = 0;
  for (; 2 * joined < count; joined += lane_count) {
    const Words first = load(fields + 2 * joined);
    const Words second =
        2 * joined + lane_count < count ? load(fields + 2 * joined + lane_count) : Words{};
    store(fields + joined, pick(first, second, lane_numbers * 2) |
                               pick(first, second, lane_numbers * 2 + 1) << width);
  }
  return joined;
}

inline void pack(Span value, const Coefficients& f, unsigned spacing) {
  // The value may run a block, and a window 16 fields, past the last field.
  constexpr size_t zeros_after = 4 * lane_count;
  Scratch scratch;
  Word* fields =
      scratch.take(f.polynomial.size() + 2 * lane_count + zeros_after).data() + lane_count;
  size_t count = f.reversed ? gather_fields<true>(fields, f) : gather_fields<false>(fields, f);
  unsigned width = f.stride * spacing;
  for (; width < narrowest_field; width *= 2) count = join_fields(fields, count, width);
  store(fields - lane_count, Words{});
  unroll<zeros_after / lane_count>(
      [&](size_t i) KRONPOLY_INLINE { store(fields + count + i * lane_count, Words{}); });

  // A block starts `skipped` bits into the field at `window`.
  const Word* window = fields - f.first;
  unsigned skipped = f.first * (width - spacing);
  const Words widths = broadcast(width);
  const Words reciprocal = broadcast(small_reciprocal(width));
  const unsigned fields_per_block = block_bits / width;
  const unsigned bits_left_over = block_bits % width;
  for (size_t i = 0; i < value.size(); i += block_digits) {
    const Words bit = lane_numbers * digit_bits + skipped;
    const Words index = add_high_52(Words{}, bit, reciprocal);
    const Words shift = bit - mul_32(index, widths);
    const Words first = load(window);
    const Words second = load(window + lane_count);
    Words digits = shift_right(pick(first, second, index), shift) |
                   shift_left(pick(first, second, index + 1), widths - shift);
    if (width < digit_bits)
      digits |= shift_left(pick(first, second, index + 2), widths + widths - shift);
    store(&value[i], digits & digit_mask);

    skipped += bits_left_over;
    const unsigned passed = skipped >= width ? 1 : 0;
    skipped -= passed * width;
    window += fields_per_block + passed;
  }
}

}  // namespace kronpoly::core::avx512
