// Division by a precomputed reciprocal, a block of quotient coefficients at a time.
#pragma once

#include "poly/fixed_operand.h"

namespace kronpoly::core {

/// Borrows b, which has a degree n >= 1 and a unit for its leading coefficient.
class Divisor {
 public:
  /// For blocks of up to `block` >= 1 coefficients. With `reused`, transforms are kept if they pay.
  Divisor(View b, size_t block, bool reused, const Modulus& modulus, Storage& storage);

  /// b itself. If it is transformed, then for N >= n and for sums of two products.
  [[nodiscard]] const FixedOperand& operand() const { return b_; }
  [[nodiscard]] const Modulus& modulus() const { return modulus_; }

  /// The inverse of b's leading coefficient.
  [[nodiscard]] Word lead_inverse() const { return reciprocal_.polynomial().back(); }

  /// q = floor(top * x^n / b), for q.size() == top.size() <= block.
  void quotient_block(Span q, View top) const;

  /// As `core::div_rem`, but `a` is destroyed, and `r` may not overlap it.
  void div_rem(Span q, Span r, Span a) const;

 private:
  void subtract_multiple(Span r, View window, View q) const;

  Modulus modulus_;
  FixedOperand b_;
  FixedOperand reciprocal_;  // floor(x^(n + block - 1) / b)
};

}  // namespace kronpoly::core
