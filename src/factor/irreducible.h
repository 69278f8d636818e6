// Irreducible polynomials modulo a prime p. Every function throws std::domain_error if p is
// composite.
#pragma once

#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// What a polynomial is expected to be, which decides only the time of its test.
enum class Candidate { random, likely };

/// Takes any f, monic or not; constants are not irreducible. A factor of low degree ends it early.
bool is_irreducible(View f, const Modulus& modulus, Candidate candidate = Candidate::random);

/// Whether g(x^k) is irreducible if g is, or nothing where that has no quick answer. g has a
/// positive degree, no leading zeros, and a constant term.
std::optional<bool> stays_irreducible(View g, size_t k, const Modulus& modulus);

/// Whether f is a product of distinct irreducible factors of this degree >= 1, given x^p modulo f.
bool has_factors_of_degree(const PolyModulus& f, View frobenius, size_t degree);

/// A monic irreducible polynomial of the given degree >= 1; x for degree 1. It depends only on
/// the arguments.
Poly build_irreducible(size_t degree, const Modulus& modulus);

/// A uniformly random monic irreducible polynomial of the degree of g. Throws
/// std::invalid_argument if g is not irreducible.
Poly random_irreducible(View g, const Modulus& modulus, const RandomWords& random);

}  // namespace kronpoly::core
