// What Euclid's algorithm gives. polynomial.h has the conventions. Under a composite modulus, the
// leading coefficient of every divisor in the remainder sequence must be a unit.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// Writes the monic gcd, or nothing if a = b = 0, and returns its length. `out` needs room for the
/// longer operand, and may overlap both.
size_t gcd(Span out, View a, View b, const Modulus& modulus);
Poly gcd(View a, View b, const Modulus& modulus);

struct BezoutLengths {
  size_t d;
  size_t s;
  size_t t;
};

/// d = gcd(a, b) = s * a + t * b, with Euclid's cofactors; s = 1 if a = b = 0. Each output needs
/// room for max(a.size(), b.size(), 1) words and may overlap the operands. Only the lengths that
/// are returned are written. An empty `t` is not computed.
BezoutLengths xgcd(Span d, Span s, Span t, View a, View b, const Modulus& modulus);

/// 0 if an operand is zero, and 1 for two nonzero constants.
Word resultant(View a, View b, const Modulus& modulus);

struct PolyMatrix {
  Poly entry[2][2];
};

/// Replaces (u, v) by (v, u mod v) until v is zero or its degree is at least `reduction` below that
/// of the first u. Returns the matrix that takes the old column (u, v) to the new one.
PolyMatrix half_gcd(Poly& u, Poly& v, size_t reduction, const Modulus& modulus);

/// A monic polynomial of least degree that generates the first 2 * degree_bound terms. There is
/// only one if its degree is within the bound. Throws if there are fewer terms.
Poly minimal_recurrence(View sequence, size_t degree_bound, const Modulus& modulus);

}  // namespace kronpoly::core
