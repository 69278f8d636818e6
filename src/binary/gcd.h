// What Euclid's algorithm gives modulo 2, on packed bits. polynomial.h has the conventions, but
// here an output may overlap the operands.
#pragma once

#include "binary/polynomial.h"

namespace kronpoly::core::binary {

/// d = gcd(a, b) = s * a + t * b, with Euclid's cofactors; s = 1 if a = b = 0. A cofactor whose
/// output is empty is not computed. No result needs more than max(a.size(), b.size(), 1) words.
void xgcd(Span d, Span s, Span t, View a, View b);

Bits gcd(View a, View b);

/// Tells whether a is a unit modulo f, which has a higher degree. `out` is then its inverse, and
/// otherwise their gcd.
bool invert(Span out, View a, View f);

struct BitsMatrix {
  Bits entry[2][2];
};

/// Replaces (u, v) by (v, u mod v) until v has a length of at most `goal`. Returns the matrix that
/// takes the old column (u, v) to the new one.
BitsMatrix half_gcd(Bits& u, Bits& v, size_t goal);

}  // namespace kronpoly::core::binary
