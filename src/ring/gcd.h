// Euclid's algorithm over a ring of coefficients.
#pragma once

#include "ring/ring.h"

namespace kronpoly::core::ring {

/// The monic gcd, or zero if both are. Throws std::domain_error unless the ring
/// `inverts_every_unit` and each divisor in the remainder sequence has a unit as its leading
/// coefficient. Of two operands of one degree, a is the first divisor.
Packed gcd(const Ring& ring, View a, View b);

}  // namespace kronpoly::core::ring
