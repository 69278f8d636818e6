// Part of functions.inc: the functions that the algorithms of src/ring stand in for.

// clang-format off
KRONPOLY_FUNCTION(div_rem, DivRem, _ZN3NTL6DivRemERNS_3ZZXES1_RKS0_S3_,
                  (ZZX& q, ZZX& r, const ZZX& a, const ZZX& b), (q, r, a, b))
KRONPOLY_FUNCTION(quotient, div, _ZN3NTL3divERNS_3ZZXERKS0_S3_,
                  (ZZX& q, const ZZX& a, const ZZX& b), (q, a, b))
KRONPOLY_FUNCTION(remainder, rem, _ZN3NTL3remERNS_3ZZXERKS0_S3_,
                  (ZZX& r, const ZZX& a, const ZZX& b), (r, a, b))
KRONPOLY_FUNCTION(mul_mod, MulMod, _ZN3NTL6MulModERNS_3ZZXERKS0_S3_S3_,
                  (ZZX& x, const ZZX& a, const ZZX& b, const ZZX& f), (x, a, b, f))
KRONPOLY_FUNCTION(sqr_mod, SqrMod, _ZN3NTL6SqrModERNS_3ZZXERKS0_S3_,
                  (ZZX& x, const ZZX& a, const ZZX& f), (x, a, f))

KRONPOLY_FUNCTION(div_rem, DivRem, _ZN3NTL6DivRemERNS_6zz_pEXES1_RKS0_S3_,
                  (zz_pEX& q, zz_pEX& r, const zz_pEX& a, const zz_pEX& b), (q, r, a, b))
KRONPOLY_FUNCTION(quotient, div, _ZN3NTL3divERNS_6zz_pEXERKS0_S3_,
                  (zz_pEX& q, const zz_pEX& a, const zz_pEX& b), (q, a, b))
KRONPOLY_FUNCTION(remainder, rem, _ZN3NTL3remERNS_6zz_pEXERKS0_S3_,
                  (zz_pEX& r, const zz_pEX& a, const zz_pEX& b), (r, a, b))
KRONPOLY_FUNCTION(mul_mod, MulMod, _ZN3NTL6MulModERNS_6zz_pEXERKS0_S3_S3_,
                  (zz_pEX& x, const zz_pEX& a, const zz_pEX& b, const zz_pEX& f), (x, a, b, f))
KRONPOLY_FUNCTION(sqr_mod, SqrMod, _ZN3NTL6SqrModERNS_6zz_pEXERKS0_S3_,
                  (zz_pEX& x, const zz_pEX& a, const zz_pEX& f), (x, a, f))
KRONPOLY_FUNCTION(gcd, GCD, _ZN3NTL3GCDERNS_6zz_pEXERKS0_S3_,
                  (zz_pEX& d, const zz_pEX& a, const zz_pEX& b), (d, a, b))
KRONPOLY_FUNCTION(prepared_div_rem, DivRem,
                  _ZN3NTL6DivRemERNS_6zz_pEXES1_RKS0_RKNS_13zz_pEXModulusE,
                  (zz_pEX& q, zz_pEX& r, const zz_pEX& a, const zz_pEXModulus& F), (q, r, a, F))
KRONPOLY_FUNCTION(prepared_quotient, div, _ZN3NTL3divERNS_6zz_pEXERKS0_RKNS_13zz_pEXModulusE,
                  (zz_pEX& q, const zz_pEX& a, const zz_pEXModulus& F), (q, a, F))
KRONPOLY_FUNCTION(prepared_remainder, rem, _ZN3NTL3remERNS_6zz_pEXERKS0_RKNS_13zz_pEXModulusE,
                  (zz_pEX& r, const zz_pEX& a, const zz_pEXModulus& F), (r, a, F))
KRONPOLY_FUNCTION(prepared_mul, MulMod, _ZN3NTL6MulModERNS_6zz_pEXERKS0_S3_RKNS_13zz_pEXModulusE,
                  (zz_pEX& x, const zz_pEX& a, const zz_pEX& b, const zz_pEXModulus& F),
                  (x, a, b, F))
KRONPOLY_FUNCTION(prepared_sqr, SqrMod, _ZN3NTL6SqrModERNS_6zz_pEXERKS0_RKNS_13zz_pEXModulusE,
                  (zz_pEX& x, const zz_pEX& a, const zz_pEXModulus& F), (x, a, F))
KRONPOLY_FUNCTION(power, PowerMod, _ZN3NTL8PowerModERNS_6zz_pEXERKS0_RKNS_2ZZERKNS_13zz_pEXModulusE,
                  (zz_pEX& x, const zz_pEX& a, const ZZ& e, const zz_pEXModulus& F), (x, a, e, F))
KRONPOLY_FUNCTION(power_of_x, PowerXMod,
                  _ZN3NTL9PowerXModERNS_6zz_pEXERKNS_2ZZERKNS_13zz_pEXModulusE,
                  (zz_pEX& x, const ZZ& e, const zz_pEXModulus& F), (x, e, F))
KRONPOLY_FUNCTION(compose, CompMod, _ZN3NTL7CompModERNS_6zz_pEXERKS0_S3_RKNS_13zz_pEXModulusE,
                  (zz_pEX& x, const zz_pEX& g, const zz_pEX& h, const zz_pEXModulus& F),
                  (x, g, h, F))
KRONPOLY_FUNCTION(compose_by_powers, CompMod,
                  _ZN3NTL7CompModERNS_6zz_pEXERKS0_RKNS_14zz_pEXArgumentERKNS_13zz_pEXModulusE,
                  (zz_pEX& x, const zz_pEX& g, const zz_pEXArgument& H, const zz_pEXModulus& F),
                  (x, g, H, F))

KRONPOLY_FUNCTION(extension_mul, mul, _ZN3NTL3mulERNS_6ZZ_pEXERKS0_S3_,
                  (ZZ_pEX& x, const ZZ_pEX& a, const ZZ_pEX& b), (x, a, b))
KRONPOLY_FUNCTION(extension_sqr, sqr, _ZN3NTL3sqrERNS_6ZZ_pEXERKS0_, (ZZ_pEX& x, const ZZ_pEX& a),
                  (x, a))
KRONPOLY_FUNCTION(div_rem, DivRem, _ZN3NTL6DivRemERNS_6ZZ_pEXES1_RKS0_S3_,
                  (ZZ_pEX& q, ZZ_pEX& r, const ZZ_pEX& a, const ZZ_pEX& b), (q, r, a, b))
KRONPOLY_FUNCTION(quotient, div, _ZN3NTL3divERNS_6ZZ_pEXERKS0_S3_,
                  (ZZ_pEX& q, const ZZ_pEX& a, const ZZ_pEX& b), (q, a, b))
KRONPOLY_FUNCTION(remainder, rem, _ZN3NTL3remERNS_6ZZ_pEXERKS0_S3_,
                  (ZZ_pEX& r, const ZZ_pEX& a, const ZZ_pEX& b), (r, a, b))
KRONPOLY_FUNCTION(mul_mod, MulMod, _ZN3NTL6MulModERNS_6ZZ_pEXERKS0_S3_S3_,
                  (ZZ_pEX& x, const ZZ_pEX& a, const ZZ_pEX& b, const ZZ_pEX& f), (x, a, b, f))
KRONPOLY_FUNCTION(sqr_mod, SqrMod, _ZN3NTL6SqrModERNS_6ZZ_pEXERKS0_S3_,
                  (ZZ_pEX& x, const ZZ_pEX& a, const ZZ_pEX& f), (x, a, f))
KRONPOLY_FUNCTION(gcd, GCD, _ZN3NTL3GCDERNS_6ZZ_pEXERKS0_S3_,
                  (ZZ_pEX& d, const ZZ_pEX& a, const ZZ_pEX& b), (d, a, b))
KRONPOLY_FUNCTION(prepared_div_rem, DivRem,
                  _ZN3NTL6DivRemERNS_6ZZ_pEXES1_RKS0_RKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& q, ZZ_pEX& r, const ZZ_pEX& a, const ZZ_pEXModulus& F), (q, r, a, F))
KRONPOLY_FUNCTION(prepared_quotient, div, _ZN3NTL3divERNS_6ZZ_pEXERKS0_RKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& q, const ZZ_pEX& a, const ZZ_pEXModulus& F), (q, a, F))
KRONPOLY_FUNCTION(prepared_remainder, rem, _ZN3NTL3remERNS_6ZZ_pEXERKS0_RKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& r, const ZZ_pEX& a, const ZZ_pEXModulus& F), (r, a, F))
KRONPOLY_FUNCTION(prepared_mul, MulMod, _ZN3NTL6MulModERNS_6ZZ_pEXERKS0_S3_RKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& x, const ZZ_pEX& a, const ZZ_pEX& b, const ZZ_pEXModulus& F),
                  (x, a, b, F))
KRONPOLY_FUNCTION(prepared_sqr, SqrMod, _ZN3NTL6SqrModERNS_6ZZ_pEXERKS0_RKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& x, const ZZ_pEX& a, const ZZ_pEXModulus& F), (x, a, F))
KRONPOLY_FUNCTION(power, PowerMod, _ZN3NTL8PowerModERNS_6ZZ_pEXERKS0_RKNS_2ZZERKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& x, const ZZ_pEX& a, const ZZ& e, const ZZ_pEXModulus& F), (x, a, e, F))
KRONPOLY_FUNCTION(power_of_x, PowerXMod,
                  _ZN3NTL9PowerXModERNS_6ZZ_pEXERKNS_2ZZERKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& x, const ZZ& e, const ZZ_pEXModulus& F), (x, e, F))
KRONPOLY_FUNCTION(compose, CompMod, _ZN3NTL7CompModERNS_6ZZ_pEXERKS0_S3_RKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& x, const ZZ_pEX& g, const ZZ_pEX& h, const ZZ_pEXModulus& F),
                  (x, g, h, F))
KRONPOLY_FUNCTION(compose_by_powers, CompMod,
                  _ZN3NTL7CompModERNS_6ZZ_pEXERKS0_RKNS_14ZZ_pEXArgumentERKNS_13ZZ_pEXModulusE,
                  (ZZ_pEX& x, const ZZ_pEX& g, const ZZ_pEXArgument& H, const ZZ_pEXModulus& F),
                  (x, g, H, F))
// clang-format on
