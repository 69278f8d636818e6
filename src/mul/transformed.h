// Slices of a product by the NTT.
#pragma once

#include "arith/scratch.h"
#include "ntt/convolution.h"

namespace kronpoly::core {

/// `mul_slice` for operands that are not empty and a slice inside the product.
void mul_by_ntt(Span h, View shorter, View longer, size_t first, const Modulus& modulus);

/// One transform of g, which multiplies an operand of any length a piece at a time.
class TransformedOperand {
 public:
  /// The transform that is cheapest for `outputs` coefficients of products by g.
  static Convolution convolution_for(size_t g_length, size_t outputs, const Modulus& modulus);

  /// Borrows `spectrum`, which has `convolution.spectrum_size()` words.
  TransformedOperand(Convolution convolution, Span spectrum, View g);

  /// h = the coefficients of f * g from x^first on; it may not pass the product's end.
  void mul_slice(Span h, View f, size_t first) const;

 private:
  Convolution convolution_;
  View spectrum_;
  size_t g_length_;
};

}  // namespace kronpoly::core
