// Roots, factors and discriminants under moduli that are not prime. poly/polynomial.h has the
// conventions.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

inline constexpr Word most_listed_roots = Word{1} << 24;

/// Every residue where f is zero, in increasing order, for any f and any modulus. Throws
/// std::length_error, with their number, if that is above `most_listed_roots`.
std::vector<Word> roots_under_any_modulus(View f, const Modulus& modulus,
                                          const RandomWords& random);

/// Modulo p^k, the monic factors of f that are irreducible modulo p, in the order of factor.h.
/// Throws std::domain_error if the modulus is no prime power, and std::invalid_argument unless f is
/// monic, and square-free modulo p.
std::vector<Poly> lifted_factors(View f, const Modulus& modulus, const RandomWords& random);

/// Under any modulus, and 0 for a constant. The time is cubic if the leading coefficient is no
/// unit.
Word discriminant(View f, const Modulus& modulus);

}  // namespace kronpoly::core
