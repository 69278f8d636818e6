// Moving residues into and out of big integers, in the radix that each instruction set prefers.
#pragma once

#include "arith/modulus.h"
#include "integer/digits.h"
#include "kronecker/word_points.h"

namespace kronpoly::core {

/// Where the coefficients of a product lie. With one stream, number j is `spacing` bits from bit
/// j * spacing of sources[0]. With two it is 2 * spacing bits from bit j * spacing + 1 of
/// sources[j % 2], as h(X) + h(-X) and h(X) - h(-X) hold twice the even and twice the odd terms.
/// Reads may stray `read_margin` words past either end.
struct Slots {
  const Word* sources[2];
  unsigned streams;
  unsigned spacing;

  [[nodiscard]] unsigned width() const { return streams * spacing; }
  [[nodiscard]] size_t bit(size_t j) const { return j * spacing + streams - 1; }
};
inline constexpr size_t read_margin = 32;

struct SlotKernels {
  unsigned radix_bits;
  size_t block;              ///< sizes are multiples of this
  unsigned most_bound_bits;  ///< of the coefficients that `read` and `recover` can take

  /// Writes the magnitudes of f at the points, `size` words each: at X, -X, 1/X, -1/X. The value at
  /// -X is the even terms less the odd ones, or the reverse if negative[reversed]. Needs every
  /// coefficient below X^signs.
  void (*evaluate)(Word* values, size_t size, View f, WordPoints points, const bool* negative);

  /// As `mul_digits`. Its result needs `carry`, or `sum_and_difference`, before it is read.
  Places (*multiply)(Span product, View a, View b, Places wanted);
  void (*carry)(Span product);
  void (*sum_and_difference)(Span a, Word* b);

  /// h = the coefficients from number `first` on, modulo n, from slots that do not overlap.
  void (*read)(Span h, size_t first, const Slots& slots, const Modulus& modulus);

  /// The same from h(B) and reverse(h)(B), where B = 2^width and neighbours overlap. The product
  /// has `length` coefficients. Each is at most B(B-1), so that no carry exceeds one slot. word.cpp
  /// derives the recurrence, which holds within each stream.
  void (*recover)(Span h, size_t first, size_t length, const Slots& forward, const Slots& backward,
                  const Modulus& modulus);
};

/// The kernels on 64-bit limbs take any product.
KRONPOLY_KERNEL_TABLE(SlotKernels, limb_slots)
/// Those on 52-bit digits take no product at all on the instruction sets without IFMA.
KRONPOLY_KERNEL_TABLE(SlotKernels, digit_slots)

}  // namespace kronpoly::core
