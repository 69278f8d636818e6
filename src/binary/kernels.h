// Kernels for polynomials modulo 2. In packed form, bit j of word i is coefficient 64 i + j.
#pragma once

#include "arith/span.h"
#include "simd/dispatch.h"
#include "tuning/binary.h"

namespace kronpoly::core {

/// Operands of up to so many words have straight-line code. It covers the field of 571 bits.
inline constexpr size_t most_short_words = 9;

/// The modulus x^degree + tail. `reciprocal` is as `binary::reciprocal` writes it. Both arrays are
/// as long as a remainder.
struct ShortModulus {
  size_t degree;
  const Word* tail;
  const Word* reciprocal;
};

/// Work on operands of one size. A product has twice their words, and overlaps none of them.
struct ShortKernels {
  void (*mul)(Word* h, const Word* a, const Word* b);
  void (*square)(Word* h, const Word* a);

  /// `a` has the size of a product, and at most twice the bits of a remainder.
  void (*reduce)(Word* out, const Word* a, const ShortModulus& modulus);
};

/// A remainder of Euclid's algorithm and its cofactors. Lengths count bits. Each array is zero from
/// its length on, and has room for a whole number of eight words.
struct PackedRow {
  Word* remainder;
  size_t length;  ///< without leading zeros
  Word* cofactors[2];
};

/// Two neighbours in a remainder sequence, with u.length >= v.length.
struct PackedRows {
  PackedRow u, v;
  size_t cofactor_count;
  size_t cofactor_length;  ///< at least that of each
};

/// The top word of two remainders decides quotients whose degrees sum to this.
inline constexpr size_t word_quotient_degree = 31;

/// Work on one unit. Unless a contract says otherwise, nothing overlaps.
struct CarrylessKernels {
  CarrylessUnit unit;
  size_t width;

  // In the next two, lengths are positive multiples of `width`, and `h` has both together.

  /// Needs a.size() >= b.size(), and `karatsuba_work(a.size(), width)` words of work.
  void (*karatsuba)(Word* h, View a, View b, Word* work);

  /// Needs `transform_points(a.size() + b.size(), width)`, and three times so many words of work.
  void (*transform)(Word* h, View a, View b, size_t points, Word* work);

  /// h = the words of a * b from `first` on, one at a time. Needs operands that are not empty.
  void (*mul_short)(Span h, View a, View b, size_t first);

  /// Adds a * factor to the a.size() + 1 words of `h`.
  void (*add_multiple)(Word* h, View a, Word factor);

  /// Writes 2 a.size() words.
  void (*square)(Word* h, View a);

  /// Adds a * x^shift to the a.size() + 1 words of `h`, for 0 < shift < 64.
  void (*add_shifted)(Word* h, View a, unsigned shift);

  /// h = a / x^shift, for 0 < shift < 64. Reads h.size() + 1 words, which may start at `h`.
  void (*shift_down)(Span h, const Word* a, unsigned shift);

  /// floor(x^128 / (x^64 + low)), less its leading term.
  Word (*reciprocal)(Word low);

  /// Finds `quotient` from the top, a word at a time, and takes its multiple of the tail from `a`.
  /// Bits of `a` from x^degree on are spoilt. `a` runs on to bit degree + 64 quotient.size(), and
  /// one word further. `inverse` is the top word of the reciprocal.
  void (*divide)(Span quotient, Word* a, size_t degree, View tail, Word inverse);

  /// Replaces (u, v) by (v, u mod v) until v.length <= goal, or until the next quotient has a
  /// degree above `word_quotient_degree`.
  void (*euclid)(PackedRows& rows, size_t goal);

  /// For operands of 1, 2, ..., `most_short_words` words.
  const ShortKernels* by_size;
};

/// A level on n words keeps 4 m, and passes on m <= n / 2 + width. So the m's of fewer than
/// bit_length(n) levels sum to at most n + 2 width bit_length(n).
constexpr size_t karatsuba_work(size_t longer, size_t width) {
  return 4 * (longer + 2 * width * bit_length(longer));
}

/// A point for every 32 bits of the product, and at least 16 vectors: a quarter of the least
/// node above the lanes is then a whole vector.
constexpr size_t transform_points(size_t product_words, size_t width) {
  return size_t{1} << bit_length((2 * product_words - 1) | (16 * width - 1));
}

struct BinaryKernels {
  /// Packs coefficients that are all 0 or 1, and fills the rest of `bits` with zeros.
  void (*pack)(Span bits, View f);

  /// h = the packed coefficients from `first` on.
  void (*unpack)(Span h, const Word* bits, size_t first);

  /// On x86 vectors, the first needs PCLMUL and the second VPCLMULQDQ. On NEON both need PMULL.
  CarrylessKernels narrow;
  CarrylessKernels wide;
};
KRONPOLY_KERNEL_TABLE(BinaryKernels, binary_kernels)

}  // namespace kronpoly::core
