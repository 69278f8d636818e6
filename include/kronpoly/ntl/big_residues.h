// Part of <kronpoly/ntl.h>; include that header instead.
//
// The functions that it has for zz_pX, on ZZ_pX under any modulus. Above 2^64, NTL's own routine
// does the work wherever kronpoly would not gain.
#pragma once

#include <NTL/ZZ_pX.h>
#include <kronpoly/detail/export.h>

namespace kronpoly::ntl {

KRONPOLY_API void mul(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void sqr(NTL::ZZ_pX& x, const NTL::ZZ_pX& a);
KRONPOLY_API void MulTrunc(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b, long n);
KRONPOLY_API void SqrTrunc(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, long n);

KRONPOLY_API void DivRem(NTL::ZZ_pX& q, NTL::ZZ_pX& r, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void div(NTL::ZZ_pX& q, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void rem(NTL::ZZ_pX& r, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void InvTrunc(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, long n);
KRONPOLY_API void GCD(NTL::ZZ_pX& d, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void XGCD(NTL::ZZ_pX& d, NTL::ZZ_pX& s, NTL::ZZ_pX& t, const NTL::ZZ_pX& a,
                       const NTL::ZZ_pX& b);
KRONPOLY_API void resultant(NTL::ZZ_p& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void HalfGCD(NTL::ZZ_pXMatrix& M, const NTL::ZZ_pX& U, const NTL::ZZ_pX& V,
                          long d_red);
KRONPOLY_API void XHalfGCD(NTL::ZZ_pXMatrix& M, NTL::ZZ_pX& U, NTL::ZZ_pX& V, long d_red);

KRONPOLY_API void MulMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b,
                         const NTL::ZZ_pX& f);
KRONPOLY_API void SqrMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& f);
KRONPOLY_API void InvMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& f);

KRONPOLY_API void DivRem(NTL::ZZ_pX& q, NTL::ZZ_pX& r, const NTL::ZZ_pX& a,
                         const NTL::ZZ_pXModulus& F);
KRONPOLY_API void div(NTL::ZZ_pX& q, const NTL::ZZ_pX& a, const NTL::ZZ_pXModulus& F);
KRONPOLY_API void rem(NTL::ZZ_pX& r, const NTL::ZZ_pX& a, const NTL::ZZ_pXModulus& F);
KRONPOLY_API void MulMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b,
                         const NTL::ZZ_pXModulus& F);
KRONPOLY_API void MulMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pXMultiplier& B,
                         const NTL::ZZ_pXModulus& F);
KRONPOLY_API void SqrMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pXModulus& F);
KRONPOLY_API void PowerMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ& e,
                           const NTL::ZZ_pXModulus& F);
KRONPOLY_API void CompMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& g, const NTL::ZZ_pX& h,
                          const NTL::ZZ_pXModulus& F);

inline void PowerMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, long e, const NTL::ZZ_pXModulus& F) {
  ntl::PowerMod(x, a, NTL::ZZ(e), F);
}

namespace checked {

KRONPOLY_API void mul(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void sqr(NTL::ZZ_pX& x, const NTL::ZZ_pX& a);
KRONPOLY_API void MulTrunc(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b, long n);
KRONPOLY_API void SqrTrunc(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, long n);

KRONPOLY_API void DivRem(NTL::ZZ_pX& q, NTL::ZZ_pX& r, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void div(NTL::ZZ_pX& q, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void rem(NTL::ZZ_pX& r, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void InvTrunc(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, long n);
KRONPOLY_API void GCD(NTL::ZZ_pX& d, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void XGCD(NTL::ZZ_pX& d, NTL::ZZ_pX& s, NTL::ZZ_pX& t, const NTL::ZZ_pX& a,
                       const NTL::ZZ_pX& b);
KRONPOLY_API void resultant(NTL::ZZ_p& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b);
KRONPOLY_API void HalfGCD(NTL::ZZ_pXMatrix& M, const NTL::ZZ_pX& U, const NTL::ZZ_pX& V,
                          long d_red);
KRONPOLY_API void XHalfGCD(NTL::ZZ_pXMatrix& M, NTL::ZZ_pX& U, NTL::ZZ_pX& V, long d_red);

KRONPOLY_API void MulMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b,
                         const NTL::ZZ_pX& f);
KRONPOLY_API void SqrMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& f);
KRONPOLY_API void InvMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& f);

KRONPOLY_API void DivRem(NTL::ZZ_pX& q, NTL::ZZ_pX& r, const NTL::ZZ_pX& a,
                         const NTL::ZZ_pXModulus& F);
KRONPOLY_API void div(NTL::ZZ_pX& q, const NTL::ZZ_pX& a, const NTL::ZZ_pXModulus& F);
KRONPOLY_API void rem(NTL::ZZ_pX& r, const NTL::ZZ_pX& a, const NTL::ZZ_pXModulus& F);
KRONPOLY_API void MulMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b,
                         const NTL::ZZ_pXModulus& F);
KRONPOLY_API void MulMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pXMultiplier& B,
                         const NTL::ZZ_pXModulus& F);
KRONPOLY_API void SqrMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pXModulus& F);
KRONPOLY_API void PowerMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ& e,
                           const NTL::ZZ_pXModulus& F);
KRONPOLY_API void CompMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& g, const NTL::ZZ_pX& h,
                          const NTL::ZZ_pXModulus& F);

inline void PowerMod(NTL::ZZ_pX& x, const NTL::ZZ_pX& a, long e, const NTL::ZZ_pXModulus& F) {
  checked::PowerMod(x, a, NTL::ZZ(e), F);
}

}  // namespace checked
}  // namespace kronpoly::ntl
