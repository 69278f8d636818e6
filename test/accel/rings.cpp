// The sections on extensions, large moduli and division over Z.
#include <NTL/ZZX.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

long some_length(long most) { return RandomBnd(3) == 0 ? any_length(most) : RandomBnd(most + 1); }

template <class Poly>
Poly any_poly(long length) {
  Poly f;
  if constexpr (std::is_same_v<Poly, ZZX>) {
    const long bits = 1 + some_length(150);
    for (long i = 0; i < length; ++i) SetCoeff(f, i, RandomBits_ZZ(bits) - RandomBits_ZZ(bits));
  } else {
    random(f, length);
  }
  const long kind = RandomBnd(6);
  for (long i = 0; kind < 2 && i <= deg(f); ++i) {
    if (RandomBnd(8) != 0) f[i] = -kind;
  }
  f.normalize();
  return f;
}

template <class Poly>
Poly monic(long degree) {
  return any_poly<Poly>(degree) + Poly(INIT_MONO, degree);
}

/// Monic, with up to 10 more terms. Most are 1 or -1, and they often leave a long gap.
template <class Poly>
Poly sparse(long degree) {
  Poly f(INIT_MONO, degree);
  const long reach = 1 + RandomBnd(degree);
  for (long terms = some_length(9); terms > 0; --terms) {
    const Poly coefficient = RandomBnd(3) == 0 ? any_poly<Poly>(1) : Poly(1) - 2 * RandomBnd(2);
    f += coefficient << RandomBnd(reach);
  }
  return f;
}

/// Shows all that `x` holds, past its length too.
template <class Poly>
void show_storage(const char* name, Poly& x) {
  const long length = x.rep.length();
  x.rep.SetLength(x.rep.MaxLength());
  std::ostringstream text;
  text << length << x.rep;
  record(name, text.str());
  x.rep.SetLength(length);
}

/// Runs a statement with `x` and `y` holding the operands `a` and `b`.
#define TRY(...) \
  (x = a, y = b, __VA_ARGS__, show_storage(#__VA_ARGS__, x), show_storage(#__VA_ARGS__, y))

/// `divisor` is f or its modulus.
template <class Poly, class Divisor>
void divisions(const Poly& f, const Divisor& divisor, long most) {
  Poly x;
  Poly y;
  Poly b = any_poly<Poly>(deg(f));
  // Remainders are often short, so that what lies past them shows.
  Poly a = f * any_poly<Poly>(RandomBnd(2) == 0 ? deg(f) - RandomBnd(2) : some_length(3 * most));
  a += any_poly<Poly>(RandomBnd(2) == 0 ? deg(f) : some_length(deg(f)));
  TRY(DivRem(x, y, a, divisor));
  TRY(DivRem(y, x, x, divisor));
  TRY(div(x, x, divisor));
  TRY(rem(y, a, divisor));
  a = any_poly<Poly>(RandomBnd(2) == 0 ? deg(f) : RandomBnd(deg(f) + 1));
  TRY(MulMod(x, x, y, divisor));
  TRY(SqrMod(y, x, divisor));
}

template <class Poly, class Argument>
void arithmetic(long most, bool is_field) {
  const long n = 1 + some_length(most);
  Poly f = RandomBnd(3) == 0 ? sparse<Poly>(n) : monic<Poly>(n);
  const typename Poly::modulus_type F(f);
  divisions(f, F, most);
  if (const auto scale = any_poly<Poly>(1); is_field && deg(scale) == 0) f *= scale;
  divisions(f, f, most);

  Poly x;
  Poly y;
  Poly a = any_poly<Poly>(n);
  Poly b = any_poly<Poly>(RandomBnd(2) == 0 ? n : RandomBnd(n + 1));
  TRY(mul(x, x, y));
  TRY(sqr(y, x));
  TRY(MulTrunc(y, a, b, n));
  TRY(InvTrunc(x, (a << 1) + 1, n));
  const ZZ e = RandomBits_ZZ(1 + some_length(n < 20 ? 300 : 12));
  TRY(PowerMod(x, y, e, F));
  TRY(PowerXMod(x, e, F));
  TRY(CompMod(x, x, y, F));
  Argument powers;
  build(powers, b, F, 1 + RandomBnd(9));
  TRY(CompMod(y, a, powers, F));
  if constexpr (std::is_same_v<Poly, ZZ_pX>) {
    const ZZ_pXMultiplier B(b, F);
    for (int again = 0; again < 3; ++again) TRY(MulMod(x, x, B, F));
    TRY(PowerXPlusAMod(x, random_ZZ_p(), e, F));
  }
  if (!is_field) return;
  const auto common = any_poly<Poly>(1 + some_length(most / 2));
  a *= common;
  b *= common;
  TRY(GCD(x, x, y));
  TRY(GCD(y, F.f * common, x));
}

template <class Poly>
void factor_one(long most) {
  Vec<Pair<Poly, long>> factors;
  SHOW(factors, CanZass(factors, monic<Poly>(2 + RandomBnd(most))));
}

/// Even rounds have a field. The others have a composite p or a reducible polynomial.
template <class Element, class Argument>
void over_extension(long round, long most_degree, long most) {
  using Base = typename Element::rep_type;
  using Poly = typename Element::poly_type;
  const long degree = 1 + some_length(most_degree);
  auto defining = monic<Base>(degree);
  const bool is_field = round % 2 == 0;
  if (is_field) BuildIrred(defining, degree);
  const typename Element::push_type outer(round % 3 == 0 ? -defining : defining);
  arithmetic<Poly, Argument>(most / degree, is_field);
  {
    const typename Element::push_type inner(monic<Base>(degree));
    arithmetic<Poly, Argument>(8, false);
  }
  if (is_field && degree < 6) factor_one<Poly>(6);
}

/// The calls for which something is kept, on operands whose words are the same in every ring of one
/// shape. Each comes often enough to be prepared for.
template <class Poly>
void repeat_same_words() {
  Poly a;
  Poly b;
  for (long i = 0; i < 40; ++i) {
    SetCoeff(a, i, 1 + i * i % 5);
    SetCoeff(b, i, 1 + i % 3);
  }
  if constexpr (!std::is_same_v<Poly, ZZ_pX>) {
    using Element = typename Poly::coeff_type;
    b *= conv<Element>(typename Element::rep_type(INIT_MONO, Element::degree() - 1));
  }
  Poly x;
  Poly y;
  typename Poly::modulus_type F;
  for (const long constant : {0, 0, 1, 0}) {
    build(F, Poly(INIT_MONO, 40) + a + constant);
    TRY(MulMod(x, y, y, F));
    if constexpr (std::is_same_v<Poly, ZZ_pX>) TRY(MulMod(x, x, ZZ_pXMultiplier(b, F), F));
  }
}

template <class Element>
void repeat_in_extensions() {
  for (const long constant : {1, 2, 1}) {
    Element::init(typename Element::rep_type(INIT_MONO, 3) + constant);
    repeat_same_words<typename Element::poly_type>();
  }
}

/// Moduli on each side of a word's limits, in turn. NTL frees each context for the next to reuse.
void neighbouring_rings(long round) {
  constexpr long bits[] = {60, 63, 64, 128};
  if (round >= static_cast<long>(std::size(bits))) return;
  for (const long offset : {-1, 0, 1, -1}) {
    ZZ_p::init(power2_ZZ(bits[round]) + offset);
    repeat_same_words<ZZ_pX>();
    repeat_in_extensions<ZZ_pE>();
    over_extension<ZZ_pE, ZZ_pEXArgument>(1, 3, 40);
    zz_p::init(power_long(2, 15 * (round + 1)) - 2 + offset);
    repeat_in_extensions<zz_pE>();
  }
}

ZZ any_modulus(long round, long bits) {
  if (round % 4 != 1) return RandomPrime_ZZ(bits, 2);
  return RandomBnd(2) == 0 ? power2_ZZ(bits) - RandomBnd(2) : RandomLen_ZZ(bits);
}

void word_extensions(long round) {
  const zz_pPush push(conv<long>(any_modulus(round, 2 + RandomBnd(NTL_SP_NBITS - 2))));
  over_extension<zz_pE, zz_pEXArgument>(round, round % 8 == 7 ? 300 : 20, 700);
  if (round != 0) return;
  const zz_pContext context(5);
  in_threads([&] {
    context.restore();
    over_extension<zz_pE, zz_pEXArgument>(0, 4, 100);
  });
}

/// The sizes grow, so that NTL needs new FFT primes again and again.
void any_extensions(long round) {
  constexpr long bits[] = {2, 20, 59, 60, 61, 63, 64, 64, 65, 100, 128, 129, 200, 255};
  const ZZ_pPush push(any_modulus(round, bits[round / 2 % std::size(bits)]));
  over_extension<ZZ_pE, ZZ_pEXArgument>(round, 8, 250);
  if (round != 12 && round != 18) return;
  ZZ_pContext context;
  context.save();
  ZZ_p::install();
  in_threads([&] {
    context.restore();
    over_extension<ZZ_pE, ZZ_pEXArgument>(1, 3, 40);
  });
}

void large_moduli(long round) {
  const ZZ_pPush push(any_modulus(round, 65 + round % 28 * (round % 28)));
  arithmetic<ZZ_pX, ZZ_pXArgument>(300, round % 4 != 1);
  if (round % 4 == 0) factor_one<ZZ_pX>(25);
  if (round != 4) return;
  ZZ_pContext context;
  context.save();
  ZZ_p::install();
  in_threads([&] {
    context.restore();
    arithmetic<ZZ_pX, ZZ_pXArgument>(15, true);
  });
}

void integer_divisions(long round) {
  const long n = 1 + some_length(200);
  ZZX f(INIT_MONO, n);
  for (long i = round % 3 == 0 ? 2 : 2 * n; i > 0; --i) SetCoeff(f, RandomBnd(n), RandomBnd(3) - 1);
  if (round % 3 == 2 && n < 60) f = monic<ZZX>(n);
  divisions(f, f, 60);
  if (round == 0) in_threads([&] { divisions(f, f, 20); });
}

template <class Element>
bool extension_mistake(size_t number) {
  using Base = typename Element::rep_type;
  using Poly = typename Element::poly_type;
  Element::init(Base(INIT_MONO, 2) - 1);
  const auto zero_divisor = conv<Element>(Base(INIT_MONO, 1) + 1);
  const auto f = monic<Poly>(30);
  const Poly b = any_poly<Poly>(29) + Poly(INIT_MONO, 29, zero_divisor);
  const typename Poly::modulus_type F(f);
  Poly x;
  return make_mistake(number, {[&] { rem(x, f * f, b); }, [&] { GCD(x, f, b); },
                               [&] { GCD(x, f * (f + b), f * f + b); }, [&] { MulMod(x, b, f, F); },
                               [&] { PowerMod(x, f, 5, F); }, [&] { CompMod(x, b, f, F); }});
}

bool word_mistake(size_t number) {
  zz_p::init(101);
  return extension_mistake<zz_pE>(number);
}

bool any_mistake(size_t number) {
  ZZ_p::init(power2_ZZ(127) - 1);
  return extension_mistake<ZZ_pE>(number);
}

bool large_mistake(size_t number) {
  ZZ_p::init(power2_ZZ(100));
  const auto f = monic<ZZ_pX>(40);
  ZZ_pX x;
  return make_mistake(number, {[&] { rem(x, f * f, 2 * f); }, [&] { GCD(x, f << 1, 2 * f); },
                               [&] { InvTrunc(x, 2 * f, 50); }, [&] { MulMod(x, f, f, f); }});
}

bool integer_mistake(size_t number) {
  const auto f = monic<ZZX>(20);
  ZZX x;
  return make_mistake(number, {[&] { rem(x, f * f + 1, ZZX()); }, [&] { div(x, f * f, 2 * f); },
                               [&] { MulMod(x, f, f, f); }, [&] { SqrMod(x, f >> 1, -f); }});
}

const Section sections[] = {{"zz_pEX", word_extensions, word_mistake},
                            {"ZZ_pEX", any_extensions, any_mistake},
                            {"large_ZZ_pX", large_moduli, large_mistake},
                            {"neighbouring_rings", neighbouring_rings},
                            {"ZZX_division", integer_divisions, integer_mistake}};

}  // namespace
}  // namespace two_way
