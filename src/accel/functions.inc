// NTL's functions that the accelerator defines. The file that includes this list defines
// KRONPOLY_FUNCTION(our name, NTL's name, NTL's symbol, parameters, arguments).
//
// Our name may be shared by several types; the symbol is what tells functions apart.
// Each is deterministic, and its result is fixed by mathematics. None builds an fftRep.

// The formatter takes the first parameter for an expression.
// clang-format off
KRONPOLY_FUNCTION(extension_mul, mul, _ZN3NTL3mulERNS_6zz_pEXERKS0_S3_,
                  (zz_pEX& x, const zz_pEX& a, const zz_pEX& b), (x, a, b))
KRONPOLY_FUNCTION(extension_sqr, sqr, _ZN3NTL3sqrERNS_6zz_pEXERKS0_, (zz_pEX& x, const zz_pEX& a),
                  (x, a))
KRONPOLY_FUNCTION(extension_mul_low, MulTrunc, _ZN3NTL8MulTruncERNS_6zz_pEXERKS0_S3_l,
                  (zz_pEX& x, const zz_pEX& a, const zz_pEX& b, long n), (x, a, b, n))
KRONPOLY_FUNCTION(extension_sqr_low, SqrTrunc, _ZN3NTL8SqrTruncERNS_6zz_pEXERKS0_l,
                  (zz_pEX& x, const zz_pEX& a, long n), (x, a, n))

KRONPOLY_FUNCTION(integer_mul, mul, _ZN3NTL3mulERNS_3ZZXERKS0_S3_,
                  (ZZX& x, const ZZX& a, const ZZX& b), (x, a, b))
KRONPOLY_FUNCTION(integer_sqr, sqr, _ZN3NTL3sqrERNS_3ZZXERKS0_, (ZZX& x, const ZZX& a), (x, a))
KRONPOLY_FUNCTION(integer_mul_low, MulTrunc, _ZN3NTL8MulTruncERNS_3ZZXERKS0_S3_l,
                  (ZZX& x, const ZZX& a, const ZZX& b, long n), (x, a, b, n))
KRONPOLY_FUNCTION(integer_sqr_low, SqrTrunc, _ZN3NTL8SqrTruncERNS_3ZZXERKS0_l,
                  (ZZX& x, const ZZX& a, long n), (x, a, n))
KRONPOLY_FUNCTION(karatsuba_mul, KarMul, _ZN3NTL6KarMulERNS_3ZZXERKS0_S3_,
                  (ZZX& x, const ZZX& a, const ZZX& b), (x, a, b))
KRONPOLY_FUNCTION(karatsuba_sqr, KarSqr, _ZN3NTL6KarSqrERNS_3ZZXERKS0_, (ZZX& x, const ZZX& a),
                  (x, a))
KRONPOLY_FUNCTION(fermat_mul, SSMul, _ZN3NTL5SSMulERNS_3ZZXERKS0_S3_,
                  (ZZX& x, const ZZX& a, const ZZX& b), (x, a, b))
KRONPOLY_FUNCTION(fermat_sqr, SSSqr, _ZN3NTL5SSSqrERNS_3ZZXERKS0_, (ZZX& x, const ZZX& a), (x, a))
KRONPOLY_FUNCTION(multimodular_mul, HomMul, _ZN3NTL6HomMulERNS_3ZZXERKS0_S3_,
                  (ZZX& x, const ZZX& a, const ZZX& b), (x, a, b))
KRONPOLY_FUNCTION(multimodular_sqr, HomSqr, _ZN3NTL6HomSqrERNS_3ZZXERKS0_, (ZZX& x, const ZZX& a),
                  (x, a))
// clang-format on

#include "accel/big_residue_functions.inc"
#include "accel/ring_functions.inc"
#include "accel/small_residue_functions.inc"

#undef KRONPOLY_FUNCTION
