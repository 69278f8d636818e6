// Powers and composition modulo a polynomial, on packed bits. polynomial.h has the conventions. The
// divisor was made for products, and an output has its `size()` words, which may be an operand's.
#pragma once

#include "binary/divisor.h"

namespace kronpoly::core::binary {

/// out = base^exponent, for a base of any degree and the limbs of an exponent. With x for the base
/// it costs only the squares.
void power(Word* out, View base, View exponent, const Divisor& divisor);

/// The remainders of h^0, ..., h^m, for Brent and Kung's composition. It borrows the divisor.
class PowerTable {
 public:
  /// h has any degree, and m >= 1. `frame` is as for a Storage.
  PowerTable(const Divisor& divisor, View h, size_t m, Scratch* frame = nullptr);

  /// out = g(h), in about length_of(g) / m products.
  void compose(Word* out, View g) const;

 private:
  [[nodiscard]] Span power(size_t exponent) const {
    return powers_.slice(exponent * divisor_->size(), divisor_->size());
  }

  const Divisor* divisor_;
  size_t m_;
  Storage storage_;
  Span powers_;
};

/// The m that takes the fewest products to compose polynomials of so many coefficients in all.
size_t best_power_count(size_t total_length);

/// out = g(h), for g and h of any degree.
void compose(Word* out, View g, View h, const Divisor& divisor);

}  // namespace kronpoly::core::binary
