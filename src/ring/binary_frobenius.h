// What repeated squaring gives modulo a polynomial over GF(2^k).
#pragma once

#include <optional>

#include "ring/binary_extension.h"
#include "ring/divisor.h"

namespace kronpoly::core::ring {

/// Squares modulo a polynomial f of degree n >= 1. They are linear in the squares of the
/// coefficients, so up to some degree a table of the X^(2i) modulo f beats a division. It borrows
/// the ring, and throws as a `Divisor` does.
class Squarer {
 public:
  /// For about `uses` squares. `frame` is as for a Storage.
  Squarer(const BinaryExtension& ring, View f, size_t uses, Scratch* frame);

  /// Both have n coefficients, and may be one array.
  void square(Span out, View a) const;

 private:
  const BinaryExtension& ring_;
  Storage storage_;
  std::optional<Divisor> divisor_;      // if it is there, the table is not
  std::vector<ShiftedElements> table_;  // X^(2i) modulo f, for each i < n with 2i >= n
};

/// X^(2^k) modulo f, which has a positive degree.
Packed frobenius(const BinaryExtension& ring, View f);

/// The roots of a monic f over a field, in no set order, if f has as many distinct ones as its
/// degree.
std::optional<std::vector<Word>> distinct_roots(const BinaryExtension& field, View f);

}  // namespace kronpoly::core::ring
