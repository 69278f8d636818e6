#include "operations.h"

#include <kronpoly/zz_pXRoots.h>
#include <kronpoly/zz_pXSeries.h>

namespace kronpoly::test {
namespace {

zz_pX frobenius(const zz_pX& f) { return PowerXMod(zz_p::modulus(), f); }

zz_pXArgument argument(const zz_pX& h, const zz_pX& f) {
  zz_pXArgument H;
  build(H, h, f, 3);
  return H;
}

}  // namespace

Operands::Operands(long degree) {
  for (long i = 0; i <= degree; ++i) {
    points.append(zz_p(i + 1));
    SetCoeff(b, i, power(zz_p(-i - 1), 77));
  }
  a = BuildFromRoots(VectorCopy(points, degree));
  f = (a << 1) + 1;
}

#define OPERATION(...)                                           \
  Operation {                                                    \
#__VA_ARGS__, [](zz_pX& x, const Operands& in) {               \
      [[maybe_unused]] const auto& [a, b, f, points] = in;         \
      [[maybe_unused]] zz_pX y, z;                                 \
      __VA_ARGS__;                                                 \
    } \
  }

const std::vector<Operation>& operations() {
  static const std::vector<Operation> all = {
    OPERATION(add(x, a, b)),
    OPERATION(add(x, a, 1)),
    OPERATION(sub(x, b, a)),
    OPERATION(sub(x, a, 1)),
    OPERATION(sub(x, 1, a)),
    OPERATION(negate(x, a)),
    OPERATION(mul(x, a, b)),
    OPERATION(mul(x, b, a)),
    OPERATION(mul(x, a, 2)),
    OPERATION(sqr(x, a)),
    OPERATION(power(x, a, 3)),
    OPERATION(diff(x, a)),
    OPERATION(MulTrunc(x, b, a, deg(f))),
    OPERATION(InvTrunc(x, a, 2 * deg(f))),
    OPERATION(LogTrunc(x, (a << 1) + 1, deg(f))),
    OPERATION(ExpTrunc(x, a << 1, deg(f))),
    OPERATION(SqrtTrunc(x, (a << 1) + 1, deg(f))),
    OPERATION(PowerTrunc(x, a, -1000, deg(f))),
    OPERATION(CompTrunc(x, a, b << 1, deg(f))),
    OPERATION(CompTrunc(x, b, a, deg(f))),
    OPERATION(RevertTrunc(x, a << 1, deg(f) + 1)),
    OPERATION(TaylorShift(x, a, zz_p(2))),
    OPERATION(x = SeriesCoeff(b, a, 1000000)),
    OPERATION(add(x.rep, a.rep, points)),
    OPERATION(sub(x.rep, points, a.rep)),
    OPERATION(negate(x.rep, a.rep)),
    OPERATION(mul(x.rep, a.rep, 2)),
    OPERATION(x = a.rep * points),
    OPERATION(DivRem(y, x, sqr(f), a)),
    OPERATION(div(x, f, a)),
    OPERATION(div(x, a, 2)),
    OPERATION(rem(x, a, b)),
    OPERATION(x = divide(a, b)),
    OPERATION(y = a; MakeMonic(y); x = std::move(y)),
    OPERATION(GCD(x, a, f)),
    OPERATION(XGCD(y, x, z, a, b)),
    OPERATION(x = resultant(a, b)),
    OPERATION(zz_pXMatrix M; HalfGCD(M, f, a, deg(f)); x = M(1, 1)),
    OPERATION(x = eval(a, zz_p(-1))),
    OPERATION(eval(x.rep, a, b.rep)),
    OPERATION(eval(x.rep, b, a.rep)),
    OPERATION(interpolate(x, points, a.rep)),
    OPERATION(BuildFromRoots(x, a.rep)),
    OPERATION(rem(x, f, zz_pXModulus(a))),
    OPERATION(DivRem(x, y, a, zz_pXModulus(b))),
    OPERATION(div(x, a, zz_pXModulus(b))),
    OPERATION(MulMod(x, a, b, f)),
    OPERATION(MulMod(x, b, a, zz_pXModulus(f))),
    OPERATION(MulMod(x, b, zz_pXMultiplier(a, f), zz_pXModulus(f))),
    OPERATION(MulMod(x, a, zz_pXMultiplier(b, f), zz_pXModulus(f))),
    OPERATION(MulByXMod(x, a, f)),
    OPERATION(InvMod(x, a, f)),
    OPERATION(InvModStatus(x, a, f)),
    OPERATION(PowerMod(x, a, -100, f)),
    OPERATION(PowerXPlusAMod(x, zz_p(1), 10000, a)),
    OPERATION(CompMod(x, a, b, f)),
    OPERATION(CompMod(x, b, argument(a, f), f)),
    OPERATION(Comp2Mod(x, y, a, b, b, f)),
    OPERATION(Comp3Mod(x, y, z, b, b, b, a, f)),
    OPERATION(ProjectPowers(x.rep, a.rep, 9, b, f)),
    OPERATION(ProjectPowers(x.rep, a.rep, 9, argument(b, f), f)),
    OPERATION(UpdateMap(x.rep, a.rep, zz_pXMultiplier(b, f), f)),
    OPERATION(TransMulMod(x, a, zz_pXMultiplier(b, f), f)),
    OPERATION(MinPolySeq(x, a.rep, deg(f) / 2)),
    OPERATION(MinPolyMod(x, a, f)),
    OPERATION(IrredPolyMod(x, a, f)),
    OPERATION(CharPolyMod(x, a, f)),
    OPERATION(x = TraceMod(a, f)),
    OPERATION(x = TraceMod(a, zz_pXModulus(f))),
    OPERATION(x = NormMod(a, f)),
    OPERATION(TraceVec(x.rep, a)),
    OPERATION(mul(x, SquareFreeDecomp(a))),
    OPERATION(x = CanZass(a)[0].a),
    OPERATION(x = berlekamp(a)[0].a),
    OPERATION(x = SFCanZass(a)[0]),
    OPERATION(x = SFBerlekamp(a)[0]),
    OPERATION(x = NewDDF(a, zz_pX(INIT_MONO, 1))[0].a),
    OPERATION(x = RootEDF(a)[0]),
    OPERATION(FindRoots(x.rep, a)),
    OPERATION(x = Roots(a)[0].a),
    OPERATION(x = eval(a, FindRoot(a))),
    OPERATION(x = DetIrredTest(a)),
    OPERATION(x = IterIrredTest(a)),
    OPERATION(x = ComputeDegree(zz_pX(INIT_MONO, 1), a)),
    OPERATION(TraceMap(x, a, 3, f, frobenius(f))),
    OPERATION(PowerCompose(x, a, 3, f)),
  };
  return all;
}

}  // namespace kronpoly::test
