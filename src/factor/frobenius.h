// Iterates of the map a -> a^q modulo f, for a power q of the prime, given frobenius = x^q mod f.
// The conventions are those of quotient/poly_modulus.h.
#pragma once

#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// out = a + a^q + ... + a^(q^(count - 1))
void trace_map(Span out, View a, Word count, View frobenius, const PolyModulus& f);

/// out = x^(q^count)
void power_compose(Span out, View frobenius, Word count, const PolyModulus& f);

/// The most coefficients that their results can have.
size_t trace_map_length(size_t a_length, Word count, size_t frobenius_length, size_t n);
inline size_t power_compose_length(size_t frobenius_length, Word count, size_t n) {
  return trace_map_length(2, std::max(count, count + 1), frobenius_length, n);
}

/// The degree that all irreducible factors of a square-free f share, for q = p.
size_t common_factor_degree(View frobenius, const PolyModulus& f);

}  // namespace kronpoly::core
