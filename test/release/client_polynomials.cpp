#include <kronpoly/zz_pX.h>
#include <kronpoly/zz_pXFactoring.h>

#include <sstream>

#include "show.h"

using namespace kronpoly;

namespace {

void coefficients(const zz_pX& a) {
  zz_pX x(INIT_SIZE, 9);
  zz_pX y(zz_p(4));
  zz_pX::coeff_type c;
  zz_pX::VectorBaseType v;
  SHOW(zz_pX(INIT_MONO, 2) + zz_pX(INIT_MONO, 1, 5) + zz_pX(3, 7) + zz_pX(9) + zz_pX::zero());
  SHOW(deg(a)), SHOW(coeff(a, 1) + LeadCoeff(a) + ConstTerm(a) + a[2]), SHOW(GetCoeff(c, a, 9), c);
  SHOW(SetCoeff(x, 2), SetCoeff(x, 0, 5), x.SetLength(5), x.normalize(), x.rep);
  SHOW(x.SetMaxLength(20), x.swap(y), swap(x, y), y.kill(), x), SHOW(SetX(x), IsX(x));
  SHOW(clear(x), IsZero(x)), SHOW(set(x), IsOne(x)), SHOW(x = 8), SHOW(x = c);
  SHOW((a == x) + (a != x) + (x == 0) + (0 == x) + (x != c) + (c != x));
  BOTH(x, LeftShift, a, 2), BOTH(x, RightShift, a, 2), BOTH(x, trunc, a, 2);
  BOTH(x, reverse, a), BOTH(x, reverse, a, 6), SHOW(CopyReverse(x, a, 1, 3), x);
  SHOW(x <<= 3, x >>= 1, x << 1 >> 2), BOTH(v, VectorCopy, a, 2), SHOW(conv(v, a), to_zz_pX(v));
  SHOW(conv<zz_pX>(3L) + conv<zz_pX>(c) + conv<zz_pX>(a) + conv<zz_pX>("[0 1]"));
  SHOW(std::istringstream("[1 2 0]") >> x, x), SHOW(SetSeed(1), random(x, 3), x + random_zz_pX(2));
}

void ring(const zz_pX& a, const zz_pX& b) {
  zz_pX x;
  SHOW(-(a + b - a * b)), SHOW(1 + a + 2 - (3 - b - 4) + 5 * a * 6);
  SHOW(x += a, x -= b, x *= a, x += 1, x -= 2, x *= 3, ++x, x++, --x, x--, x);
  SHOW(add(x, a, b), add(x, x, 1), add(x, 2, x), sub(x, x, a), sub(x, x, 3), sub(x, 4, x), x);
  SHOW(mul(x, a, b), mul(x, x, 2), mul(x, 3, x), negate(x, x), x);
  BOTH(x, sqr, a), BOTH(x, power, b, 3), BOTH(x, diff, a), BOTH(x, MulTrunc, a, b, 3);
  BOTH(x, SqrTrunc, a, 3), BOTH(x, InvTrunc, a, 6);
  SHOW(PlainMul(x, a, b), FFTMul(x, x, b), PlainSqr(x, x), FFTSqr(x, x), trunc(x, 4));
  SHOW(PlainMulTrunc(x, a, b, 4), FFTMulTrunc(x, x, b, 4), PlainSqrTrunc(x, x, 4), x);
  SHOW(FFTSqrTrunc(x, a, 4), PlainInvTrunc(x, x, 4), NewtonInvTrunc(x, x, 3), x);
  THROWS(std::invalid_argument, power(a, -1));
}

void division(const zz_pX& a, const zz_pX& b) {
  zz_pX x;
  zz_pX y;
  zz_pX z;
  zz_p c;
  SHOW(a / b + a % b + a / 2 + 3 / b), SHOW(x = a * a, x /= b, x /= 2, x %= a);
  SHOW(DivRem(x, y, a, b), x + y), SHOW(div(x, a, b), div(x, x, 2), div(y, 2, b), x + y);
  SHOW(rem(x, a, b), MakeMonic(x), x), SHOW(divide(a, b)), SHOW(divide(x, a * b, b), x);
  BOTH(x, GCD, a * b, b * b), SHOW(XGCD(x, y, z, a, b), y), BOTH(c, resultant, a, b);
  SHOW(PlainDivRem(x, y, a, b), FFTDivRem(x, z, a, y), z), SHOW(PlainDiv(x, a, b), x);
  SHOW(FFTDiv(x, a, b), PlainRem(x, a, x), FFTRem(x, b, x), x);
  SHOW(PlainGCD(x, a, b), PlainXGCD(x, y, z, a, b), z);
  zz_pXMatrix M;
  SHOW(HalfGCD(M, a, b, 3), M(1, 1)), SHOW(x = a, y = b, XHalfGCD(M, x, y, 3), x);
  THROWS(std::domain_error, a / zz_pX());

  const vec_zz_p points = parse_vec_zz_p("[1 2 3]");
  vec_zz_p values;
  BOTH(c, eval, a, zz_p(2)), BOTH(values, eval, a, points), BOTH(x, interpolate, points, values);
  BOTH(x, BuildFromRoots, points);
}

void quotient_ring(const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  zz_pX x;
  zz_pX y;
  zz_pX::modulus_type F;
  zz_pX::multiplier_type B;
  SHOW(build(F, f), deg(F) + F.n), SHOW(F.f + F.val() + F), SHOW(build(B, b, F), B.b + B.val());
  SHOW(sqr(a) / F + sqr(a) % F), SHOW(x = power(a, 4), x /= F, x %= F);
  SHOW(DivRem(x, y, sqr(a), F), x + y), SHOW(div(x, sqr(a), F), rem(y, f, F), rem21(x, x, F), x);
  BOTH(x, MulMod, a, b, f), BOTH(x, MulMod, a, b, F), BOTH(x, MulMod, a, B, F);
  BOTH(x, MulMod, a, zz_pXMultiplier(a, F), f), BOTH(x, SqrMod, a, f), BOTH(x, SqrMod, a, F);
  BOTH(x, MulByXMod, a, f), BOTH(x, InvMod, a, f), SHOW(InvModStatus(x, a, a * b), x);
  BOTH(x, PowerMod, a, -9, F), BOTH(x, PowerXMod, 99, F), BOTH(x, PowerXPlusAMod, zz_p(2), 99, F);
  mpz_t e;
  mpz_init_set_str(e, "123456789012345678901234567890", 10);
  BOTH(x, PowerMod, a, e, F), BOTH(x, PowerXMod, e, F), BOTH(x, PowerXPlusAMod, zz_p(2), e, F);
  mpz_clear(e);
}

void composition(const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  const zz_pXModulus F(f);
  const zz_pXTransMultiplier B(b, F);
  zz_pX x;
  zz_pX y;
  zz_pX z;
  zz_p c;
  vec_zz_p v;
  zz_pXArgument old;
  zz_pXNewArgument H;
  zz_pXArgBound = 0;
  SHOW(build(old, b, F, 2), old.H), SHOW(build(H, b, F, 2), reduce(H, F), CompMod(a, old, F));
  BOTH(x, CompMod, a, b, F), BOTH(x, CompMod, a, H, F), SHOW(Comp2Mod(x, y, a, b, b, F), y);
  SHOW(Comp3Mod(x, y, z, a, b, f, b, F), z), SHOW(CompMod3(x, y, z, a, b, f, a, F), z);
  BOTH(c, project, a.rep, b), BOTH(v, ProjectPowers, a.rep, 4, b, F);
  BOTH(v, ProjectPowers, a.rep, 4, H, F), BOTH(v, UpdateMap, a.rep, B, F);
  SHOW(PlainUpdateMap(v, a.rep, b, f), v), BOTH(x, TransMulMod, a, B, F);
  BOTH(x, MinPolySeq, a.rep, 2), BOTH(x, MinPolyMod, b, F), BOTH(x, MinPolyMod, b, F, 5);
  BOTH(x, ProbMinPolyMod, b, F), BOTH(x, ProbMinPolyMod, b, F, 5), BOTH(x, IrredPolyMod, b, F);
  BOTH(x, IrredPolyMod, b, F, 5), BOTH(x, IrredPoly, b, F), BOTH(x, CharPolyMod, a, f);
  BOTH(c, TraceMod, a, f), BOTH(c, TraceMod, a, F), BOTH(c, NormMod, a, f), BOTH(v, TraceVec, f);
  SHOW(PlainTraceVec(v, b), FastTraceVec(v, f), v);
}

void factoring(const zz_pX& irreducible) {
  const zz_pX X(INIT_MONO, 1);
  const zz_pX split = (X - 3) * (X - 7);
  const zz_pX f = split * (X * X - 2);
  const zz_pX h = PowerXMod(101, f);
  const zz_pX frobenius = PowerXMod(101, irreducible);
  zz_pX x;
  zz_p c;
  vec_zz_p roots;
  vec_zz_pX factors;
  vec_pair_zz_pX_long parts;
  zz_pX_BlockingFactor = zz_pX_GCDTableSize = 2;
  BOTH(parts, SquareFreeDecomp, f * split), BOTH(parts, CanZass, f * split);
  BOTH(parts, berlekamp, f * split), BOTH(x, mul, parts), SHOW(pair_zz_pX_long(X, 2));
  BOTH(factors, SFCanZass, f), BOTH(factors, SFBerlekamp, f), BOTH(parts, NewDDF, f, h);
  BOTH(parts, DDF, f, h), BOTH(factors, EDF, split, X, 1), BOTH(factors, RootEDF, split);
  BOTH(roots, FindRoots, split), BOTH(c, FindRoot, X - 3);
  SHOW(SFCanZass1(parts, x, f), SFCanZass2(factors, parts, x), factors);
  SHOW(DetIrredTest(f)), SHOW(IterIrredTest(irreducible)), SHOW(ProbIrredTest(irreducible, 2));
  SHOW(BuildIrred(x, 4), DetIrredTest(x) + deg(BuildIrred_zz_pX(3)));
  SHOW(BuildRandomIrred(x, irreducible), DetIrredTest(x) + deg(BuildRandomIrred(x)));
  SHOW(ComputeDegree(frobenius, irreducible)), SHOW(ProbComputeDegree(frobenius, irreducible));
  BOTH(x, TraceMap, X, 3, irreducible, frobenius), BOTH(x, PowerCompose, frobenius, 2, irreducible);
}

}  // namespace

void client::polynomials() {
  zz_p::init(101);
  const zz_pX a = parse_zz_pX("[3 1 4 1 5]");
  const zz_pX b = parse_zz_pX("[2 7 1]");
  const zz_pX irreducible = parse_zz_pX("[-2 0 0 0 0 1]");
  coefficients(a);
  ring(a, b);
  division(a, b);
  quotient_ring(a, b, irreducible);
  composition(a, b, irreducible);
  factoring(irreducible);
}
