// Roots, factors and discriminants under moduli that need not be prime.
#pragma once

#include <kronpoly/zz_pX.h>

namespace kronpoly {

/// Every residue where f is zero, once and in increasing order, under any modulus. If there are
/// more than 2^24, it lists none and throws std::length_error, which gives their number.
KRONPOLY_API vec_zz_p AllRoots(const zz_pX& f);

/// Modulo p^k, the monic factors of f that are irreducible modulo p: by degree, and then by their
/// coefficients from the top. Throws std::domain_error if the modulus is no prime power, and
/// std::invalid_argument unless f is monic, and square-free modulo p.
KRONPOLY_API vec_zz_pX LiftedFactors(const zz_pX& f);

/// Under any modulus. It is 1 at degree 1, and 0 for a constant.
KRONPOLY_API zz_p Discriminant(const zz_pX& f);

inline void AllRoots(vec_zz_p& x, const zz_pX& f) { x = AllRoots(f); }
inline void LiftedFactors(vec_zz_pX& x, const zz_pX& f) { x = LiftedFactors(f); }
inline void Discriminant(zz_p& x, const zz_pX& f) { x = Discriminant(f); }

}  // namespace kronpoly
