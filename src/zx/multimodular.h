// Products in Z[x] modulo many transform primes.
#pragma once

#include "kronecker/integers.h"

namespace kronpoly::core {

/// Whether the primes hold the product's coefficients, and have the roots of unity for its length.
bool primes_suffice(const IntegerPolynomial& f, const IntegerPolynomial& g);

/// Writes the `count` lowest coefficients of f * g, which has at least so many, and of which
/// neither operand has more. Needs `primes_suffice`.
void mul_by_primes(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                   const IntegerPolynomial& g);

}  // namespace kronpoly::core
