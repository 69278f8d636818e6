// Irreducible polynomials modulo a prime p. Every function throws std::domain_error if p is
// composite. The tests take any f, monic or not; constants are not irreducible.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// Rabin's test, which is the fastest when f is irreducible.
bool is_irreducible(View f, const Modulus& modulus);

/// Searches for factors by increasing degree, which is the fastest for a random f.
bool is_irreducible_by_search(View f, const Modulus& modulus);

/// A monic irreducible polynomial of the given degree >= 1; x for degree 1. It depends only on
/// the arguments.
Poly build_irreducible(size_t degree, const Modulus& modulus);

/// A uniformly random monic irreducible polynomial of the degree of g. Throws
/// std::invalid_argument if g is found not to be irreducible.
Poly random_irreducible(View g, const Modulus& modulus, const RandomWords& random);

}  // namespace kronpoly::core
