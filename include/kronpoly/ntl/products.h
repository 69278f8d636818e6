// Part of <kronpoly/ntl.h>; include that header instead.
#pragma once

#include <NTL/ZZX.h>
#include <NTL/lzz_pEX.h>
#include <kronpoly/detail/export.h>
#include <kronpoly/kronecker/variant.h>

namespace kronpoly::ntl {

using kronecker::Variant;

// ---- Products over NTL's current zz_pE. A variant that p rules out, or a defining polynomial
// whose leading coefficient is not a unit, throws std::domain_error. An operand that belongs to no
// such context throws std::invalid_argument.

KRONPOLY_API void mul(NTL::zz_pEX& x, const NTL::zz_pEX& a, const NTL::zz_pEX& b,
                      Variant variant = Variant::automatic);
KRONPOLY_API void sqr(NTL::zz_pEX& x, const NTL::zz_pEX& a, Variant variant = Variant::automatic);
KRONPOLY_API void MulTrunc(NTL::zz_pEX& x, const NTL::zz_pEX& a, const NTL::zz_pEX& b, long n,
                           Variant variant = Variant::automatic);
KRONPOLY_API void SqrTrunc(NTL::zz_pEX& x, const NTL::zz_pEX& a, long n,
                           Variant variant = Variant::automatic);

// ---- Products over Z. `fourth_roots` and `cube_roots` throw std::invalid_argument.

KRONPOLY_API void mul(NTL::ZZX& x, const NTL::ZZX& a, const NTL::ZZX& b,
                      Variant variant = Variant::automatic);
KRONPOLY_API void sqr(NTL::ZZX& x, const NTL::ZZX& a, Variant variant = Variant::automatic);
KRONPOLY_API void MulTrunc(NTL::ZZX& x, const NTL::ZZX& a, const NTL::ZZX& b, long n,
                           Variant variant = Variant::automatic);
KRONPOLY_API void SqrTrunc(NTL::ZZX& x, const NTL::ZZX& a, long n,
                           Variant variant = Variant::automatic);

namespace checked {

KRONPOLY_API void mul(NTL::zz_pEX& x, const NTL::zz_pEX& a, const NTL::zz_pEX& b,
                      Variant variant = Variant::automatic);
KRONPOLY_API void sqr(NTL::zz_pEX& x, const NTL::zz_pEX& a, Variant variant = Variant::automatic);
KRONPOLY_API void MulTrunc(NTL::zz_pEX& x, const NTL::zz_pEX& a, const NTL::zz_pEX& b, long n,
                           Variant variant = Variant::automatic);
KRONPOLY_API void SqrTrunc(NTL::zz_pEX& x, const NTL::zz_pEX& a, long n,
                           Variant variant = Variant::automatic);

KRONPOLY_API void mul(NTL::ZZX& x, const NTL::ZZX& a, const NTL::ZZX& b,
                      Variant variant = Variant::automatic);
KRONPOLY_API void sqr(NTL::ZZX& x, const NTL::ZZX& a, Variant variant = Variant::automatic);
KRONPOLY_API void MulTrunc(NTL::ZZX& x, const NTL::ZZX& a, const NTL::ZZX& b, long n,
                           Variant variant = Variant::automatic);
KRONPOLY_API void SqrTrunc(NTL::ZZX& x, const NTL::ZZX& a, long n,
                           Variant variant = Variant::automatic);

}  // namespace checked
}  // namespace kronpoly::ntl
