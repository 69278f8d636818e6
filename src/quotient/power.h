// Powers modulo a polynomial. The conventions are those of poly_modulus.h.
#pragma once

#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// An integer of any size.
struct Exponent {
  View limbs;  ///< of its magnitude, least first; leading zeros are fine
  bool negative = false;
};

/// The most coefficients that a power modulo f can have.
inline size_t power_mod_length(size_t a_length, Exponent exponent, size_t n) {
  const View limbs = normalised(exponent.limbs);
  if (limbs.empty() || a_length <= 1) return 1;
  return exponent.negative || limbs.size() > 1 ? n : power_length(a_length, limbs[0], n);
}

/// out = a^exponent, with 0^0 = 1. A short base, such as x + c, costs only the squarings.
/// Throws std::domain_error if the exponent is negative and `a` is not a unit.
void power_mod(Span out, View a, Exponent exponent, const PolyModulus& f);

inline void power_mod(Span out, View a, Word exponent, const PolyModulus& f) {
  power_mod(out, a, Exponent{View(&exponent, 1)}, f);
}

}  // namespace kronpoly::core
