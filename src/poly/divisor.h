// Division by a precomputed reciprocal, a block of quotient coefficients at a time; or by the
// terms of the divisor, if it has few.
#pragma once

#include "poly/fixed_operand.h"
#include "poly/sparse_divisor.h"

namespace kronpoly::core {

/// Borrows b, which has a degree n >= 1 and a unit for its leading coefficient.
class Divisor {
 public:
  /// For blocks of up to `block` >= 1 coefficients. With `reused`, transforms are kept if they pay.
  Divisor(View b, Word lead_inverse, size_t block, bool reused, const Modulus& modulus,
          Storage& storage);

  /// b itself. If it is transformed, then for N >= n and for sums of two products.
  [[nodiscard]] const FixedOperand& operand() const { return b_; }
  [[nodiscard]] const Modulus& modulus() const { return modulus_; }

  /// The inverse of b's leading coefficient.
  [[nodiscard]] Word lead_inverse() const { return lead_inverse_; }

  /// Null unless b is taken by its terms. It is then not transformed.
  [[nodiscard]] const SparseDivisor* sparse() const { return sparse_ ? &*sparse_ : nullptr; }

  /// q = floor(top * x^n / b), for q.size() == top.size() <= block.
  void quotient_block(Span q, View top) const;

  /// As `core::div_rem`, for an `a` that is longer than n.
  void div_rem(Span q, Span r, View a) const;

 private:
  void subtract_multiple(Span r, View window, View q) const;

  Modulus modulus_;
  Word lead_inverse_;
  std::optional<SparseDivisor> sparse_;
  FixedOperand b_;
  FixedOperand reciprocal_;  // floor(x^(n + block - 1) / b)
};

}  // namespace kronpoly::core
