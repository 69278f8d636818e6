// Kernels for polynomials modulo 2. In packed form, bit j of word i is coefficient 64 i + j.
#pragma once

#include "arith/span.h"
#include "simd/dispatch.h"
#include "tuning/binary.h"

namespace kronpoly::core {

/// Packed products on one unit. Lengths are positive multiples of `width`, `h` has those of both
/// operands together, and nothing overlaps.
struct CarrylessKernels {
  CarrylessUnit unit;
  size_t width;

  /// Needs a.size() >= b.size(), and `karatsuba_work(a.size(), width)` words of work.
  void (*karatsuba)(Word* h, View a, View b, Word* work);

  /// Needs `transform_points(a.size() + b.size(), width)`, and three times so many words of work.
  void (*transform)(Word* h, View a, View b, size_t points, Word* work);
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
