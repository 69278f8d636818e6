// Euclid's algorithm and its relatives over a ring of coefficients. All throw std::domain_error as
// `run_euclid` does. Inputs may have leading zeros.
#pragma once

#include "ring/euclid.h"

namespace kronpoly::core::ring {

/// The monic gcd, or zero if both are. Of two operands of one degree, a is the first divisor.
Packed gcd(const Ring& ring, View a, View b);

// In the rest, b is the first divisor of two operands of one degree.

struct Bezout {
  Packed d;
  Packed s;
  Packed t;
};

/// The monic gcd d = s a + t b, with the cofactors of the remainder sequence. Two zeros give s = 1.
/// Unless it `wants_t`, t is left empty: s is then the inverse of a modulo b, if d = 1.
Bezout xgcd(const Ring& ring, View a, View b, bool wants_t);

/// One element. It is zero if either operand is, and otherwise 1 for two constants.
std::vector<Word> resultant(const Ring& ring, View a, View b);

/// The steps (u, v) -> (v, u mod v) while v has at least `least_length` >= 1 coefficients, with no
/// unit left over in what is `Wanted`. Needs deg v <= deg u, and no leading zeros.
Matrix exact_steps(const Ring& ring, Column& pair, size_t least_length, unsigned wanted);

struct Recurrence {
  Packed polynomial;  ///< monic, of degree at most m
  bool generates;     ///< all 2m terms; it is then their minimal polynomial
};

/// The denominator of the Padé approximant to 2m terms, which generates them if anything of degree
/// at most m does.
Recurrence find_recurrence(const Ring& ring, View terms);

}  // namespace kronpoly::core::ring
