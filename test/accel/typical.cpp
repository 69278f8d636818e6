// The sections that call every function of one type once, on operands that kronpoly should take.
// compare.sh asserts that it does. Each section is named after its type, and its kind of modulus.
#include <NTL/BasicThreadPool.h>
#include <NTL/ZZX.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/mat_lzz_p.h>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

constexpr long n = 64;

template <class Poly>
Poly dense(long length) {
  Poly f;
  if constexpr (std::is_same_v<Poly, ZZX>) {
    for (long i = 0; i < length; ++i) SetCoeff(f, i, RandomLen_ZZ(20));
  } else {
    random(f, length);
  }
  return f;
}

template <class Poly>
struct Typical {
  const Poly a = dense<Poly>(n);
  const Poly b = dense<Poly>(n);
  const Poly f = dense<Poly>(n) + Poly(INIT_MONO, n);
  const Poly dividend = dense<Poly>(2 * n - 1);
  Poly x, y, z;

  template <class Divisor>
  void divisions(const Divisor& divisor) {
    SHOW(stored(x, y), DivRem(x, y, dividend, divisor));
    SHOW(stored(x), div(x, dividend, divisor));
    SHOW(stored(x), rem(x, dividend, divisor));
    SHOW(stored(x), MulMod(x, a, b, divisor));
    SHOW(stored(x), SqrMod(x, a, divisor));
  }

  void over_any_ring() {
    SHOW(stored(x), mul(x, a, b));
    SHOW(stored(x), sqr(x, a));
    SHOW(stored(x), MulTrunc(x, a, b, n));
    SHOW(stored(x), SqrTrunc(x, a, n));
    divisions(f);
  }

  template <class Argument>
  void over_a_field() {
    over_any_ring();
    const typename Poly::modulus_type F(f);
    divisions(F);
    SHOW(stored(x), GCD(x, a, f));
    SHOW(stored(x), PowerMod(x, a, ZZ(1000), F));
    SHOW(stored(x), PowerXMod(x, ZZ(1000), F));
    SHOW(stored(x), CompMod(x, a, b, F));
    SHOW(stored(x), InvTrunc(x, a, n));
    SHOW(stored(x, y, z), XGCD(x, y, z, a, f));
    SHOW(stored(x), InvMod(x, a, f));
    show("resultant", resultant(a, f));
    SHOW(x.rep, eval(x.rep, a, b.rep));
    SHOW(stored(x), interpolate(x, a.rep, b.rep));
    SHOW(stored(x), BuildFromRoots(x, a.rep));
    SHOW(x.rep, ProjectPowers(x.rep, a.rep, n, b, F));
    SHOW(stored(x), MinPolySeq(x, a.rep, n / 2));
    SHOW(stored(x), InvModStatus(x, a, f));
    show("NormMod", NormMod(a, f));
    Argument powers;
    build(powers, b, F, 8);
    SHOW(stored(x), CompMod(x, a, powers, F));
    drivers();
  }

  void drivers() {
    const Poly g = f >> (n - 24);
    const typename Poly::modulus_type G(g);
    SHOW(stored(x), PowerXMod(x, power2_ZZ(70), Poly(INIT_MONO, 5) + a[0]));
    SHOW(stored(x), PowerXMod(x, 1003, Poly(INIT_MONO, 24) - 1));
    const Poly h = trunc(a, 24);
    Vec<Pair<Poly, long>> parts;
    Vec<Poly> factors;
    SHOW(parts, CanZass(parts, g));
    SHOW(parts, SquareFreeDecomp(parts, g));
    SHOW(factors, SFCanZass(factors, g));
    SHOW(x.rep, FindRoots(x.rep, BuildFromRoots(h.rep)));
    show("irreducible", ProbIrredTest(g) + 2 * DetIrredTest(g));
    show("irreducible", IterIrredTest(g));
    SHOW(stored(x, y), MinPolyMod(x, h, G), MinPolyMod(y, h, G, 24));
    SHOW(stored(x, y), ProbMinPolyMod(x, h, G), ProbMinPolyMod(y, h, G, 24));
    SHOW(stored(x, y), IrredPolyMod(x, h, G), IrredPolyMod(y, h, G, 24));
  }

  template <class Argument, class NewArgument, class Matrix>
  void over_residues() {
    over_a_field<Argument>();
    const typename Poly::modulus_type F(f);
    const typename Poly::multiplier_type B(b, F);
    const ZZ p = conv<ZZ>(Poly::coeff_type::modulus());
    Matrix M;
    NewArgument matrix;
    Vec<Pair<Poly, long>> parts;
    SHOW(M(1, 1), HalfGCD(M, f, a, n / 2));
    Poly u = f, v = a;
    SHOW(v, XHalfGCD(M, u, v, n / 2));
    SHOW(stored(x), MulMod(x, a, B, F));
    SHOW(x.rep, UpdateMap(x.rep, a.rep, B, F));
    SHOW(stored(x), PowerXPlusAMod(x, a[0], ZZ(1000), F));
    SHOW(stored(x), build(matrix, b, F, 8), CompMod(x, a, matrix, F));
    SHOW(stored(x), CharPolyMod(x, trunc(a, 20), f >> (n - 20)));
    SHOW(parts, NewDDF(parts, f, PowerXMod(p, F)));
  }
};

/// NTL finds its primes first, since a call in which it may do so is left to it.
void set_big_modulus(long bits) {
  ZZ_p::init(RandomPrime_ZZ(bits));
  ZZ_p::install();
}

void small_residues() {
  zz_p::init(RandomPrime_long(50));
  Typical<zz_pX>().over_residues<zz_pXArgument, zz_pXNewArgument, zz_pXMatrix>();
  mat_zz_p A = random_mat_zz_p(n, n);
  SHOW(A, mul(A, A, A * A));
}

template <long bits>
void big_residues() {
  set_big_modulus(bits);
  Typical<ZZ_pX>().over_residues<ZZ_pXArgument, ZZ_pXNewArgument, ZZ_pXMatrix>();
}

void small_extension() {
  zz_p::init(RandomPrime_long(30));
  zz_pE::init(BuildIrred_zz_pX(3));
  Typical<zz_pEX>().over_a_field<zz_pEXArgument>();
}

template <long bits>
void big_extension() {
  set_big_modulus(bits);
  ZZ_pE::init(BuildIrred_ZZ_pX(2));
  Typical<ZZ_pEX>().over_a_field<ZZ_pEXArgument>();
}

void integers() {
  Typical<ZZX> t;
  t.over_any_ring();
  for (const auto method : {KarMul, SSMul, HomMul}) SHOW(stored(t.x), method(t.x, t.a, t.b));
  for (const auto method : {KarSqr, SSSqr, HomSqr}) SHOW(stored(t.x), method(t.x, t.a));
}

/// The first calls of the process come from several threads at once. NTL's primes are found before,
/// or the thread that did it would be a matter of timing.
void first_calls_in_threads() {
  const zz_pContext small(1000003);
  const ZZ_pContext big(power2_ZZ(127) - 1);
  big.restore();
  ZZ_p::install();
  mat_ZZ_p matrix(INIT_SIZE, 16, 16);
  mat_ZZ_p_opaque().move(matrix);
  in_threads([&] {
    small.restore();
    big.restore();
    Typical<zz_pX>().over_residues<zz_pXArgument, zz_pXNewArgument, zz_pXMatrix>();
    Typical<ZZ_pX>().over_any_ring();
    zz_pE::init(zz_pX(INIT_MONO, 2) + 1);
    Typical<zz_pEX>().over_a_field<zz_pEXArgument>();
    ZZ_pE::init(ZZ_pX(INIT_MONO, 2) + 1);
    Typical<ZZ_pEX>().over_any_ring();
    integers();
  });
}

/// With a pool, the accelerator times NTL against itself, and gives some of the calls to each.
void beside_a_pool() {
#ifdef NTL_THREAD_BOOST
  set_big_modulus(512);
  const auto a = dense<ZZ_pX>(600);
  ZZ_pX x;
  for (const long threads : {2, 8}) {
    SetNumThreads(threads);
    for (int again = 0; again < 3; ++again) SHOW(stored(x), mul(x, a, a + again));
  }
  SetNumThreads(1);
#endif
}

template <void (*calls)()>
void once(long round) {
  if (round == 0) calls();
}

const Section sections[] = {{"threads", once<first_calls_in_threads>},
                            {"thread_pool", once<beside_a_pool>},
                            {"typical.zz_pX.word", once<small_residues>},
                            {"typical.ZZ_pX.word", once<big_residues<60>>},
                            {"typical.ZZ_pX.large", once<big_residues<255>>},
                            {"typical.zz_pEX.word", once<small_extension>},
                            {"typical.ZZ_pEX.word", once<big_extension<60>>},
                            {"typical.ZZ_pEX.large", once<big_extension<130>>},
                            {"typical.ZZX.any", once<integers>}};

}  // namespace
}  // namespace two_way
