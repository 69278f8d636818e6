// The product by the definition, with one reduction for each coefficient.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// Sums of this many terms leave every accumulator its headroom.
inline constexpr size_t most_basecase_terms = 1024;

/// Up to this many terms, `mul_by_words` runs without an inner loop.
inline constexpr size_t most_weighed_terms = 4;

/// The longest operands of `try_mul_short`.
inline constexpr size_t longest_short_product = 32;

struct BasecaseKernels {
  /// As `mul_basecase`, for shorter.size() <= most_basecase_terms.
  void (*mul)(Span h, View shorter, View longer, size_t first, const Modulus& modulus);
  /// As its namesake in tiny.h, for operands that are not empty. It may be null.
  bool (*try_mul_short)(Word* h, View f, View g, const Modulus& modulus);
};
KRONPOLY_KERNEL_TABLE(BasecaseKernels, basecase_kernels)

/// `mul_slice` for operands that are not empty and a slice inside the product.
void mul_basecase(Span h, View shorter, View longer, size_t first, const Modulus& modulus);

/// The same without vectors, which is faster for a handful of terms.
void mul_by_words(Span h, View shorter, View longer, size_t first, const Modulus& modulus);

}  // namespace kronpoly::core
