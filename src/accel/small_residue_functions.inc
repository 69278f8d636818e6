// Part of functions.inc: the functions on zz_pX.

// clang-format off
KRONPOLY_FUNCTION(mul, mul, _ZN3NTL3mulERNS_5zz_pXERKS0_S3_,
                  (zz_pX& x, const zz_pX& a, const zz_pX& b), (x, a, b))
KRONPOLY_FUNCTION(sqr, sqr, _ZN3NTL3sqrERNS_5zz_pXERKS0_, (zz_pX& x, const zz_pX& a), (x, a))
KRONPOLY_FUNCTION(mul_low, MulTrunc, _ZN3NTL8MulTruncERNS_5zz_pXERKS0_S3_l,
                  (zz_pX& x, const zz_pX& a, const zz_pX& b, long n), (x, a, b, n))
KRONPOLY_FUNCTION(sqr_low, SqrTrunc, _ZN3NTL8SqrTruncERNS_5zz_pXERKS0_l,
                  (zz_pX& x, const zz_pX& a, long n), (x, a, n))

KRONPOLY_FUNCTION(div_rem, DivRem, _ZN3NTL6DivRemERNS_5zz_pXES1_RKS0_S3_,
                  (zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b), (q, r, a, b))
KRONPOLY_FUNCTION(quotient, div, _ZN3NTL3divERNS_5zz_pXERKS0_S3_,
                  (zz_pX& q, const zz_pX& a, const zz_pX& b), (q, a, b))
KRONPOLY_FUNCTION(remainder, rem, _ZN3NTL3remERNS_5zz_pXERKS0_S3_,
                  (zz_pX& r, const zz_pX& a, const zz_pX& b), (r, a, b))
KRONPOLY_FUNCTION(invert_series, InvTrunc, _ZN3NTL8InvTruncERNS_5zz_pXERKS0_l,
                  (zz_pX& x, const zz_pX& a, long n), (x, a, n))
KRONPOLY_FUNCTION(gcd, GCD, _ZN3NTL3GCDERNS_5zz_pXERKS0_S3_,
                  (zz_pX& d, const zz_pX& a, const zz_pX& b), (d, a, b))
KRONPOLY_FUNCTION(xgcd, XGCD, _ZN3NTL4XGCDERNS_5zz_pXES1_S1_RKS0_S3_,
                  (zz_pX& d, zz_pX& s, zz_pX& t, const zz_pX& a, const zz_pX& b), (d, s, t, a, b))
KRONPOLY_FUNCTION(resultant, resultant, _ZN3NTL9resultantERNS_4zz_pERKNS_5zz_pXES4_,
                  (zz_p& x, const zz_pX& a, const zz_pX& b), (x, a, b))
KRONPOLY_FUNCTION(half_gcd, HalfGCD, _ZN3NTL7HalfGCDERNS_11zz_pXMatrixERKNS_5zz_pXES4_l,
                  (zz_pXMatrix& M, const zz_pX& U, const zz_pX& V, long d_red), (M, U, V, d_red))
KRONPOLY_FUNCTION(half_gcd_in_place, XHalfGCD, _ZN3NTL8XHalfGCDERNS_11zz_pXMatrixERNS_5zz_pXES3_l,
                  (zz_pXMatrix& M, zz_pX& U, zz_pX& V, long d_red), (M, U, V, d_red))
KRONPOLY_FUNCTION(invert_mod, InvMod, _ZN3NTL6InvModERNS_5zz_pXERKS0_S3_,
                  (zz_pX& x, const zz_pX& a, const zz_pX& f), (x, a, f))
KRONPOLY_FUNCTION(mul_mod, MulMod, _ZN3NTL6MulModERNS_5zz_pXERKS0_S3_S3_,
                  (zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pX& f), (x, a, b, f))
KRONPOLY_FUNCTION(sqr_mod, SqrMod, _ZN3NTL6SqrModERNS_5zz_pXERKS0_S3_,
                  (zz_pX& x, const zz_pX& a, const zz_pX& f), (x, a, f))
KRONPOLY_FUNCTION(evaluate, eval, _ZN3NTL4evalERNS_3VecINS_4zz_pEEERKNS_5zz_pXERKS2_,
                  (Vec<zz_p>& values, const zz_pX& f, const Vec<zz_p>& points),
                  (values, f, points))
KRONPOLY_FUNCTION(interpolate, interpolate,
                  _ZN3NTL11interpolateERNS_5zz_pXERKNS_3VecINS_4zz_pEEES6_,
                  (zz_pX& f, const Vec<zz_p>& points, const Vec<zz_p>& values),
                  (f, points, values))
KRONPOLY_FUNCTION(from_roots, BuildFromRoots,
                  _ZN3NTL14BuildFromRootsERNS_5zz_pXERKNS_3VecINS_4zz_pEEE,
                  (zz_pX& f, const Vec<zz_p>& roots), (f, roots))

KRONPOLY_FUNCTION(prepared_div_rem, DivRem, _ZN3NTL6DivRemERNS_5zz_pXES1_RKS0_RKNS_12zz_pXModulusE,
                  (zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pXModulus& F), (q, r, a, F))
KRONPOLY_FUNCTION(prepared_quotient, div, _ZN3NTL3divERNS_5zz_pXERKS0_RKNS_12zz_pXModulusE,
                  (zz_pX& q, const zz_pX& a, const zz_pXModulus& F), (q, a, F))
KRONPOLY_FUNCTION(prepared_remainder, rem, _ZN3NTL3remERNS_5zz_pXERKS0_RKNS_12zz_pXModulusE,
                  (zz_pX& r, const zz_pX& a, const zz_pXModulus& F), (r, a, F))
KRONPOLY_FUNCTION(prepared_mul, MulMod, _ZN3NTL6MulModERNS_5zz_pXERKS0_S3_RKNS_12zz_pXModulusE,
                  (zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pXModulus& F), (x, a, b, F))
KRONPOLY_FUNCTION(prepared_sqr, SqrMod, _ZN3NTL6SqrModERNS_5zz_pXERKS0_RKNS_12zz_pXModulusE,
                  (zz_pX& x, const zz_pX& a, const zz_pXModulus& F), (x, a, F))
KRONPOLY_FUNCTION(mul_by_fixed, MulMod,
                  _ZN3NTL6MulModERNS_5zz_pXERKS0_RKNS_15zz_pXMultiplierERKNS_12zz_pXModulusE,
                  (zz_pX& x, const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F),
                  (x, a, B, F))
KRONPOLY_FUNCTION(
    mul_transposed, UpdateMap,
    _ZN3NTL9UpdateMapERNS_3VecINS_4zz_pEEERKS2_RKNS_15zz_pXMultiplierERKNS_12zz_pXModulusE,
    (Vec<zz_p>& x, const Vec<zz_p>& form, const zz_pXMultiplier& B, const zz_pXModulus& F),
    (x, form, B, F))
KRONPOLY_FUNCTION(power, PowerMod, _ZN3NTL8PowerModERNS_5zz_pXERKS0_RKNS_2ZZERKNS_12zz_pXModulusE,
                  (zz_pX& x, const zz_pX& a, const ZZ& e, const zz_pXModulus& F), (x, a, e, F))
KRONPOLY_FUNCTION(power_of_x, PowerXMod, _ZN3NTL9PowerXModERNS_5zz_pXERKNS_2ZZERKNS_12zz_pXModulusE,
                  (zz_pX& x, const ZZ& e, const zz_pXModulus& F), (x, e, F))
KRONPOLY_FUNCTION(compose, CompMod, _ZN3NTL7CompModERNS_5zz_pXERKS0_S3_RKNS_12zz_pXModulusE,
                  (zz_pX& x, const zz_pX& g, const zz_pX& h, const zz_pXModulus& F), (x, g, h, F))
KRONPOLY_FUNCTION(compose_by_powers, CompMod,
                  _ZN3NTL7CompModERNS_5zz_pXERKS0_RKNS_13zz_pXArgumentERKNS_12zz_pXModulusE,
                  (zz_pX& x, const zz_pX& g, const zz_pXArgument& H, const zz_pXModulus& F),
                  (x, g, H, F))
KRONPOLY_FUNCTION(compose_by_matrix, CompMod,
                  _ZN3NTL7CompModERNS_5zz_pXERKS0_RKNS_16zz_pXNewArgumentERKNS_12zz_pXModulusE,
                  (zz_pX& x, const zz_pX& g, const zz_pXNewArgument& H, const zz_pXModulus& F),
                  (x, g, H, F))
KRONPOLY_FUNCTION(project_powers, ProjectPowers,
                  _ZN3NTL13ProjectPowersERNS_3VecINS_4zz_pEEERKS2_lRKNS_5zz_pXERKNS_12zz_pXModulusE,
                  (Vec<zz_p>& x, const Vec<zz_p>& form, long count, const zz_pX& h,
                   const zz_pXModulus& F),
                  (x, form, count, h, F))

KRONPOLY_FUNCTION(distinct_degrees, NewDDF, _ZN3NTL6NewDDFERNS_3VecINS_4PairINS_5zz_pXElEEEERKS2_S7_l,
                  (zz_pXFactors& factors, const zz_pX& f, const zz_pX& h, long verbose),
                  (factors, f, h, verbose))
// clang-format on
