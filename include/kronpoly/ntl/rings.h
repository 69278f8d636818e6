// Part of <kronpoly/ntl.h>; include that header instead.
#pragma once

#include <NTL/ZZX.h>
#include <NTL/ZZ_pEX.h>
#include <NTL/lzz_pEX.h>
#include <kronpoly/detail/export.h>

// Division by a monic polynomial over Z, in time that follows its terms when it is sparse. Any
// other divisor throws std::domain_error. MulMod and SqrMod take operands of any degree.
#define KRONPOLY_DIVISION(Poly, Divisor)                                             \
  KRONPOLY_API void DivRem(Poly& q, Poly& r, const Poly& a, const Divisor& f);       \
  KRONPOLY_API void div(Poly& q, const Poly& a, const Divisor& f);                   \
  KRONPOLY_API void rem(Poly& r, const Poly& a, const Divisor& f);                   \
  KRONPOLY_API void MulMod(Poly& x, const Poly& a, const Poly& b, const Divisor& f); \
  KRONPOLY_API void SqrMod(Poly& x, const Poly& a, const Divisor& f);

// The same and more over NTL's current zz_pE or ZZ_pE, with a polynomial or a modulus as divisor.
// A zero divisor, a leading coefficient that is no unit, and GCD under a composite p throw
// std::domain_error. A negative exponent, and an operand that belongs to another context, throw
// std::invalid_argument.
#define KRONPOLY_EXTENSION(Poly, Modulus)                                                 \
  KRONPOLY_DIVISION(Poly, Poly)                                                           \
  KRONPOLY_DIVISION(Poly, Modulus)                                                        \
  KRONPOLY_API void GCD(Poly& d, const Poly& a, const Poly& b);                           \
  KRONPOLY_API void CompMod(Poly& x, const Poly& g, const Poly& h, const Modulus& F);     \
  KRONPOLY_API void PowerMod(Poly& x, const Poly& a, const NTL::ZZ& e, const Modulus& F); \
  KRONPOLY_API void PowerMod(Poly& x, const Poly& a, long e, const Modulus& F);

#define KRONPOLY_RINGS                                                                            \
  KRONPOLY_DIVISION(NTL::ZZX, NTL::ZZX)                                                           \
  KRONPOLY_EXTENSION(NTL::zz_pEX, NTL::zz_pEXModulus)                                             \
  KRONPOLY_EXTENSION(NTL::ZZ_pEX, NTL::ZZ_pEXModulus)                                             \
  KRONPOLY_API void mul(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a, const NTL::ZZ_pEX& b);              \
  KRONPOLY_API void sqr(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a);                                    \
  KRONPOLY_API void MulTrunc(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a, const NTL::ZZ_pEX& b, long n); \
  KRONPOLY_API void SqrTrunc(NTL::ZZ_pEX& x, const NTL::ZZ_pEX& a, long n);

namespace kronpoly::ntl {

KRONPOLY_RINGS

namespace checked {
KRONPOLY_RINGS
}  // namespace checked

}  // namespace kronpoly::ntl

#undef KRONPOLY_RINGS
#undef KRONPOLY_EXTENSION
#undef KRONPOLY_DIVISION
