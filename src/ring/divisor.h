// Division over a ring of coefficients. A divisor has no leading zeros, and its leading coefficient
// is inverted: the errors are those of `Ring::invert`.
#pragma once

#include "ring/sparse.h"

namespace kronpoly::core::ring {

/// Either result may be null, and neither may be an operand. Throws std::domain_error if f is zero.
void divide(const Ring& ring, Packed* quotient, Packed* remainder, View a, View f);

/// A polynomial f of degree n >= 1, with what divides by it. It borrows the ring.
class Divisor {
 public:
  /// Quotients are found `block` >= 1 coefficients at a time. `frame` is as for a Storage.
  Divisor(const Ring& ring, View f, size_t block, Scratch* frame);

  /// One for products: its block is the quotient of a product of remainders.
  Divisor(const Ring& ring, View f, Scratch* frame)
      : Divisor(ring, f, std::max<size_t>(ring.length(f), 3) - 2, frame) {}

  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] size_t degree() const { return degree_; }

  /// As the function above.
  void divide(Packed* quotient, Packed* remainder, View a) const;

  [[nodiscard]] Packed remainder(View a) const {
    Packed rest;
    divide(nullptr, &rest, a);
    return rest;
  }

 private:
  friend class FixedFactor;

  /// quotient = the top length(quotient) coefficients of a times a reversed series, reversed. The
  /// series comes as its image for `quotients_`, or as itself if that is null.
  void top_product(Span quotient, View a, View series, const Products* products) const;

  /// Divides the n + length(quotient) coefficients of `window`, and leaves the remainder at their
  /// start if `reduces`.
  void divide_block(Span quotient, Span window, bool reduces) const;

  const Ring& ring_;
  size_t degree_;
  size_t block_;
  std::optional<SparseDivisor> sparse_;  // if it is there, nothing below is used
  Storage storage_;
  std::unique_ptr<Products> quotients_;
  std::unique_ptr<Products> remainders_;
  View inverse_;  // of f reversed, as a series
  View inverse_image_;
  View negated_;  // -f
  View negated_image_;
};

/// A remainder b, with what multiplies by it modulo f in about half the time: floor(b X^(n-1) / f),
/// as in Shoup's product of words. It borrows a divisor that was made for products.
class FixedFactor {
 public:
  FixedFactor(const Divisor& divisor, View b, Scratch* frame);

  /// a * b modulo f, for a remainder a.
  [[nodiscard]] Packed mul(View a) const;

 private:
  const Divisor& divisor_;
  Storage storage_;
  View factor_;
  View factor_image_;  // empty if b is too short to gain, or f is sparse
  View scaled_image_;
};

}  // namespace kronpoly::core::ring
