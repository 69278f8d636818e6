// Factoring where the roots are roots of unity, so that the Frobenius map only permutes terms.
// factor.h has the conventions, but results come in any order.
#pragma once

#include "factor/split.h"

namespace kronpoly::core {

/// The irreducible factors of x^n - a, for a != 0 and an n >= 1 that p does not divide.
std::vector<Poly> binomial_factors(size_t n, Word a, const Splitter& splitter);

/// Those of the cyclotomic polynomial of such an order.
std::vector<Poly> cyclotomic_factors(size_t order, const Splitter& splitter);

/// The orders of the cyclotomic polynomials that divide a square-free f, but for multiples of p.
std::vector<size_t> cyclotomic_divisors(View f, const Modulus& modulus);

}  // namespace kronpoly::core
