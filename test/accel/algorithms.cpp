// The sections on points, Euclid's relatives, elements of extensions and matrices.
#include <NTL/ZZ_pEX.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEX.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/mat_lzz_p.h>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

template <class Poly>
constexpr bool is_over_residues = std::is_same_v<Poly, ZZ_pX> || std::is_same_v<Poly, zz_pX>;

/// Dense, or with long runs of zeros that make the remainder sequence skip degrees.
template <class Poly>
Poly any_poly(long length) {
  Poly f;
  random(f, length);
  const bool is_sparse = RandomBnd(4) == 0;
  for (long i = 0; is_sparse && i <= deg(f); ++i) {
    if (RandomBnd(6) != 0) clear(f[i]);
  }
  f.normalize();
  return f;
}

template <class Poly>
Poly monic(long degree) {
  return any_poly<Poly>(degree) + Poly(INIT_MONO, degree);
}

/// Only a field with many elements is sure to interpolate. Each call comes twice, to meet its tree.
template <class Poly>
void points(long count, bool interpolates) {
  auto at = VectorCopy(any_poly<Poly>(count), count);
  for (long i = 0; interpolates && i < count; ++i) random(at[i]);
  auto x = any_poly<Poly>(count / 2);
  for (int again = 0; again < 2; ++again) {
    SHOW(stored(x), BuildFromRoots(x, at));
    auto f = any_poly<Poly>(RandomBnd(2) == 0 ? count : any_length(2 * count));
    auto values = at;
    SHOW(values, eval(values, f, values));
    if (interpolates) SHOW(stored(x), interpolate(x, at, values));
    SHOW(stored(f), eval(f.rep, f, at));
  }
}

template <class Poly>
void euclid(long n) {
  const auto common = monic<Poly>(RandomBnd(3) == 0 ? any_length(n / 2) : 0);
  const Poly f = monic<Poly>(n) * common;
  const Poly a = any_poly<Poly>(RandomBnd(2) == 0 ? n : RandomBnd(n + 1)) * common;
  Poly x = f;
  Poly y = a;
  Poly z;
  SHOW(stored(x, y, z), XGCD(x, y, z, x, y));
  SHOW(stored(x, y, z), XGCD(z, y, x, f + a, f));
  show("InvModStatus", InvModStatus(x, a, f));
  show("its result", stored(x));
  if (IsOne(GCD(a, f)) != 0) SHOW(stored(y), InvMod(y, a, f));
  show("resultant", resultant(a, f));
  show("level resultant", resultant(f + a, f));
  show("NormMod", NormMod(a, f));
  if constexpr (std::is_same_v<Poly, ZZ_pX>) {
    ZZ_pXMatrix M;
    const long reduction = 1 + RandomBnd(deg(f) + 1);
    SHOW(stored(M(0, 0), M(0, 1), M(1, 0), M(1, 1)), HalfGCD(M, f, a, reduction));
    x = f, y = a;
    SHOW(M(1, 0), XHalfGCD(M, x, y, reduction));
    show("what is left", x + (y << 1000));
  }
}

template <class Poly>
void minimal_polynomials(long n, bool is_field) {
  const auto f = monic<Poly>(n);
  const typename Poly::modulus_type F(f);
  const auto h = any_poly<Poly>(n);
  Poly x;
  auto sequence = any_poly<Poly>(n).rep;
  SHOW(sequence, ProjectPowers(sequence, sequence, 2 * n + RandomBnd(3), h, F));
  if constexpr (is_over_residues<Poly>) {
    Poly y;
    SHOW(stored(x, y), Comp2Mod(x, y, f * f, h, h, F));
    std::conditional_t<std::is_same_v<Poly, ZZ_pX>, ZZ_pXNewArgument, zz_pXNewArgument> table;
    build(table, h, F, 1 + RandomBnd(20));
    SHOW(x.rep, ProjectPowers(x.rep, h.rep, 1 + any_length(3 * n), table, F));
    x.normalize();
    if (is_field) SHOW(stored(x), CharPolyMod(x, h, RandomBnd(2) == 0 ? f : -f));
  }
  if (!is_field) return;
  SHOW(stored(x), MinPolySeq(x, sequence, n));
  SHOW(stored(x), MinPolyMod(x, h, F));
  // Most of these need a degree above n.
  SHOW(stored(x), MinPolySeq(x, VectorCopy(any_poly<Poly>(n) << n, 2 * n), n));
}

template <class Poly>
void algorithms(long most, bool is_field, bool is_large) {
  const auto size = [&] { return 1 + (RandomBnd(3) == 0 ? any_length(most) : RandomBnd(most)); };
  points<Poly>(size() - 1, is_field && is_large);
  if (is_field) euclid<Poly>(size());
  minimal_polynomials<Poly>(1 + size() / 3, is_field);
}

/// Enough products for the ring to be made, on operands of every degree.
template <class Element>
void elements(bool is_field) {
  using Base = typename Element::rep_type;
  Element x;
  std::string text;
  for (int i = 0; i < 80; ++i) {
    const auto a = conv<Element>(any_poly<Base>(Element::degree()));
    const auto b = conv<Element>(any_poly<Base>(1 + RandomBnd(Element::degree())));
    mul(x, a, b);
    text += stored(rep(x));
    sqr(x, x);
    text += stored(rep(x));
    if (is_field && i % 8 == 0 && IsZero(x) == 0) inv(x, x);
    text += stored(rep(x));
  }
  record("elements", text);
}

/// One round in four has a composite p.
ZZ any_modulus(long round, long bits) {
  return round % 4 == 3 ? power2_ZZ(bits) - RandomBnd(2) : RandomPrime_ZZ(bits, 2);
}

template <class Element>
void over_extension(long round, long bits) {
  using Base = typename Element::rep_type;
  const long degree = round % 3 == 0 ? 2 : 1 + RandomBnd(7);
  const bool is_field = round % 4 < 2;
  Base defining = round % 3 == 0 ? Base(INIT_MONO, 2) + 1 : monic<Base>(degree);
  if (is_field && DetIrredTest(defining) == 0) BuildIrred(defining, degree);
  Element::init(round % 5 == 4 ? -defining : defining);
  elements<Element>(is_field);
  algorithms<typename Element::poly_type>(120 / degree, is_field, bits > 40);
}

void words(long round) {
  const long bits = round % 5 == 1 ? 2 : 3 + RandomBnd(NTL_SP_NBITS - 3);
  zz_p::init(conv<long>(any_modulus(round, bits)));
  minimal_polynomials<zz_pX>(1 + any_length(60), round % 4 != 3);
  points<zz_pX>(any_length(400), round % 4 != 3 && bits > 40);
  over_extension<zz_pE>(round, bits);

  mat_zz_p X;
  const long inner = any_length(70);
  mat_zz_p A = random_mat_zz_p(RandomBnd(50), inner);
  SHOW(X, mul(X, A, random_mat_zz_p(inner, RandomBnd(50))));
  random(A, 20, 20);
  show("product", A * A);
  SHOW(A, mul(A, A, A));
}

/// The sizes grow, so that NTL needs new primes again and again.
void big_residues(long round) {
  const long bits = 44 + round % 28 * (round % 28);
  ZZ_p::init(any_modulus(round, bits));
  algorithms<ZZ_pX>(round < 12 ? 220 : 60, round % 4 != 3, true);
}

void big_extensions(long round) {
  const long bits = 44 + round % 28 * (round % 28) / 3;
  ZZ_p::init(any_modulus(round, bits));
  over_extension<ZZ_pE>(round, bits);
}

/// `non_unit` is not zero.
template <class Poly>
bool mistake(size_t number, const typename Poly::coeff_type& non_unit) {
  const Poly f = Poly(INIT_MONO, 30) + Poly(INIT_MONO, 7) + 1;
  const Poly b = Poly(INIT_MONO, 29, non_unit) + any_poly<Poly>(29);
  const typename Poly::modulus_type F(f);
  auto at = VectorCopy(Poly(), 30);
  for (long i = 0; i < 30; ++i) at[i] = i;
  auto sequence = at;
  sequence[0] = non_unit;
  Poly x;
  Poly y;
  Poly z;
  return make_mistake(
      number,
      {[&] { at[29] = at[3], interpolate(x, at, at); },
       [&] { at[29] = at[3] + non_unit, interpolate(x, at, at); },
       [&] { interpolate(x, at, f.rep); }, [&] { XGCD(x, y, z, f * (f + b), f * f + b); },
       [&] { resultant(f, b); }, [&] { InvMod(x, f << 1, f * f); }, [&] { InvModStatus(x, f, f); },
       [&] { NormMod(f, f); }, [&] { MinPolySeq(x, at, 16); }, [&] { MinPolySeq(x, sequence, 15); },
       [&] { ProjectPowers(at, f.rep, 20, b, F); }});
}

template <class Element>
bool extension_mistake(size_t number) {
  using Base = typename Element::rep_type;
  Element::init(Base(INIT_MONO, 2) - 1);
  return mistake<typename Element::poly_type>(number, conv<Element>(Base(INIT_MONO, 1) + 1));
}

bool word_mistake(size_t number) {
  zz_p::init(1009L * 1013);
  if (number == 0) random_mat_zz_p(20, 20) * random_mat_zz_p(21, 20);
  if (number <= 11) return number == 0 || mistake<zz_pX>(number - 1, zz_p(1009));
  zz_p::init(1009);
  return extension_mistake<zz_pE>(number - 12);
}

bool big_mistake(size_t number) {
  ZZ_p::init(1009 * (power2_ZZ(127) - 1));
  ZZ_p::install();
  return mistake<ZZ_pX>(number, ZZ_p(1009));
}

bool big_extension_mistake(size_t number) {
  ZZ_p::init(power2_ZZ(127) - 1);
  ZZ_p::install();
  return extension_mistake<ZZ_pE>(number);
}

const Section sections[] = {{"algorithms_zz_p", words, word_mistake},
                            {"algorithms_ZZ_pX", big_residues, big_mistake},
                            {"algorithms_ZZ_pEX", big_extensions, big_extension_mistake}};

}  // namespace
}  // namespace two_way
