// The adapter: kronpoly's arithmetic on NTL's own types, under NTL's current modulus.
//
// Each function means what NTL's function of that name means. Outputs may alias inputs, and operands
// need not be normalised. Errors are exceptions, however NTL was built.
#pragma once

#include <NTL/lzz_pX.h>
#include <kronpoly/detail/export.h>

namespace kronpoly::ntl {

// ---- Products. They read and write NTL's storage in place.

KRONPOLY_API void mul(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void sqr(NTL::zz_pX& x, const NTL::zz_pX& a);
KRONPOLY_API void MulTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b, long n);
KRONPOLY_API void SqrTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, long n);

}  // namespace kronpoly::ntl
