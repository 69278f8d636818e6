// The sections on GF2X and GF2EX.
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/GF2XVec.h>

#include <algorithm>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

/// Often next to a multiple of 64.
long some_degree(long most) {
  const long any = RandomBnd(2) == 0 ? any_length(most) : RandomBnd(most + 1);
  return RandomBnd(3) == 0 ? std::max(any / 64 * 64 + RandomBnd(3) - 1, 0L) : any;
}

/// Dense, of a few terms, or with a gap under its leading term.
GF2X of_degree(long n) {
  const long kind = RandomBnd(4);
  GF2X f = random_GF2X(kind == 0 ? 0 : kind == 1 ? RandomBnd(n + 1) : n);
  for (long terms = kind == 0 && n > 0 ? RandomBnd(5) : 0; terms > 0; --terms) {
    SetCoeff(f, terms == 1 ? 0 : RandomBnd(n / 2 + 1));
  }
  SetCoeff(f, n);
  return f;
}

template <class Divisor>
void divide_bits(const GF2X& a, const GF2X& b, const Divisor& f) {
  GF2X x, y = a;
  SHOW(cons(x, y), DivRem(x, y, y, f));
  SHOW(x, x = a, div(x, x, f));
  SHOW(x, rem(x, a, f));
  SHOW(x, MulMod(x, x, y, f));
  SHOW(x, MulMod(x, a, b, f));
  SHOW(y, SqrMod(y, y, f));
}

/// All but factoring, for `a` and `b` of any degree.
void on_bits(const GF2X& a, const GF2X& b, const GF2X& f, long n) {
  const GF2XModulus F(f);
  GF2X x = a, y, z;
  SHOW(x, mul(x, x, b));
  SHOW(y, sqr(y, b));
  SHOW(y, MulTrunc(y, a, b, n));
  SHOW(y, SqrTrunc(y, a, n));
  SHOW(y, InvTrunc(y, (a << 1) + 1, n));
  divide_bits(x, b, f);
  // A modulus is prepared only once it has come often.
  for (int again = 0; again < 5; ++again) divide_bits(x, b, F);
  const GF2X common = of_degree(some_degree(100));
  SHOW(x, GCD(x, a * common, f * common));
  SHOW(cons(x, cons(y, z)), XGCD(x, y, z, a * common, b * common));
  SHOW(cons(x, cons(y, z)), z = f, XGCD(x, y, z, z, a));
  SHOW(cons(x, cons(y, z)), x = f, XGCD(x, y, z, x, a));
  const GF2X reduced = a % f;
  show("InvModStatus", InvModStatus(x, reduced, f));
  show("its result", x);
  const bool is_unit = IsOne(GCD(reduced, f)) != 0;
  if (is_unit) SHOW(x, InvMod(x, reduced, f));
  const ZZ e = RandomLen_ZZ(3 + any_length(70));
  SHOW(x, PowerMod(x, reduced, is_unit && RandomBnd(2) == 0 ? -e : e, F));
  SHOW(x, PowerXMod(x, e, F));
  SHOW(x, CompMod(x, trunc(b, 300), reduced, F));
}

void factor_bits(const GF2X& f) {
  show("IterIrredTest", IterIrredTest(f));
  show("CanZass", CanZass(f));
  show("DDF", DDF(f));
}

void any_bits(long round) {
  GF2X::HexOutput = 1;
  const long most = round % 14 == 13 ? 30000 : 1500;
  const GF2X f = of_degree(1 + some_degree(most));
  const auto operand = [&] { return RandomBnd(9) == 0 ? GF2X() : of_degree(some_degree(most)); };
  const GF2X a = operand();
  const GF2X b = RandomBnd(2) == 0 ? random_GF2X(deg(a) + 1) : operand();
  on_bits(a, b, f, some_degree(2 * most));
  factor_bits(of_degree(1 + some_degree(300)) * sqr(of_degree(RandomBnd(4))));

  // Leading zero words, and outputs that cannot grow.
  GF2X x, loose = a;
  loose.SetLength(deg(a) + 130);
  SHOW(x, mul(x, loose, b), x.normalize());
  GF2XVec pinned(1, a.xrep.length() + b.xrep.length() + 1);
  SHOW(pinned[0], mul(pinned[0], a, b));
  x.SetMaxLength(deg(a) + deg(b) + 200);
  const auto* const storage = x.xrep.elts();
  SHOW(x, x = a, mul(x, x, b));
  show("has moved", x.xrep.elts() != storage);
  if (round == 0) in_threads([&] { on_bits(a, b, f, 100); });
}

void typical_bits(long round) {
  if (round != 0) return;
  const GF2X f = BuildSparseIrred_GF2X(233);
  on_bits(random_GF2X(233), random_GF2X(233), f, 233);
  factor_bits(f);
}

bool bits_mistake(size_t number) {
  const GF2X f = of_degree(300) * GF2X(INIT_MONO, 1);
  const GF2XModulus F(f), unbuilt;
  GF2XVec pinned(1, 9);
  GF2X x;
  return make_mistake(number, {[&] { rem(x, f, GF2X()); }, [&] { MulMod(x, f, f, unbuilt); },
                               [&] { InvTrunc(x, f, 100); }, [&] { MulTrunc(x, f, f + 1, -1); },
                               [&] { InvMod(x, f + 1, f); }, [&] { InvMod(x, trunc(f, 200), f); },
                               [&] { PowerMod(x, f, 100, F); }, [&] { PowerXMod(x, -100, F); },
                               [&] { CompMod(x, f, f, F); },
                               [&] { sqr(pinned[0], trunc(f, 260) + (GF2X(1) << 260)); }});
}

// ---- GF2EX

/// Some have mostly zeros and ones.
GF2EX any_poly(long length) {
  GF2EX f = random_GF2EX(length);
  for (long i = 0, kind = RandomBnd(6); kind < 2 && i <= deg(f); ++i) {
    if (RandomBnd(8) != 0) f[i] = kind;
  }
  f.normalize();
  return f;
}

GF2EX monic(long degree) { return any_poly(degree) + GF2EX(INIT_MONO, degree); }

/// As many different elements as come up in so many draws.
vec_GF2E distinct_points(long draws) {
  vec_GF2E points;
  for (long i = 0; i < draws; ++i) {
    const GF2E point = random_GF2E();
    if (std::find(points.begin(), points.end(), point) == points.end()) points.append(point);
  }
  return points;
}

/// Runs a statement on outputs that hold `a`, `b` and nothing.
#define TRY(...) SHOW(stored(x, y, z), x = a, y = b, z.kill(), __VA_ARGS__)

template <class Divisor>
void divide_elements(const GF2EX& a, const GF2EX& b, const GF2EX& dividend, const Divisor& f) {
  GF2EX x, y, z;
  TRY(DivRem(z, y, dividend, f));
  TRY(x = dividend, DivRem(y, x, x, f));
  TRY(div(z, dividend, f));
  TRY(rem(z, dividend, f));
  TRY(MulMod(x, x, y, f));
  TRY(MulMod(z, a, b, f));
  TRY(SqrMod(z, a, f));
}

/// For remainders `a` and `b` modulo a monic f.
void on_elements(const GF2EX& a, const GF2EX& b, const GF2EX& dividend, const GF2EX& f,
                 bool is_field) {
  const long n = deg(f);
  const GF2EXModulus F(f);
  GF2EX x, y, z;
  products(a, b);
  divide_elements(a, b, dividend, f);
  for (int again = 0; again < 2; ++again) divide_elements(a, b, dividend, F);
  TRY(InvTrunc(z, (a << 1) + 1, n));
  const ZZ e = RandomLen_ZZ(8 + any_length(n < 20 ? 100 : 4));
  TRY(PowerMod(x, y, e, F));
  TRY(PowerXMod(z, e, F));
  TRY(CompMod(x, x, y, F));
  GF2EXArgument powers;
  build(powers, b, F, 1 + RandomBnd(9));
  TRY(CompMod(z, a, powers, F));
  TRY(FrobeniusMap(x, F));
  TRY(TraceMap(z, a, 2 + RandomBnd(10), F, b));
  TRY(TraceMap(y, x, RandomBnd(10), F, GF2EX(INIT_MONO, 1) % f));
  const vec_GF2E points = distinct_points(n);
  TRY(eval(x.rep, b, points));
  TRY(BuildFromRoots(z, points));
  if (!is_field) return;
  SHOW(stored(x), FindRoots(x.rep, z));
  TRY(interpolate(x, points, VectorCopy(b, points.length())));
  const GF2EX common = monic(any_length(n / 2));
  TRY(GCD(z, a * common, f * common));
  TRY(XGCD(x, y, z, x, y));
  TRY(XGCD(z, x, y, f * common, b * common));
  if (IsOne(GCD(a, f)) != 0) TRY(InvMod(z, a, f));
  TRY(show("InvModStatus", InvModStatus(z, a, f)));
  show("resultant", resultant(f, b));
  show("NormMod", NormMod(a, f));
  TRY(ProjectPowers(z.rep, a.rep, 2 * n, b, F), MinPolySeq(x, z.rep, n));
  TRY(MinPolySeq(z, a.rep, a.rep.length() / 2));
}

/// Every third round has a ring that is most likely not a field.
void any_elements(long round) {
  GF2X::HexOutput = 1;
  constexpr long degrees[] = {1, 2, 8, 11, 13, 16, 31, 32, 33, 63, 64, 65, 128, 163, 283};
  const long k = degrees[RandomBnd(std::size(degrees))];
  const bool is_field = round % 3 != 2;
  const GF2X sparse = BuildSparseIrred_GF2X(k);
  const GF2EPush push(!is_field        ? of_degree(k)
                      : round % 3 == 0 ? sparse
                                       : BuildRandomIrred(sparse));
  const long n = 1 + RandomBnd(round % 7 == 0 && k <= 64 ? 260 : 2400 / (k + 40));
  const GF2EX f = monic(n);
  // Remainders are often short, so that what lies past them shows.
  const GF2EX dividend = f * any_poly(RandomBnd(2) == 0 ? n - 1 : RandomBnd(4 * n)) +
                         any_poly(RandomBnd(2) == 0 ? n : any_length(n - 1));
  const GF2EX a = any_poly(n);
  const GF2EX b = any_poly(RandomBnd(2) == 0 ? n : RandomBnd(n + 1));
  on_elements(a, b, dividend, f, is_field);
  if (!is_field) return;
  show("CanZass", CanZass(monic(2 + RandomBnd(k > 64 ? 6 : 20)) * sqr(monic(RandomBnd(2)))));
  show("berlekamp", berlekamp(monic(2 + RandomBnd(6))));
  if (round != 1) return;
  GF2EContext context;
  context.save();
  in_threads([&] {
    context.restore();
    on_elements(trunc(a, 9), trunc(b, 9), dividend, trunc(f, 9) + GF2EX(INIT_MONO, 9), true);
  });
}

void typical_elements(long round) {
  if (round != 0) return;
  const GF2EPush push(BuildSparseIrred_GF2X(32));
  const auto dense = [](long length) { return random_GF2EX(length); };
  const GF2EX f = dense(64) + GF2EX(INIT_MONO, 64);
  const GF2EX a = dense(64), b = dense(64);
  on_elements(a, b, dense(127), f, true);
  SHOW(a, MulTrunc(a, b, 64), SqrTrunc(a, 64));
}

bool elements_mistake(size_t number) {
  GF2E::init(GF2X(INIT_MONO, 20) + 1);
  const auto zero_divisor = conv<GF2E>(GF2X(INIT_MONO, 1) + 1);
  const GF2EX f = monic(30);
  const GF2EX b = any_poly(29) + GF2EX(INIT_MONO, 29, zero_divisor);
  const GF2EXModulus F(f);
  const vec_GF2E repeated(INIT_SIZE, 20, random_GF2E());
  GF2EX x;
  return make_mistake(
      number, {[&] { rem(x, f * f, b); }, [&] { GCD(x, f, b); }, [&] { MulMod(x, b, f, F); },
               [&] { InvTrunc(x, f << 1, 20); }, [&] { interpolate(x, repeated, repeated); },
               [&] { TraceMap(x, b, -1, F, b); }, [&] { TraceMap(x, b, 4, F, f); },
               [&] { FindRoots(x.rep, b); }});
}

const Section sections[] = {{"GF2X", any_bits, bits_mistake},
                            {"GF2EX", any_elements, elements_mistake},
                            {"typical.GF2X.any", typical_bits},
                            {"typical.GF2EX.any", typical_elements}};

}  // namespace
}  // namespace two_way
