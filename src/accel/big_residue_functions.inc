// Part of functions.inc: the functions on ZZ_pX.

// clang-format off
KRONPOLY_FUNCTION(mul, mul, _ZN3NTL3mulERNS_5ZZ_pXERKS0_S3_,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b), (x, a, b))
KRONPOLY_FUNCTION(sqr, sqr, _ZN3NTL3sqrERNS_5ZZ_pXERKS0_, (ZZ_pX& x, const ZZ_pX& a), (x, a))
KRONPOLY_FUNCTION(mul_low, MulTrunc, _ZN3NTL8MulTruncERNS_5ZZ_pXERKS0_S3_l,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, long n), (x, a, b, n))
KRONPOLY_FUNCTION(sqr_low, SqrTrunc, _ZN3NTL8SqrTruncERNS_5ZZ_pXERKS0_l,
                  (ZZ_pX& x, const ZZ_pX& a, long n), (x, a, n))

KRONPOLY_FUNCTION(div_rem, DivRem, _ZN3NTL6DivRemERNS_5ZZ_pXES1_RKS0_S3_,
                  (ZZ_pX& q, ZZ_pX& r, const ZZ_pX& a, const ZZ_pX& b), (q, r, a, b))
KRONPOLY_FUNCTION(quotient, div, _ZN3NTL3divERNS_5ZZ_pXERKS0_S3_,
                  (ZZ_pX& q, const ZZ_pX& a, const ZZ_pX& b), (q, a, b))
KRONPOLY_FUNCTION(remainder, rem, _ZN3NTL3remERNS_5ZZ_pXERKS0_S3_,
                  (ZZ_pX& r, const ZZ_pX& a, const ZZ_pX& b), (r, a, b))
KRONPOLY_FUNCTION(invert_series, InvTrunc, _ZN3NTL8InvTruncERNS_5ZZ_pXERKS0_l,
                  (ZZ_pX& x, const ZZ_pX& a, long n), (x, a, n))
KRONPOLY_FUNCTION(gcd, GCD, _ZN3NTL3GCDERNS_5ZZ_pXERKS0_S3_,
                  (ZZ_pX& d, const ZZ_pX& a, const ZZ_pX& b), (d, a, b))
KRONPOLY_FUNCTION(xgcd, XGCD, _ZN3NTL4XGCDERNS_5ZZ_pXES1_S1_RKS0_S3_,
                  (ZZ_pX& d, ZZ_pX& s, ZZ_pX& t, const ZZ_pX& a, const ZZ_pX& b), (d, s, t, a, b))
KRONPOLY_FUNCTION(resultant, resultant, _ZN3NTL9resultantERNS_4ZZ_pERKNS_5ZZ_pXES4_,
                  (ZZ_p& x, const ZZ_pX& a, const ZZ_pX& b), (x, a, b))
KRONPOLY_FUNCTION(half_gcd, HalfGCD, _ZN3NTL7HalfGCDERNS_11ZZ_pXMatrixERKNS_5ZZ_pXES4_l,
                  (ZZ_pXMatrix& M, const ZZ_pX& U, const ZZ_pX& V, long d_red), (M, U, V, d_red))
KRONPOLY_FUNCTION(half_gcd_in_place, XHalfGCD, _ZN3NTL8XHalfGCDERNS_11ZZ_pXMatrixERNS_5ZZ_pXES3_l,
                  (ZZ_pXMatrix& M, ZZ_pX& U, ZZ_pX& V, long d_red), (M, U, V, d_red))
KRONPOLY_FUNCTION(invert_mod, InvMod, _ZN3NTL6InvModERNS_5ZZ_pXERKS0_S3_,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& f), (x, a, f))
KRONPOLY_FUNCTION(mul_mod, MulMod, _ZN3NTL6MulModERNS_5ZZ_pXERKS0_S3_S3_,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const ZZ_pX& f), (x, a, b, f))
KRONPOLY_FUNCTION(sqr_mod, SqrMod, _ZN3NTL6SqrModERNS_5ZZ_pXERKS0_S3_,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& f), (x, a, f))
KRONPOLY_FUNCTION(evaluate, eval, _ZN3NTL4evalERNS_3VecINS_4ZZ_pEEERKNS_5ZZ_pXERKS2_,
                  (Vec<ZZ_p>& values, const ZZ_pX& f, const Vec<ZZ_p>& points),
                  (values, f, points))
KRONPOLY_FUNCTION(interpolate, interpolate,
                  _ZN3NTL11interpolateERNS_5ZZ_pXERKNS_3VecINS_4ZZ_pEEES6_,
                  (ZZ_pX& f, const Vec<ZZ_p>& points, const Vec<ZZ_p>& values),
                  (f, points, values))
KRONPOLY_FUNCTION(from_roots, BuildFromRoots,
                  _ZN3NTL14BuildFromRootsERNS_5ZZ_pXERKNS_3VecINS_4ZZ_pEEE,
                  (ZZ_pX& f, const Vec<ZZ_p>& roots), (f, roots))

KRONPOLY_FUNCTION(prepared_div_rem, DivRem, _ZN3NTL6DivRemERNS_5ZZ_pXES1_RKS0_RKNS_12ZZ_pXModulusE,
                  (ZZ_pX& q, ZZ_pX& r, const ZZ_pX& a, const ZZ_pXModulus& F), (q, r, a, F))
KRONPOLY_FUNCTION(prepared_quotient, div, _ZN3NTL3divERNS_5ZZ_pXERKS0_RKNS_12ZZ_pXModulusE,
                  (ZZ_pX& q, const ZZ_pX& a, const ZZ_pXModulus& F), (q, a, F))
KRONPOLY_FUNCTION(prepared_remainder, rem, _ZN3NTL3remERNS_5ZZ_pXERKS0_RKNS_12ZZ_pXModulusE,
                  (ZZ_pX& r, const ZZ_pX& a, const ZZ_pXModulus& F), (r, a, F))
KRONPOLY_FUNCTION(prepared_mul, MulMod, _ZN3NTL6MulModERNS_5ZZ_pXERKS0_S3_RKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const ZZ_pXModulus& F), (x, a, b, F))
KRONPOLY_FUNCTION(prepared_sqr, SqrMod, _ZN3NTL6SqrModERNS_5ZZ_pXERKS0_RKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pXModulus& F), (x, a, F))
KRONPOLY_FUNCTION(mul_by_fixed, MulMod,
                  _ZN3NTL6MulModERNS_5ZZ_pXERKS0_RKNS_15ZZ_pXMultiplierERKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ_pXMultiplier& B, const ZZ_pXModulus& F),
                  (x, a, B, F))
KRONPOLY_FUNCTION(
    mul_transposed, UpdateMap,
    _ZN3NTL9UpdateMapERNS_3VecINS_4ZZ_pEEERKS2_RKNS_15ZZ_pXMultiplierERKNS_12ZZ_pXModulusE,
    (Vec<ZZ_p>& x, const Vec<ZZ_p>& form, const ZZ_pXMultiplier& B, const ZZ_pXModulus& F),
    (x, form, B, F))
KRONPOLY_FUNCTION(power, PowerMod, _ZN3NTL8PowerModERNS_5ZZ_pXERKS0_RKNS_2ZZERKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_pX& a, const ZZ& e, const ZZ_pXModulus& F), (x, a, e, F))
KRONPOLY_FUNCTION(power_of_x, PowerXMod, _ZN3NTL9PowerXModERNS_5ZZ_pXERKNS_2ZZERKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ& e, const ZZ_pXModulus& F), (x, e, F))
KRONPOLY_FUNCTION(compose, CompMod, _ZN3NTL7CompModERNS_5ZZ_pXERKS0_S3_RKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_pX& g, const ZZ_pX& h, const ZZ_pXModulus& F), (x, g, h, F))
KRONPOLY_FUNCTION(compose_by_powers, CompMod,
                  _ZN3NTL7CompModERNS_5ZZ_pXERKS0_RKNS_13ZZ_pXArgumentERKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_pX& g, const ZZ_pXArgument& H, const ZZ_pXModulus& F),
                  (x, g, H, F))
KRONPOLY_FUNCTION(compose_by_matrix, CompMod,
                  _ZN3NTL7CompModERNS_5ZZ_pXERKS0_RKNS_16ZZ_pXNewArgumentERKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_pX& g, const ZZ_pXNewArgument& H, const ZZ_pXModulus& F),
                  (x, g, H, F))
KRONPOLY_FUNCTION(project_powers, ProjectPowers,
                  _ZN3NTL13ProjectPowersERNS_3VecINS_4ZZ_pEEERKS2_lRKNS_5ZZ_pXERKNS_12ZZ_pXModulusE,
                  (Vec<ZZ_p>& x, const Vec<ZZ_p>& form, long count, const ZZ_pX& h,
                   const ZZ_pXModulus& F),
                  (x, form, count, h, F))
KRONPOLY_FUNCTION(power_of_x_plus_a, PowerXPlusAMod,
                  _ZN3NTL14PowerXPlusAModERNS_5ZZ_pXERKNS_4ZZ_pERKNS_2ZZERKNS_12ZZ_pXModulusE,
                  (ZZ_pX& x, const ZZ_p& a, const ZZ& e, const ZZ_pXModulus& F), (x, a, e, F))
KRONPOLY_FUNCTION(build_matrix, build,
                  _ZN3NTL5buildERNS_16ZZ_pXNewArgumentERKNS_5ZZ_pXERKNS_12ZZ_pXModulusEl,
                  (ZZ_pXNewArgument& H, const ZZ_pX& h, const ZZ_pXModulus& F, long count),
                  (H, h, F, count))

KRONPOLY_FUNCTION(distinct_degrees, NewDDF, _ZN3NTL6NewDDFERNS_3VecINS_4PairINS_5ZZ_pXElEEEERKS2_S7_l,
                  (ZZ_pXFactors& factors, const ZZ_pX& f, const ZZ_pX& h, long verbose),
                  (factors, f, h, verbose))
// clang-format on
