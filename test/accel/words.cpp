// The section on zz_pX.
#include <NTL/ZZX.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <memory>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

void use_prime() {
  if (RandomBnd(6) == 0) return zz_p::FFTInit(RandomBnd(3));
  zz_p::init(RandomPrime_long(2 + RandomBnd(NTL_SP_NBITS - 1)));
}

zz_pX monic(long degree) { return random_zz_pX(degree) + zz_pX(INIT_MONO, degree); }

/// All of this is defined under any modulus, since the divisor is monic.
void division() {
  const zz_pX a = random_zz_pX(any_length(2000));
  const zz_pX b = monic(1 + any_length(900));
  const zz_pXModulus B(b);
  Pair<zz_pX, zz_pX> both(a, b);
  zz_pX& x = both.a;
  products(a, b);
  SHOW(both, DivRem(both.b, both.a, both.a, both.b));
  SHOW(both, DivRem(both.a, both.b, a, B));
  SHOW(x, div(x, a, b));
  SHOW(x, rem(x, a, b));
  SHOW(x, div(x, a, B));
  SHOW(x, rem(x, a, B));
  SHOW(x, InvTrunc(x, reverse(b), any_length(1000)));
}

void euclid() {
  const zz_pX common = monic(any_length(100));
  const zz_pX a = common * random_zz_pX(any_length(1500));
  const zz_pX b = RandomBnd(4) == 0 ? a + common : common * random_zz_pX(any_length(1500));
  Vec<zz_pX> out(INIT_SIZE, 3);
  SHOW(out, GCD(out[0], a, b));
  SHOW(out, XGCD(out[0], out[1], out[2], a, b));
}

void points() {
  const long count = std::min(any_length(500), zz_p::modulus());
  vec_zz_p places(INIT_SIZE, count);
  for (long i = 0; i < count; ++i) places[i] = -i;
  vec_zz_p values;
  zz_pX f = random_zz_pX(any_length(500));
  SHOW(values, eval(values, f, places));
  SHOW(f, interpolate(f, places, values));
  SHOW(f, BuildFromRoots(f, values));
}

void quotient_ring(const zz_pXModulus& F) {
  const zz_pX a = random_zz_pX(F.n);
  const zz_pX b = random_zz_pX(RandomBnd(2) == 0 ? F.n : RandomBnd(F.n));
  const zz_pX g = random_zz_pX(any_length(400));
  const zz_pXMultiplier B(b, F);
  const ZZ e = RandomBits_ZZ(RandomBnd(70));
  zz_pXArgument powers;
  zz_pXNewArgument matrix;
  build(powers, b, F, 1 + RandomBnd(20));
  build(matrix, b, F, 1 + RandomBnd(20));
  zz_pX x = a;
  vec_zz_p v;
  SHOW(x, MulMod(x, x, B, F));
  SHOW(x, MulMod(x, a, x, F));
  SHOW(x, SqrMod(x, x, F));
  SHOW(x, MulMod(x, a, b, F.f));
  SHOW(x, SqrMod(x, a, F.f));
  SHOW(x, PowerMod(x, a, e, F));
  SHOW(x, PowerXMod(x, e, F));
  SHOW(x, CompMod(x, g, b, F));
  SHOW(x, CompMod(x, g, powers, F));
  SHOW(x, CompMod(x, x, matrix, F));
  SHOW(v, UpdateMap(v, a.rep, B, F));
  SHOW(v, ProjectPowers(v, a.rep, any_length(100), b, F));
  if (F.UseFFT == 0) return;
  fftRep transform;
  TofftRep(transform, a, F.k);
  mul(transform, transform, F.FRep);
  SHOW(x, FromfftRep(x, transform, 0, F.n - 1));
}

/// One address holds many moduli, and one modulus lives under several contexts.
void lifetimes() {
  const long degree = 1 + any_length(600);
  auto F = std::make_unique<zz_pXModulus>(monic(degree));
  quotient_ring(*F);
  const zz_pXModulus copy = *F;
  build(*F, F->f + 1);
  quotient_ring(*F);
  F.reset();
  F = std::make_unique<zz_pXModulus>(monic(degree));
  quotient_ring(*F);
  {
    const ZZX same_coefficients = conv<ZZX>(copy.f);
    const zz_pPush other(NTL_SP_BOUND - 1 - RandomBnd(9));
    F.reset();
    F = std::make_unique<zz_pXModulus>(conv<zz_pX>(same_coefficients));
    quotient_ring(*F);
  }
  quotient_ring(copy);
}

void extension() {
  zz_pE::init(BuildIrred_zz_pX(1 + any_length(16)));
  products(random_zz_pEX(any_length(200)), random_zz_pEX(any_length(200)));
  show("CanZass on zz_pEX", CanZass(random_zz_pEX(6) + zz_pEX(INIT_MONO, 6)));
}

void one_round() {
  zz_p::init(2 + RandomBits_long(1 + RandomBnd(NTL_SP_NBITS - 1)));
  division();
  use_prime();
  division();
  euclid();
  points();
  lifetimes();
  quotient_ring(monic(1 + any_length(300)) * (1 + RandomBnd(zz_p::modulus() - 1)));
  show("CanZass", CanZass(monic(any_length(200))));
  extension();
}

/// Several threads share one modulus, and each then goes on under moduli of its own.
void threads() {
  use_prime();
  zz_pContext context;
  context.save();
  const zz_pXModulus F(monic(300));
  in_threads([&] {
    context.restore();
    quotient_ring(F);
    one_round();
  });
}

void any_round(long round) { round % 32 == 7 ? threads() : one_round(); }

bool mistake(size_t number) {
  zz_p::init(1000);
  const zz_pX f = monic(40);
  const zz_pX a = random_zz_pX(30) + zz_pX(INIT_MONO, 30, 10);
  const zz_pXModulus F(f);
  const vec_zz_p equal_points(INIT_SIZE, 20);
  zz_pX x;
  zz_pX y;
  zz_pX z;
  zz_pX leading_zero = f;
  leading_zero.SetLength(42);
  const std::vector<std::function<void()>> mistakes = {
      [&] { rem(x, f, zz_pX()); },
      [&] { DivRem(x, y, f, a); },
      [&] { div(x, f * f, leading_zero); },
      [&] { GCD(x, f, a); },
      [&] { XGCD(x, y, z, f * f + 10, f); },
      [&] { InvTrunc(x, f << 1, 50); },
      [&] { InvTrunc(x, f, -1); },
      [&] { MulTrunc(x, f, f, -1); },
      [&] { MulMod(x, a, f, F); },
      [&] { MulMod(x, a, f, f); },
      [&] { SqrMod(x, a, zz_pXModulus()); },
      [&] { rem(x, a, zz_pXModulus()); },
      [&] { PowerMod(x, f, 5, F); },
      [&] { PowerMod(x, a * 10, -5, F); },
      [&] { CompMod(x, a, f, F); },
      [&] { CompMod(x, a, zz_pXNewArgument(), F); },
      [&] { UpdateMap(x.rep, f.rep, zz_pXMultiplier(a, F), F); },
      [&] { interpolate(x, equal_points, equal_points); },
  };
  return make_mistake(number, mistakes);
}

const Section section("zz_pX", any_round, mistake);

}  // namespace
}  // namespace two_way
