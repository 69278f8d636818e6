// Division with remainder. polynomial.h has the conventions.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

constexpr size_t quotient_length(size_t a_length, size_t b_length) {
  return excess(a_length + 1, b_length);
}

/// a = q * b + r. `b` has no leading zeros; its leading coefficient must be a unit unless `a` is
/// shorter. q.size() is quotient_length(a.size(), b.size()) and r.size() is b.size() - 1, but an
/// output that is not wanted may be empty, which saves its work. `r` may start where `a` does.
void div_rem(Span q, Span r, View a, View b, const Modulus& modulus);

Poly quotient(View a, View b, const Modulus& modulus);
Poly remainder(View a, View b, const Modulus& modulus);

}  // namespace kronpoly::core
