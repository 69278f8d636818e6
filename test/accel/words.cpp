// The sections on zz_pX, and on ZZ_pX with moduli of about a word. They show all of an output's
// storage, and start from outputs that have been used before.
#include <NTL/ZZX.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <memory>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

/// Any modulus, or a prime. Some lie just beside 2^60, 2^63 and 2^64.
ZZ any_modulus(long most_bits, bool prime) {
  constexpr long edges[] = {60, 63, 64};
  ZZ n = 2 + RandomBits_ZZ(1 + RandomBnd(most_bits - 1));
  long step = -1;
  if (most_bits > 60 && RandomBnd(2) == 0) {
    step = RandomBnd(3) - 1;
    n = power2_ZZ(edges[RandomBnd(3)]) + step;
  } else if (!prime && RandomBnd(2) == 0) {
    n = power2_ZZ(1 + RandomBnd(6)) * (1 + 2 * RandomBnd(3));
  }
  while (prime && ProbPrime(n) == 0) n += step < 0 ? -1 : 1;
  return n;
}

struct Small {
  using Poly = zz_pX;
  using Matrix = zz_pXMatrix;
  using Argument = zz_pXArgument;
  using NewArgument = zz_pXNewArgument;
  static zz_pContext context(bool prime) {
    if (prime && RandomBnd(6) == 0) return zz_pContext(INIT_FFT, RandomBnd(3));
    return zz_pContext(conv<long>(any_modulus(NTL_SP_NBITS, prime)));
  }
  static constexpr long longest = 2000;
};

struct Big {
  using Poly = ZZ_pX;
  using Matrix = ZZ_pXMatrix;
  using Argument = ZZ_pXArgument;
  using NewArgument = ZZ_pXNewArgument;
  static ZZ_pContext context(bool prime) { return ZZ_pContext(any_modulus(64, prime)); }
  static constexpr long longest = 700;
};

/// Lets the program go on after an error of NTL's, and shows it.
void or_error(const std::function<void()>& call) {
  ErrorMsgCallback = [](const char* message) { throw std::runtime_error(message); };
  try {
    call();
  } catch (const std::runtime_error& error) {
    show("error", error.what());
  }
  ErrorMsgCallback = nullptr;
}

template <class Types>
struct Calls {
  using Poly = typename Types::Poly;
  using Scalar = typename Poly::coeff_type;
  using Modulus = typename Poly::modulus_type;
  using Multiplier = typename Poly::multiplier_type;
  static constexpr long longest = Types::longest;

  /// Dense, or of three terms, which makes results short.
  static Poly any(long length) {
    Poly f;
    if (length == 0 || RandomBnd(3) != 0) return random(f, length), f;
    for (const long place : {length - 1, RandomBnd(length), RandomBnd(length)}) {
      Scalar coefficient;
      random(coefficient);
      SetCoeff(f, place, coefficient);
    }
    return f;
  }

  static Poly monic(long degree) { return any(degree) + Poly(INIT_MONO, degree); }

  /// Fills `x` with old coefficients.
  static Poly& used(Poly& x) {
    x.kill();
    random(x, any_length(longest));
    return x;
  }

  /// All of this is defined under any modulus, since the divisor is monic.
  static void division() {
    const Poly b = monic(1 + any_length(longest / 2));
    const Poly a = RandomBnd(2) == 0 ? any(any_length(longest))
                                     : b * any(1 + RandomBnd(3 * deg(b))) + any(any_length(4));
    const Modulus B(b);
    Poly x, y;
    products(a, b);
    SHOW(stored(x), MulTrunc(used(x), a, b, any_length(longest)));
    SHOW(stored(x, y), DivRem(y = b, x = a, x, y));
    SHOW(stored(x, y), DivRem(used(x), used(y), a, b));
    SHOW(stored(x, y), DivRem(used(x), used(y), a, B));
    SHOW(stored(x, y), DivRem(y, x = a, x, B));
    SHOW(stored(x), div(used(x), a, b));
    SHOW(stored(x), rem(used(x), a, b));
    SHOW(stored(x), div(used(x), a, B));
    SHOW(stored(x), rem(used(x), a, B));
    SHOW(stored(x), rem(x = a, x, b));
    SHOW(stored(x), InvTrunc(used(x), reverse(b), any_length(longest / 2)));
  }

  /// Short results are written in place where there is room. Any coefficient may be no unit.
  static void short_calls() {
    const Poly b = RandomBnd(2) == 0 ? monic(RandomBnd(18)) : any(1 + RandomBnd(18));
    const Poly a = any(deg(b) + 1 + RandomBnd(18));
    const long length = RandomBnd(18);
    Poly x, y;
    const auto roomy = [](Poly& output, const Poly& value) -> Poly& {
      random(output, 60);
      return output = value;
    };
    SHOW(stored(x), mul(roomy(x, a), x, b));
    SHOW(stored(x), sqr(roomy(x, b), x));
    or_error([&] { SHOW(stored(x), GCD(roomy(x, b), a, x)); });
    or_error([&] { SHOW(stored(x), InvTrunc(roomy(x, b), x, length)); });
    SHOW(stored(x), MulTrunc(roomy(x, b), a, x, length));
    if (IsZero(b) != 0) return;
    const Poly u = any(RandomBnd(deg(b) + 1));
    const Poly v = any(deg(b));
    if (deg(b) > 0) or_error([&] { SHOW(stored(x), MulMod(roomy(x, u), x, v, b)); });
    if (deg(b) > 0) or_error([&] { SHOW(stored(x), MulMod(roomy(x, b), u, v, Modulus(b))); });
    if (deg(b) > 0) or_error([&] { SHOW(stored(x), SqrMod(roomy(x, v), x, Modulus(b))); });
    or_error([&] { SHOW(stored(x, y), DivRem(roomy(x, a), roomy(y, a), a, b)); });
    or_error([&] { SHOW(stored(x, y), DivRem(roomy(x, b), roomy(y, a), a, x)); });
    or_error([&] { SHOW(stored(x, y), DivRem(roomy(x, a), roomy(y, b), a, y)); });
    or_error([&] { SHOW(stored(x), div(roomy(x, b), a, x)); });
    or_error([&] { SHOW(stored(x), rem(roomy(x, b), a, x)); });
  }

  /// Under a composite modulus, much of this fails.
  static void euclid(long most) {
    const Poly common = RandomBnd(2) == 0 ? Poly(1) : monic(any_length(most / 8));
    const Poly a = common * any(any_length(most));
    const Poly b = RandomBnd(4) == 0 ? a * 3 + common : common * any(any_length(most));
    const Poly f = a + Poly(INIT_MONO, std::max(deg(a), deg(b)) + 1);
    const long reduction = 1 + RandomBnd(deg(f) + 1);
    typename Types::Matrix M;
    const auto matrix = [&] { return stored(M(0, 0), M(0, 1), M(1, 0), M(1, 1)); };
    Poly x, y, z;
    or_error([&] { SHOW(stored(x), GCD(used(x), a, b)); });
    or_error([&] { SHOW(stored(x, y, z), XGCD(used(x), used(y), used(z), a, b)); });
    or_error([&] { SHOW(stored(x), InvMod(x = b, x, f)); });
    or_error([&] { show("resultant", resultant(a, b)); });
    or_error([&] { SHOW(matrix(), HalfGCD(M, f, b, reduction)); });
    or_error([&] {
      SHOW(matrix(), XHalfGCD(M, x = f, y = b, 1 + RandomBnd(reduction)));
      show("remainders", cons(x, y));
    });
  }

  static void points() {
    long count = any_length(longest / 4);
    while (Scalar::modulus() < count) count /= 2;
    Vec<Scalar> places(INIT_SIZE, count);
    for (long i = 0; i < count; ++i) places[i] = -i;
    Vec<Scalar> values;
    Poly f = any(any_length(longest / 4));
    SHOW(values, eval(values, f, places));
    SHOW(stored(f), interpolate(f, places, values));
    SHOW(stored(f), BuildFromRoots(f, values));
  }

  static void quotient_ring(const Modulus& F) {
    const auto residue = [&] {
      return any(RandomBnd(2) == 0 ? F.n : std::min(F.n, any_length(F.n)));
    };
    const Poly a = residue();
    const Poly b = residue();
    const Poly g = any(any_length(longest / 5));
    const Multiplier B(b, F);
    const ZZ e = RandomBits_ZZ(any_length(70));
    typename Types::Argument powers;
    typename Types::NewArgument matrix;
    build(powers, b, F, 1 + RandomBnd(20));
    build(matrix, b, F, 1 + RandomBnd(20));
    Poly x = a;
    SHOW(stored(x), MulMod(x, x, B, F));
    SHOW(stored(x), MulMod(x, a, x, F));
    SHOW(stored(x), SqrMod(x, x, F));
    SHOW(stored(x), MulMod(used(x), a, b, F));
    SHOW(stored(x), MulMod(used(x), a, b, F.f));
    SHOW(stored(x), SqrMod(used(x), a, F.f));
    SHOW(stored(x), PowerMod(used(x), a, e, F));
    SHOW(stored(x), PowerXMod(x, e, F));
    if (F.n > 1) SHOW(stored(x), PowerXPlusAMod(x, ConstTerm(a), e, F));
    SHOW(stored(x), CompMod(x, g, b, F));
    SHOW(stored(x), CompMod(x, g, powers, F));
    SHOW(stored(x), CompMod(x, x, matrix, F));
    SHOW(stored(x), UpdateMap(used(x).rep, a.rep, B, F));
    SHOW(x.rep, ProjectPowers(x.rep, a.rep, any_length(100), b, F));
    const auto copy = matrix;
    SHOW(x.rep, ProjectPowers(x.rep, a.rep, 1 + any_length(100), copy, F));
  }

  /// NTL's manual asks for a square-free f and for X^p. What it gives otherwise is kept too.
  static void distinct_degrees() {
    Poly f = monic(1 + any_length(longest / 8));
    for (long i = RandomBnd(4); i > 0; --i) f *= monic(1 + RandomBnd(6));
    const Poly h = PowerXMod(conv<ZZ>(Scalar::modulus()), f);
    Vec<Pair<Poly, long>> parts(INIT_SIZE, RandomBnd(4), cons(f, 7L));
    SHOW(parts, NewDDF(parts, f, h));
    SHOW(parts, NewDDF(parts, f, h + 1));
    parts.append(cons(f, 0L));
    SHOW(parts, NewDDF(parts, parts[parts.length() - 1].a, h));
  }

  /// One address holds many moduli, and one modulus lives under several contexts.
  static void lifetimes() {
    const long degree = 1 + any_length(longest / 3);
    auto F = std::make_unique<Modulus>(monic(degree));
    quotient_ring(*F);
    const Modulus copy = *F;
    build(*F, F->f + 1);
    quotient_ring(*F);
    {
      const ZZX same_coefficients = conv<ZZX>(copy.f);
      const typename Scalar::push_type other(Types::context(false));
      F.reset();
      F = std::make_unique<Modulus>(conv<Poly>(same_coefficients));
      quotient_ring(*F);
    }
    quotient_ring(copy);
  }

  /// Modulo X^4 - 2, the product and the remainder are short, and NTL clears what lies above them.
  static void short_results() {
    const typename Scalar::push_type push(conv<typename Scalar::rep_type>(101));
    const Poly square(INIT_MONO, 2);
    const Poly a = (Poly(INIT_MONO, 1) * 7 + 5) * square;
    const Modulus F(square * square - 2);
    Poly x;
    SHOW(stored(x), MulMod(x = a, x, square, F));
    SHOW(stored(x), rem(x = a * square, x, F));
    x.SetMaxLength(50);
    const Scalar* const storage = x.rep.elts();
    SHOW(stored(x), PowerMod(x = a, x, 77, F));
    show("has moved", x.rep.elts() != storage);
  }

  static void once() {
    Types::context(false).restore();
    division();
    for (int i = 0; i < 8; ++i) short_calls();
    for (int i = 0; i < 6; ++i) euclid(16);
    Types::context(true).restore();
    division();
    euclid(longest);
    points();
    lifetimes();
    distinct_degrees();
    const Scalar leader(Scalar::modulus() == 2 ? 1 : 2);
    quotient_ring(monic(1 + any_length(longest / 6)) * leader);
    show("CanZass", CanZass(monic(any_length(longest / 10))));
  }

  /// Several threads share one modulus, and each then goes on under moduli of its own.
  static void threads() {
    // NTL's primes are found first, or the thread that did it would be a matter of timing.
    ZZ_pXNewArgument table;
    {
      const ZZ_pPush widest(power2_ZZ(65));
      build(table, random_ZZ_pX(30), random_ZZ_pX(30) + ZZ_pX(INIT_MONO, 30), 16);
    }
    const auto context = Types::context(true);
    context.restore();
    const Modulus F(monic(300));
    in_threads([&] {
      context.restore();
      quotient_ring(F);
      once();
    });
  }

  static void round(long number) {
    if (number == 0) short_results();
    number % 32 == 7 ? threads() : once();
  }

  static bool mistake(size_t number) {
    Scalar::init(conv<typename Scalar::rep_type>(1000));
    Poly f, a, x, y, z;
    random(f, 40);
    random(a, 30);
    SetCoeff(f, 40);
    SetCoeff(a, 30, 10);
    const Modulus F(f);
    const Vec<Scalar> equal_points(INIT_SIZE, 20);
    Mat<Scalar> fixed_rows(INIT_SIZE, 1, 3);
    Vec<Pair<Poly, long>> parts;
    Poly leading_zero = f;
    leading_zero.SetLength(42);
    return make_mistake(number, {
                                    [&] { rem(x, f, Poly()); },
                                    [&] { DivRem(x, y, f, a); },
                                    [&] { div(x, f * f, leading_zero); },
                                    [&] { GCD(x, f, a); },
                                    [&] { GCD(x, f * 10, f); },
                                    [&] { XGCD(x, y, z, f * f + 10, f); },
                                    [&] { resultant(f * f + 10, f); },
                                    [&] { InvMod(x, f, f * f); },
                                    [&] { InvMod(x, (f << 1) * 10 + 1, f * f); },
                                    [&] { InvTrunc(x, f << 1, 50); },
                                    [&] { InvTrunc(x, f, -1); },
                                    [&] { MulTrunc(x, f, f, -1); },
                                    [&] { MulMod(x, a, f, F); },
                                    [&] { MulMod(x, a, f, f); },
                                    [&] { SqrMod(x, a, Modulus()); },
                                    [&] { rem(x, a, Modulus()); },
                                    [&] { PowerMod(x, f, 5, F); },
                                    [&] { PowerMod(x, a * 10, -5, F); },
                                    [&] { CompMod(x, a, f, F); },
                                    [&] { CompMod(x, a, typename Types::NewArgument(), F); },
                                    [&] { UpdateMap(x.rep, f.rep, Multiplier(a, F), F); },
                                    [&] { NewDDF(parts, f * 3, a); },
                                    [&] { NewDDF(parts, f, a); },
                                    [&] { interpolate(x, equal_points, equal_points); },
                                    [&] { eval(fixed_rows[0], f, equal_points); },
                                });
  }
};

/// The defining polynomial is irreducible in every other round.
void extension(long round) {
  Small::context(round % 2 == 0).restore();
  const long degree = 1 + any_length(16);
  zz_pE::init(round % 2 == 0 ? BuildIrred_zz_pX(degree) : zz_pX(INIT_MONO, degree));
  const zz_pE scale = conv<zz_pE>(zz_pX(INIT_MONO, round % 2 * RandomBnd(degree)));
  const zz_pEX a = random_zz_pEX(any_length(200)) * scale;
  products(a, random_zz_pEX(any_length(200)) * scale);
  if (round % 2 == 0) show("CanZass", CanZass(random_zz_pEX(6) + zz_pEX(INIT_MONO, 6)));
}

const Section small("zz_pX", Calls<Small>::round, Calls<Small>::mistake);
const Section big("word_ZZ_pX", Calls<Big>::round, Calls<Big>::mistake);
const Section extensions("zz_pEX_products", extension);

}  // namespace
}  // namespace two_way
