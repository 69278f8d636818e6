// Solving for a series a block at a time, so that no block is transformed twice (van der Hoeven,
// "Newton's method and FFT trading"; Harvey, "Faster algorithms for the square root and reciprocal
// of power series"). Each block is a Newton step from the first.
#pragma once

#include <vector>

#include "poly/fixed_operand.h"

namespace kronpoly::core {

/// How a series is cut into two or more blocks, and the transform that their products share.
class Blocks {
 public:
  /// For `length` >= 2 coefficients, each of which depends on fewer than `reach` before it.
  Blocks(size_t length, size_t reach, const Modulus& modulus);

  [[nodiscard]] size_t size() const { return size_; }
  [[nodiscard]] size_t count() const { return ceil_div(length_, size_); }

  /// Null if transforms do not pay. It holds the product of two blocks, and sums of them.
  [[nodiscard]] const Convolution* convolution() const {
    return convolution_ ? &*convolution_ : nullptr;
  }

  /// Borrows a block that multiplies many others.
  FixedOperand factor(View block, Scratch& scratch, const Modulus& modulus) const;

 private:
  size_t length_;
  size_t size_;
  std::optional<Convolution> convolution_;
};

/// What the known blocks of a series contribute to the next block of its product by f.
class Lookback {
 public:
  /// Borrows its arguments. f has at most the `reach` of the blocks.
  Lookback(View f, const Blocks& blocks, Scratch& scratch, const Modulus& modulus);

  /// out = the coefficients of known * f from x^known.size() on. `known` is one block at the first
  /// call, and one more at each.
  void next(Span out, View known);

 private:
  View f_;
  const Blocks& blocks_;
  const Modulus& modulus_;
  std::vector<Span> windows_;  // the spectra of blocks i and i + 1 of f together
  std::vector<Span> recent_;   // those of the known blocks, the newest first
  Span total_;
};

/// out = a / f modulo x^out.size(), given 1 / f[0].
void divide_series(Span out, View a, View f, Word first_inverse, const Modulus& modulus);

}  // namespace kronpoly::core
