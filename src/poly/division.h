// Division with remainder. polynomial.h has the conventions.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

constexpr size_t quotient_length(size_t a_length, size_t b_length) {
  return excess(a_length + 1, b_length);
}

/// The most coefficients that a remainder can have.
constexpr size_t remainder_length(size_t a_length, size_t b_length) {
  return std::min(a_length, excess(b_length, 1));
}

/// Cuts a and b down to the top parts that their quotient depends on.
inline void quotient_operands(View& a, View& b) {
  const size_t ignored = excess(b.size(), std::max<size_t>(quotient_length(a.size(), b.size()), 1));
  a = a.from(ignored);
  b = b.from(ignored);
}

/// The inverse of a divisor's leading coefficient, or the error of `div_rem`.
inline Word inverse_of_lead(View b, const Modulus& modulus) {
  return b.back() == 1 ? 1 : invert(b.back(), modulus, "division");
}

/// a = q * b + r. `b` has no leading zeros; its leading coefficient must be a unit unless `a` is
/// shorter. q.size() is quotient_length(a.size(), b.size()), and r.size() is from remainder_length
/// to b.size() - 1; but an output that is not wanted may be empty, which saves its work. `r` may
/// start where `a` does.
void div_rem(Span q, Span r, View a, View b, const Modulus& modulus);

/// The same for an `a` that is not shorter, given the inverse of b's leading coefficient.
void div_rem(Span q, Span r, View a, View b, Word lead_inverse, const Modulus& modulus);

Poly quotient(View a, View b, const Modulus& modulus);
Poly remainder(View a, View b, const Modulus& modulus);

}  // namespace kronpoly::core
