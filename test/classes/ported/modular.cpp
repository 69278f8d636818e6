// Arithmetic modulo f. This file includes NTL's integers last, and uses both namespaces.
#include "transcript.h"

// clang-format off
#include <NTL/ZZ.h>
// clang-format on

using namespace NTL;

namespace ported {
namespace {

/// An f of positive degree, and two residues.
struct Residues {
  zz_pX f;
  zz_pXModulus F;
  zz_pX a;
  zz_pX b;

  explicit Residues(const zz_pX& polynomial) : f(operand(polynomial)), F(f) {
    a = residue(any_polynomial(below(2) == 0 ? deg(f) : any_length()), f);
    b = residue(any_polynomial(below(2) == 0 ? deg(f) : any_length()), f);
  }
};

zz_pX any_ring_polynomial() {
  const zz_p leading = any_unit();
  return monic_polynomial(any_length() + 1) * leading;
}

template <class Exponent>
void powers(Residues& r, const Exponent& e) {
  const Inputs inputs = {&r.a};
  const zz_p c = any_scalar();
  BOTH(PowerMod, r.a, e, r.F);
  BOTH(PowerXMod, e, r.F);
  BOTH(PowerXPlusAMod, c, e, r.F);
}

template <class Argument>
void with_argument(Residues& r, zz_pX& g, zz_pX& form) {
  const Inputs inputs = {&g, &form};
  const long k = any_length() + 1;  // NTL fails on 0
  Argument built;
  build(built, r.a, r.F, between(1, deg(r.F) + 1));
  const Argument H = built;
  CALL(1, CompMod(x, g, H, r.F)), CALL(1, ProjectPowers(x.rep, form.rep, k, H, r.F));
}

}  // namespace

void quotient_ring() {
  use_any_modulus();
  Residues r(any_ring_polynomial());
  zz_pX g = operand(any_polynomial(below(4 * deg(r.f))));
  const Inputs inputs = {&r.a, &r.b, &r.f, &g};
  zz_pXModulus F;
  SHOW(deg(F)), SHOW(build(F, r.f), deg(F)), SHOW(F.val()), SHOW(F.f), SHOW(F.n), SHOW(g + F);

  BOTH(MulMod, r.a, r.b, r.f);
  BOTH(MulMod, r.a, r.b, F);
  BOTH(SqrMod, r.a, r.f);
  BOTH(SqrMod, r.a, F);
  BOTH(MulByXMod, r.a, r.f);
  zz_pXMultiplier B;
  SHOW(B.val()), SHOW(MulMod(r.a, B, F)), SHOW(build(B, r.b, F), B.val());
  BOTH(MulMod, r.a, B, F);
  SHOW(MulMod(r.a, zz_pXMultiplier(r.b, r.F), F));

  SHOW(g / F), SHOW(g % F), CALL(2, DivRem(x, y, g, F)), CALL(1, div(x, g, F));
  CALL(1, rem(x, g, F)), CALL(1, rem21(x, trunc(g, 2 * deg(F) - 1), F));
  zz_pX t = g;
  SHOW(t /= F), SHOW(t %= F);

  powers(r, below(2) == 0 ? below(3) : below(1L << below(20)));
  if (deg(F) < 30) powers(r, sqr(ZZ(any_long())));
}

void composition() {
  use_any_modulus();
  Residues r(any_ring_polynomial());
  zz_pX g = operand(any_polynomial(any_length(2)));
  zz_pX g2 = operand(any_polynomial(any_length()));
  zz_pX form = holder(any_vector(below(2) == 0 ? deg(r.f) : below(deg(r.f))));
  Inputs inputs = {&r.a, &g, &form};

  BOTH(CompMod, g, r.a, r.F);
  SHOW(CompMod(g, r.a, r.f));
  BOTH_SCALAR(project, form.rep, g);
  const long k = any_length(2);
  BOTH_VECTOR(ProjectPowers, form.rep, k, r.a, r.F);
  const zz_pXMultiplier B(r.a, r.F);
  BOTH_VECTOR(UpdateMap, form.rep, B, r.F);
  with_argument<zz_pXArgument>(r, g, form);
  with_argument<zz_pXNewArgument>(r, g, form);

  zz_pXArgument H;
  build(H, r.a, r.F, between(1, 4));
  for (const zz_pX& power : H.H) SHOW(power);
  SHOW(CompMod(g, H, r.F)), SHOW(ProjectPowers(form.rep, k, H, r.F));

  const zz_pXModulus multiple = r.f * monic_polynomial(2);
  zz_pXNewArgument wide;
  build(wide, r.a % multiple, multiple, 3);
  reduce(wide, r.F);
  CALL(1, CompMod(x, g, wide, r.F));

  // There are too many ways of aliasing to try them all on long operands.
  inputs = deg(r.f) < 20 ? Inputs{&r.a, &g, &g2, &form} : Inputs{};
  form.normalize();
  CALL(2, Comp2Mod(x, y, g, g2, r.a, r.F)), CALL(3, Comp3Mod(x, y, z, g, g2, form, r.a, r.F));
}

void invariants() {
  use_prime_modulus();
  // Repeated and shared factors give minimal polynomials of low degree, and residues that are no
  // units.
  const zz_pX factor = monic_polynomial(below(2) == 0 ? 0 : any_length(0.1));
  Residues r(monic_polynomial(any_length(0.5) + 1) * sqr(factor));
  if (below(2) == 0) r.a = residue(r.a * factor, r.f);
  const Inputs inputs = {&r.a, &r.f};
  const long n = deg(r.f);

  CALL(2, y = InvModStatus(x, r.a, r.f));
  if (IsOne(GCD(r.a, r.f))) {
    BOTH(InvMod, r.a, r.f);
    SHOW(PowerMod(r.a, -below(100), r.F)), SHOW(PowerMod(r.a, ZZ(-below(100)), r.F));
  }
  if (!IsZero(ConstTerm(r.f))) SHOW(PowerXMod(-below(100), r.F));
  if (!IsZero(eval(r.f, zz_p(-1)))) SHOW(PowerXPlusAMod(zz_p(1), ZZ(-below(100)), r.F));

  BOTH_SCALAR(TraceMod, r.a, r.F);
  BOTH_SCALAR(TraceMod, r.a, r.f);
  BOTH_SCALAR(NormMod, r.a, r.f);
  BOTH_VECTOR(TraceVec, r.f);
  CALL(1, PlainTraceVec(x.rep, r.f)), CALL(1, FastTraceVec(x.rep, r.f));
  const zz_pX scaled = r.f * any_unit();
  SHOW(NormMod(r.a, scaled)), SHOW(TraceMod(r.a, scaled)), SHOW(TraceVec(scaled));
  if (n < 100) {
    BOTH(CharPolyMod, r.a, r.f);
  }

  BOTH(MinPolyMod, r.a, r.F);
  const zz_pX minimal = MinPolyMod(r.a, r.F);
  const long bound = between(deg(minimal), n);
  BOTH(MinPolyMod, r.a, r.F, bound);
  SHOW(divide(minimal, ProbMinPolyMod(r.a, r.F)));
  SHOW(divide(minimal, ProbMinPolyMod(r.a, r.F, bound)));
  CALL(1, ProbMinPolyMod(x, r.a, r.F); x = divide(minimal, x));
  CALL(1, ProbMinPolyMod(x, r.a, r.F, bound); x = divide(minimal, x));

  const vec_zz_p form = any_vector(n);
  const vec_zz_p sequence = ProjectPowers(form, 2 * bound + below(3), r.a, r.F);
  BOTH(MinPolySeq, sequence, bound);
  SHOW(MinPolySeq(sequence, 0));

  const zz_pX b = r.b % r.f;
  CALL(1, PlainUpdateMap(x.rep, form, b, r.f));
}

}  // namespace ported
