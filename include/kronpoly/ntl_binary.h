// The adapter in characteristic two, on GF2X and GF2EX. The rules of <kronpoly/ntl.h> hold here
// too.
#pragma once

#include <NTL/GF2EX.h>
#include <kronpoly/ntl.h>

// A zero divisor and a non-unit throw std::domain_error. Operands modulo f may have any degree.
#define KRONPOLY_DIVISION(Poly, Divisor)                                             \
  KRONPOLY_API void DivRem(Poly& q, Poly& r, const Poly& a, const Divisor& f);       \
  KRONPOLY_API void div(Poly& q, const Poly& a, const Divisor& f);                   \
  KRONPOLY_API void rem(Poly& r, const Poly& a, const Divisor& f);                   \
  KRONPOLY_API void MulMod(Poly& x, const Poly& a, const Poly& b, const Divisor& f); \
  KRONPOLY_API void SqrMod(Poly& x, const Poly& a, const Divisor& f);

#define KRONPOLY_BINARY_TYPE(Poly, Modulus)                                               \
  KRONPOLY_DIVISION(Poly, Poly)                                                           \
  KRONPOLY_DIVISION(Poly, Modulus)                                                        \
  KRONPOLY_API void InvTrunc(Poly& x, const Poly& a, long n);                             \
  KRONPOLY_API void GCD(Poly& d, const Poly& a, const Poly& b);                           \
  KRONPOLY_API void XGCD(Poly& d, Poly& s, Poly& t, const Poly& a, const Poly& b);        \
  KRONPOLY_API void InvMod(Poly& x, const Poly& a, const Poly& f);                        \
  KRONPOLY_API void CompMod(Poly& x, const Poly& g, const Poly& h, const Modulus& F);     \
  KRONPOLY_API void PowerMod(Poly& x, const Poly& a, const NTL::ZZ& e, const Modulus& F); \
  KRONPOLY_API void PowerMod(Poly& x, const Poly& a, long e, const Modulus& F);

// Over GF2E, the variants other than `standard` and `reciprocal` divide by two, and so throw
// std::domain_error. An operand that belongs to another context throws std::invalid_argument, and
// so does an operand of TraceMap that is not reduced.
#define KRONPOLY_BINARY                                                                            \
  KRONPOLY_BINARY_TYPE(NTL::GF2X, NTL::GF2XModulus)                                                \
  KRONPOLY_API void mul(NTL::GF2X& x, const NTL::GF2X& a, const NTL::GF2X& b);                     \
  KRONPOLY_API void sqr(NTL::GF2X& x, const NTL::GF2X& a);                                         \
  KRONPOLY_API void MulTrunc(NTL::GF2X& x, const NTL::GF2X& a, const NTL::GF2X& b, long n);        \
  KRONPOLY_API void SqrTrunc(NTL::GF2X& x, const NTL::GF2X& a, long n);                            \
  KRONPOLY_BINARY_TYPE(NTL::GF2EX, NTL::GF2EXModulus)                                              \
  KRONPOLY_API void mul(NTL::GF2EX& x, const NTL::GF2EX& a, const NTL::GF2EX& b,                   \
                        Variant variant = Variant::automatic);                                     \
  KRONPOLY_API void sqr(NTL::GF2EX& x, const NTL::GF2EX& a, Variant variant = Variant::automatic); \
  KRONPOLY_API void MulTrunc(NTL::GF2EX& x, const NTL::GF2EX& a, const NTL::GF2EX& b, long n,      \
                             Variant variant = Variant::automatic);                                \
  KRONPOLY_API void SqrTrunc(NTL::GF2EX& x, const NTL::GF2EX& a, long n,                           \
                             Variant variant = Variant::automatic);                                \
  KRONPOLY_API void eval(NTL::vec_GF2E& values, const NTL::GF2EX& f, const NTL::vec_GF2E& points); \
  KRONPOLY_API void interpolate(NTL::GF2EX& f, const NTL::vec_GF2E& points,                        \
                                const NTL::vec_GF2E& values);                                      \
  KRONPOLY_API void BuildFromRoots(NTL::GF2EX& f, const NTL::vec_GF2E& roots);                     \
  KRONPOLY_API void MinPolySeq(NTL::GF2EX& h, const NTL::vec_GF2E& sequence, long m);              \
  KRONPOLY_API void resultant(NTL::GF2E& x, const NTL::GF2EX& a, const NTL::GF2EX& b);             \
  KRONPOLY_API void FrobeniusMap(NTL::GF2EX& x, const NTL::GF2EXModulus& F);                       \
  KRONPOLY_API void TraceMap(NTL::GF2EX& w, const NTL::GF2EX& a, long d,                           \
                             const NTL::GF2EXModulus& F, const NTL::GF2EX& h);

namespace kronpoly::ntl {

KRONPOLY_BINARY

namespace checked {
KRONPOLY_BINARY
}  // namespace checked

}  // namespace kronpoly::ntl

#undef KRONPOLY_BINARY
#undef KRONPOLY_BINARY_TYPE
#undef KRONPOLY_DIVISION
