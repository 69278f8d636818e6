// Products modulo a large p, through the residues modulo many transform primes.
#pragma once

#include "ring/large_modulus.h"

namespace kronpoly::core::ring {

/// Borrows p, which `has_kernels`. Throws std::length_error if the primes have no such transform.
std::unique_ptr<Products> multimodular_products(const LargeModulus& p, const Demand& demand);

/// `Ring::combine`, as a matrix product modulo each prime. Needs `has_kernels`.
void combine_by_primes(const LargeModulus& p, Span out, View factors, Terms terms);

}  // namespace kronpoly::core::ring
