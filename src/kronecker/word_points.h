// What the two layouts of a substitution's integers share.
#pragma once

#include "arith/span.h"

namespace kronpoly::core {

/// X = 2^spacing; with two signs also -X; with two directions also their reciprocals.
struct WordPoints {
  unsigned directions;
  unsigned signs;
  unsigned spacing;

  [[nodiscard]] constexpr unsigned count() const { return directions * signs; }
  /// The bits that a coefficient of the product has to itself, once the signs are separated.
  [[nodiscard]] constexpr unsigned slot_width() const { return signs * spacing; }
};

/// A polynomial at the points. The values at the reciprocals are those of the reversed polynomial.
struct WordValues {
  View words;        ///< as the layout has them
  size_t length;     ///< of the polynomial
  bool negative[2];  ///< at -X and at -1/X, where the layout keeps only magnitudes
};

}  // namespace kronpoly::core
