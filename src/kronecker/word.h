// Section 3 of Harvey, "Faster polynomial multiplication via multipoint Kronecker substitution",
// over Z/nZ: evaluate at X = 2^spacing, at -X and at their reciprocals; multiply the integers; read
// the coefficients off the products.
#pragma once

#include "kronecker/lane_layout.h"
#include "kronecker/serial_layout.h"

namespace kronpoly::core {

using arrays::Method;

class Substitution {
 public:
  using Values = WordValues;

  /// `variant` is one of the four. It serves products whose shorter operand has at most `terms`,
  /// and whose longer one has at least as many.
  Substitution(Method variant, size_t terms, const Modulus& modulus);

  /// `storage` has `storage_size(f.size())` words, and `f` is not empty. On lanes its length is at
  /// most `greatest_lane_length`.
  [[nodiscard]] size_t storage_size(size_t length) const;
  [[nodiscard]] Values evaluate(Word* storage, View f) const;

  /// h = the coefficients of the product from x^first on; it may not pass the product's end.
  void multiply(Span h, const Values& f, const Values& g, size_t first) const;

  /// The number of bits between neighbouring coefficients of an operand.
  [[nodiscard]] unsigned spacing() const { return points_.spacing; }

  /// Whether each point has a lane of a vector. Then a slice costs as much as the whole product.
  [[nodiscard]] bool on_lanes() const { return lanes_.usable(); }

 private:
  Modulus modulus_;
  WordPoints points_;
  LaneLayout lanes_;
  SerialLayout serial_;
};

/// `mul_slice` by one variant, for operands that are not empty and a slice inside the product.
void mul_by_substitution(Method variant, Span h, View f, View g, size_t first,
                         const Modulus& modulus);

/// The same, where `g` is already evaluated.
void mul_by_values(const Substitution& substitution, Span h, View f, const WordValues& g,
                   size_t first, const Modulus& modulus);

}  // namespace kronpoly::core
