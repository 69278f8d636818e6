// The sections on factoring, tests of irreducibility and minimal polynomials. Their results come in
// an order that follows the random stream.
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

template <class Poly>
Poly monic(long degree) {
  Poly f;
  random(f, degree);
  return f + Poly(INIT_MONO, degree);
}

template <class Poly>
Poly irreducible(long degree) {
  auto f = monic<Poly>(degree);
  while (IterIrredTest(f) == 0) f = monic<Poly>(degree);
  return f;
}

/// Random, or with repeated factors and many of one degree, or with a pth power in it.
template <class Poly>
Poly structured(long most, long characteristic) {
  auto f = monic<Poly>(1 + any_length(most));
  const long degree = 1 + RandomBnd(4);
  for (long i = RandomBnd(most / degree / 2 + 1); i > 0; --i) f *= irreducible<Poly>(degree);
  if (RandomBnd(3) == 0) f *= power(monic<Poly>(1 + RandomBnd(3)), 2 + RandomBnd(3));
  if (characteristic < 8) f *= power(monic<Poly>(RandomBnd(3)), characteristic);
  return f;
}

template <class Poly>
void drivers(long most, long characteristic) {
  const auto f = structured<Poly>(most, characteristic);
  Vec<Pair<Poly, long>> parts(INIT_SIZE, RandomBnd(3));
  SHOW(parts, CanZass(parts, f));
  Poly linear(1);
  Poly largest = parts[0].a;
  for (const auto& part : parts) {
    if (deg(part.a) == 1) linear *= part.a;
    if (deg(part.a) > deg(largest)) largest = part.a;
  }
  SHOW(parts, SquareFreeDecomp(parts, f));
  Vec<Poly> factors(INIT_SIZE, 1, parts[0].a);
  SHOW(factors, SFCanZass(factors, factors[0]));
  Poly x;
  SHOW(stored(x), FindRoots(x.rep, linear));
  for (const Poly& candidate : {f, largest, -largest, sqr(largest), largest * (largest + 1)}) {
    show("ProbIrredTest", ProbIrredTest(candidate, 1 + RandomBnd(2)));
    show("DetIrredTest", DetIrredTest(candidate));
    show("IterIrredTest", IterIrredTest(candidate));
  }
  const typename Poly::modulus_type F(f);
  const Poly g = RandomBnd(2) == 0 ? monic<Poly>(F.n) - f : f / largest % f;
  SHOW(stored(x), MinPolyMod(x, g, F));
  SHOW(stored(x), MinPolyMod(x = g, x, F, F.n));
  SHOW(stored(x), ProbMinPolyMod(x, g, F));
  SHOW(stored(x), IrredPolyMod(x, g % largest, largest));
}

long any_prime(long round, long most_bits) {
  constexpr long small[] = {2, 3, 5};
  return round % 2 == 0 ? small[round / 2 % 3] : RandomPrime_long(4 + RandomBnd(most_bits - 3));
}

void over_residues(long round) {
  const long p = any_prime(round, NTL_SP_NBITS);
  zz_p::init(p);
  drivers<zz_pX>(60, p);
  ZZ_p::init(round % 4 == 3 ? RandomPrime_ZZ(65 + RandomBnd(70)) : ZZ(p));
  drivers<ZZ_pX>(round % 4 == 3 ? 20 : 10 + 8 * (round % 8), round % 4 == 3 ? NTL_MAX_LONG : p);
}

void over_extensions(long round) {
  const long p = any_prime(round, 40);
  zz_p::init(p);
  zz_pE::init(irreducible<zz_pX>(1 + RandomBnd(6)));
  drivers<zz_pEX>(10, p);
  if (round % 3 != 1) return;
  ZZ_p::init(round % 9 == 1 ? RandomPrime_ZZ(70) : ZZ(p));
  ZZ_pE::init(irreducible<ZZ_pX>(2 + RandomBnd(2)));
  drivers<ZZ_pEX>(7, round % 9 == 1 ? NTL_MAX_LONG : p);
}

bool mistake(size_t number) {
  zz_p::init(1001);
  const auto f = monic<zz_pX>(30);
  Vec<Pair<zz_pX, long>> parts;
  Vec<zz_pX> factors;
  zz_pX x;
  return make_mistake(number,
                      {[&] { CanZass(parts, f); }, [&] { CanZass(parts, 2 * f); },
                       [&] { SFCanZass(factors, 2 * f); }, [&] { SquareFreeDecomp(parts, 2 * f); },
                       [&] { MinPolyMod(x, f >> 1, f, 31); }, [&] { MinPolyMod(x, f >> 1, f); }});
}

const Section sections[] = {{"residue_drivers", over_residues, mistake},
                            {"extension_drivers", over_extensions}};

}  // namespace
}  // namespace two_way
