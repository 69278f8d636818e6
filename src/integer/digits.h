// Natural numbers in radix 2^52, the digit of IFMA. They come in whole blocks of eight digits.
//
// "Columns" are digits that still hold their carries: each is a signed word.
#pragma once

#include "arith/span.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

inline constexpr unsigned digit_bits = 52;
inline constexpr size_t block_digits = 8;

/// A column of the schoolbook product adds two terms for each digit of the shorter operand, so it
/// is below 2^52 * 2 * 240. Karatsuba adds up to four of them and a carry, which stays below 2^63.
inline constexpr size_t longest_schoolbook_digits = 240;

/// The places [begin, end) of a product.
struct Places {
  size_t begin;
  size_t end;
};

/// These are null on the instruction sets without IFMA. Outputs do not overlap inputs, unless in
/// place.
struct IntegerKernels {
  /// Writes the columns in `wanted`, which are whole blocks. If they do not start at 0, the first
  /// block lacks terms from below it: as a number they are short by less than 2^(52 * 8 + 10).
  void (*schoolbook)(Word* columns, View a, View b, Places wanted);
  /// Passes the carries up, in place. What leaves the top is dropped.
  void (*carry)(Span columns);
  /// Columns a and b become the digits of a + b and a - b, modulo the radix to their size.
  void (*sum_and_difference)(Span a, Word* b);
  /// The digits of a - b, for a >= b, to the size of the longer.
  void (*difference)(Word* out, View a, View b);
  /// Karatsuba's last step. `product` holds the columns of the low product in 2 * half places and
  /// then those of the high one; `middle` is added to, or taken from, their sum. Gives digits.
  void (*add_middle)(Span product, size_t half, const Word* middle, bool subtract);
  /// A number from the mixed-radix digits of its convolution over three primes, the first in place.
  void (*limbs_from_mixed_radix)(Span limbs, const Word* second, const Word* third, Word p0,
                                 Word p1);
  void (*from_limbs)(Span digits, View limbs);
  void (*to_limbs)(Span limbs, View digits);
};
KRONPOLY_KERNEL_TABLE(IntegerKernels, digit_kernels)

/// Whether a < b, for digits or limbs. `b` has at most the size of `a`.
inline bool is_less(View a, View b) {
  for (size_t i = a.size(); i-- > 0;) {
    const Word other = i < b.size() ? b[i] : 0;
    if (a[i] != other) return a[i] < other;
  }
  return false;
}

}  // namespace kronpoly::core
