// Powers modulo a polynomial. The conventions are those of poly_modulus.h.
#pragma once

#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// An integer of any size.
struct Exponent {
  View limbs;  ///< of its magnitude, least first; leading zeros are fine
  bool negative = false;
};

/// out = a^exponent, with 0^0 = 1. A base x + c is recognised, and costs only the squarings.
/// Throws std::domain_error if the exponent is negative and `a` is not a unit.
void power_mod(Span out, View a, Exponent exponent, const PolyModulus& f);

inline void power_mod(Span out, View a, Word exponent, const PolyModulus& f) {
  power_mod(out, a, Exponent{View(&exponent, 1)}, f);
}

}  // namespace kronpoly::core
