// More of the adapter: points, Euclid's relatives, minimal polynomials and matrices. The rules of
// <kronpoly/ntl.h> hold here too. Where kronpoly has no method for a case, NTL's routine runs.
#pragma once

#include <NTL/mat_lzz_p.h>
#include <kronpoly/ntl.h>

// Points that do not differ by units throw std::domain_error. Each thread keeps the product trees
// of the last few lists of points.
#define KRONPOLY_ANY_RING(Poly, Scalar, Modulus)                                                   \
  KRONPOLY_API void eval(NTL::Vec<Scalar>& values, const Poly& f, const NTL::Vec<Scalar>& points); \
  KRONPOLY_API void interpolate(Poly& f, const NTL::Vec<Scalar>& points,                           \
                                const NTL::Vec<Scalar>& values);                                   \
  KRONPOLY_API void BuildFromRoots(Poly& f, const NTL::Vec<Scalar>& roots);                        \
  KRONPOLY_API long InvModStatus(Poly& x, const Poly& a, const Poly& f);                           \
  KRONPOLY_API void NormMod(Scalar& x, const Poly& a, const Poly& f);                              \
  KRONPOLY_API void MinPolySeq(Poly& h, const NTL::Vec<Scalar>& sequence, long m);                 \
  KRONPOLY_API void ProjectPowers(NTL::Vec<Scalar>& x, const NTL::Vec<Scalar>& form, long count,   \
                                  const Poly& h, const Modulus& F);                                \
  KRONPOLY_MINIMAL(MinPolyMod, Poly, Modulus)                                                      \
  KRONPOLY_MINIMAL(ProbMinPolyMod, Poly, Modulus)                                                  \
  KRONPOLY_MINIMAL(IrredPolyMod, Poly, Modulus)

// The minimal polynomial of g has a degree of at most m. These draw on NTL's random stream as NTL's
// do.
#define KRONPOLY_MINIMAL(name, Poly, Modulus)                               \
  KRONPOLY_API void name(Poly& h, const Poly& g, const Modulus& F, long m); \
  inline void name(Poly& h, const Poly& g, const Modulus& F) { (name)(h, g, F, deg(F)); }

// What <kronpoly/ntl.h> has for residues, over extensions. Euclid's algorithm and interpolation
// throw std::domain_error there unless p is prime.
#define KRONPOLY_EXTENSION(Poly, Scalar)                                           \
  KRONPOLY_API void InvTrunc(Poly& x, const Poly& a, long n);                      \
  KRONPOLY_API void XGCD(Poly& d, Poly& s, Poly& t, const Poly& a, const Poly& b); \
  KRONPOLY_API void InvMod(Poly& x, const Poly& a, const Poly& f);                 \
  KRONPOLY_API void resultant(Scalar& x, const Poly& a, const Poly& b);

#define KRONPOLY_ALGORITHMS                                                               \
  KRONPOLY_ANY_RING(NTL::zz_pX, NTL::zz_p, NTL::zz_pXModulus)                             \
  KRONPOLY_ANY_RING(NTL::ZZ_pX, NTL::ZZ_p, NTL::ZZ_pXModulus)                             \
  KRONPOLY_ANY_RING(NTL::zz_pEX, NTL::zz_pE, NTL::zz_pEXModulus)                          \
  KRONPOLY_ANY_RING(NTL::ZZ_pEX, NTL::ZZ_pE, NTL::ZZ_pEXModulus)                          \
  KRONPOLY_EXTENSION(NTL::zz_pEX, NTL::zz_pE)                                             \
  KRONPOLY_EXTENSION(NTL::ZZ_pEX, NTL::ZZ_pE)                                             \
  KRONPOLY_API void CharPolyMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& f); \
  KRONPOLY_API void CharPolyMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& f); \
  KRONPOLY_API void mul(NTL::mat_zz_p& X, const NTL::mat_zz_p& A, const NTL::mat_zz_p& B);

namespace kronpoly::ntl {

KRONPOLY_ALGORITHMS

namespace checked {
KRONPOLY_ALGORITHMS
}  // namespace checked

}  // namespace kronpoly::ntl

#undef KRONPOLY_ALGORITHMS
#undef KRONPOLY_EXTENSION
#undef KRONPOLY_ANY_RING
#undef KRONPOLY_MINIMAL
