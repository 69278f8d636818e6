// The evaluation points of each substitution.
#pragma once

#include <kronpoly/kronecker/variant.h>

#include "arith/word.h"

namespace kronpoly::core {

using kronecker::Variant;

/// The points are w X, for each w with w^order = 1, and with two directions also w / X.
struct Points {
  size_t order;
  size_t directions;
  size_t products_per_direction;

  /// How many neighbouring coefficients of a product may overlap, and still be told apart.
  [[nodiscard]] constexpr size_t count() const { return order * directions; }
  [[nodiscard]] constexpr size_t products() const { return products_per_direction * directions; }
};

/// For any variant but `automatic`.
constexpr Points points_of(Variant variant) {
  constexpr Points table[] = {{1, 1, 1}, {1, 2, 1}, {2, 1, 2}, {2, 2, 2}, {4, 1, 5}, {6, 1, 8}};
  return table[static_cast<size_t>(variant) - static_cast<size_t>(Variant::standard)];
}

}  // namespace kronpoly::core
