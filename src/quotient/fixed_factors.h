// Sums of products by a fixed list of polynomials, with one backward transform for a whole sum.
#pragma once

#include "linear/matrix.h"
#include "poly/fixed_operand.h"

namespace kronpoly::core {

/// The rows of a borrowed matrix, which are the polynomials, and their spectra if those pay.
class FixedFactors {
 public:
  FixedFactors() = default;
  FixedFactors(MatrixView rows, const Modulus& modulus, Storage& storage);

  /// The greatest count, up to `wanted` >= 1, whose sums need no more primes than one product does.
  static size_t cheap_count(size_t wanted, size_t length, const Modulus& modulus);

  [[nodiscard]] size_t count() const { return rows_.rows; }

  /// out = the sum of others.row(i) * row i, for 1 to count() others of the same length.
  /// out.size() is the length of such a product.
  void sum_products(Span out, MatrixView others, const Modulus& modulus) const;

 private:
  MatrixView rows_{};
  std::optional<Convolution> convolution_;
  MatrixSpan spectra_{};
};

}  // namespace kronpoly::core
