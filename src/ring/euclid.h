// Euclid's remainder sequence over a ring of coefficients.
//
// An inverse costs far more than a product in these rings. So remainders are found only up to a
// unit, and the leading coefficients are tested many at once, by inverting their product.
#pragma once

#include "ring/ring.h"

namespace kronpoly::core::ring {

/// Two neighbours in a remainder sequence, or a column of the matrix that leads to them.
struct Column {
  Packed upper;
  Packed lower;
};

struct Matrix {
  Column left;
  Column right;
};

/// What a caller will read, as a set of bits. An entry of the matrix is right if both its row and
/// its column are wanted.
enum Wanted : unsigned {
  remainders = 1,
  upper_row = 2,
  lower_row = 4,
  left_column = 8,
  right_column = 16,
  whole_matrix = upper_row | lower_row | left_column | right_column,
};

/// A step takes (u, v) to (v, c (u mod v)).
struct Step {
  size_t gap;      ///< deg u - deg v
  bool is_scaled;  ///< c is the square of v's leading coefficient, and otherwise 1
};

struct History {
  std::vector<Step> steps;
  std::vector<Word> leads;  ///< of each v
};

/// Takes steps while v has at least `least_length` >= 1 coefficients, and returns their matrix.
/// Needs deg v <= deg u. `history` may be null. Throws std::domain_error unless the ring
/// `inverts_every_unit` and each divisor has a unit as its leading coefficient.
Matrix run_euclid(const Ring& ring, Column& pair, size_t least_length, unsigned wanted,
                  History* history);

}  // namespace kronpoly::core::ring
