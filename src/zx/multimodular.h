// Products in Z[x] by transforms: modulo many primes, or with the complex transform.
#pragma once

#include <optional>

#include "kronecker/integers.h"
#include "ntt/choice.h"

namespace kronpoly::core {

/// Whether the primes hold the product's coefficients, and have the roots of unity for its length.
bool primes_suffice(const IntegerPolynomial& f, const IntegerPolynomial& g);

/// Writes the `count` lowest coefficients of f * g, which has at least so many, and of which
/// neither operand has more. Needs `primes_suffice`.
void mul_by_primes(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                   const IntegerPolynomial& g);

/// For narrow coefficients: the complex transform, and the primes of at most 60 bits in all that it
/// needs beside it, if there are such. The cost is that of the whole product.
std::optional<PricedBasis> estimating_basis(InstructionSet instruction_set,
                                            const IntegerPolynomial& f, const IntegerPolynomial& g);

/// As `mul_by_primes`. Needs an `estimating_basis`.
void mul_with_estimates(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                        const IntegerPolynomial& g, InstructionSet instruction_set);

}  // namespace kronpoly::core
