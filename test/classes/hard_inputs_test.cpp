// Inputs that have broken other libraries, each with its whole kind, and what NTL cannot check:
// moduli above 60 bits, zero divisors, and the functions that only kronpoly has.
#include <gmpxx.h>

#include <algorithm>
#include <climits>
#include <numeric>

#include "checks.h"
#include "operations.h"

namespace kronpoly::test {
namespace {

using arrays::Method;

__extension__ using Wide = __int128;

void for_each_setting(const std::function<void()>& body) {
  for_each_instruction_set([&] {
    for (const Method method :
         {Method::automatic, Method::kronecker, Method::standard, Method::reciprocal,
          Method::negated, Method::four_point, Method::basecase, Method::ntt}) {
      with_method(method, body);
    }
  });
}

Poly slice(Poly f, std::size_t first, std::size_t count) {
  f.resize(std::max(f.size(), first + count));
  return {f.begin() + static_cast<long>(first), f.begin() + static_cast<long>(first + count)};
}

Poly words_of(const zz_pX& f) {
  Poly words;
  for (const zz_p coefficient : f.rep) words.push_back(static_cast<Word>(rep(coefficient)));
  return words;
}

/// Every kind of product, at the array level and, if the modulus fits, on the class.
void check_products(const Poly& f, const Poly& g, Word n, std::size_t first, std::size_t count) {
  const arrays::Modulus modulus(n);
  const Poly whole = schoolbook(f, g, n);
  Poly h(whole.size());
  arrays::mul(h.data(), f.data(), f.size(), g.data(), g.size(), modulus);
  BOOST_TEST((h == whole));
  h.assign(whole.size(), 1);
  arrays::PreparedOperand(g.data(), g.size(), f.size(), modulus).mul(h.data(), f.data(), f.size());
  BOOST_TEST((h == whole));
  h.assign(count, 1);
  arrays::mul_low(h.data(), count, f.data(), f.size(), g.data(), g.size(), modulus);
  BOOST_TEST((h == slice(whole, 0, count)));
  arrays::mul_middle(h.data(), first, count, f.data(), f.size(), g.data(), g.size(), modulus);
  BOOST_TEST((h == slice(whole, first, count)));

  if (n > LONG_MAX) return;
  zz_p::init(static_cast<long>(n));
  BOOST_TEST(from_words(f) * from_words(g) == from_words(whole));
  BOOST_TEST(sqr(from_words(f)) == from_words(schoolbook(f, f, n)));
  BOOST_TEST(MulTrunc(from_words(f), from_words(g), static_cast<long>(count)) ==
             from_words(slice(whole, 0, count)));
}

zz_pX by_horner(const zz_pX& g, const zz_pX& h, const zz_pX& f) {
  zz_pX x;
  for (long i = deg(g); i >= 0; --i) x = (x * h + g[i]) % f;
  return x;
}

/// What holds under every modulus, for a monic f.
void check_ring_identities(const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  const zz_pXModulus F(f);
  BOOST_TEST(a / f * f + a % f == a);
  BOOST_TEST(deg(a % f) < deg(f));
  BOOST_TEST(a - b + b == a);
  BOOST_TEST(MulMod(a, zz_pXMultiplier(b, F), F) == a * b % f);
  BOOST_TEST(PowerMod(a, 3, F) == a * a * a % f);
  BOOST_TEST(CompMod(a, b, F) == by_horner(a, b, f));
  BOOST_TEST(MulTrunc(InvTrunc(reverse(f), 50), reverse(f), 50) == 1);
  const zz_pX characteristic = CharPolyMod(a, f);
  BOOST_TEST(CompMod(characteristic, a, F) == 0);
  BOOST_TEST(coeff(characteristic, deg(f) - 1) == -TraceMod(a, F));
  const vec_zz_p values = eval(a, b.rep);
  for (long i = 0; i < values.length(); ++i) BOOST_TEST(values[i] == eval(a, b[i]));
  BOOST_TEST(IsZero(eval(BuildFromRoots(b.rep), b.rep)));
}

/// What holds unless a zero divisor turns up.
void check_field_identities(const zz_pX& a, const zz_pX& f) {
  zz_pX d;
  zz_pX s;
  zz_pX t;
  XGCD(d, s, t, a, f);
  BOOST_TEST((d == a * s + f * t && divide(a, d) && divide(f, d) && GCD(a, f) == d));
  if (d == 1) BOOST_TEST(MulMod(InvMod(a, f), a, f) == 1);
  BOOST_TEST(NormMod(a, f) == ConstTerm(CharPolyMod(-a, f)));
  BOOST_TEST(resultant(f, a) == NormMod(a, f));
  vec_zz_p points;
  for (long i = 0; i <= deg(a); ++i) points.append(zz_p(-i));
  BOOST_TEST(interpolate(points, eval(a, points)) == a);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(hard_inputs)

BOOST_AUTO_TEST_CASE(sums_whose_high_word_is_no_residue) {
  for (const Word n : {2289285083314003039UL, (1UL << 63) - 1, (1UL << 62) + 1, ~Word{0} - 58}) {
    for (const std::size_t length : {2, 5, 33, 130}) {
      Poly f(length);
      for (Word& c : f) c = n - 1 - random_below(4);
      for_each_setting([&] { check_products(f, Poly(length, n - 1), n, length - 1, length); });
    }
  }
}

BOOST_AUTO_TEST_CASE(scalars_under_every_width_of_modulus) {
  for (const Word modulus : edge_moduli()) {
    if (modulus > LONG_MAX) continue;
    const auto n = static_cast<long>(modulus);
    zz_p::init(n);
    const auto reduced = [n](Wide a) { return static_cast<long>((a % n + n) % n); };
    std::vector<long> values = {0, 1, -1, -2, n / 2, n / 2 + 1, n, LONG_MAX, LONG_MIN};
    for (int i = 0; i < 20; ++i) values.push_back(static_cast<long>(random_word()));
    long wrong = 0;
    for (const long a : values) {
      for (const long b : values) {
        wrong += rep(zz_p(a) + b) != reduced(Wide{a} + b) ||
                 rep(a - zz_p(b)) != reduced(Wide{a} - b) ||
                 rep(zz_p(a) * b) != reduced(Wide{a} * b) ||
                 (std::gcd(reduced(b), n) == 1 && zz_p(a) / b * b != a);
      }
    }
    BOOST_TEST(wrong == 0, "modulus " << n);

    const vec_zz_p maximal(INIT_SIZE, 5000, zz_p(-1));
    BOOST_TEST(maximal * maximal == 5000);
    BOOST_TEST(eval(to_zz_pX(maximal), zz_p(1)) == -5000);
  }
}

BOOST_AUTO_TEST_CASE(either_operand_may_be_the_longer) {
  for (const Word n : {15581639867842951658UL, 15581639867842951658UL / 2, 6UL}) {
    const Poly one = random_poly(1, n);
    const Poly four = random_poly(4, n);
    const Poly many = hard_poly(70, n);
    for_each_setting([&] {
      for (std::size_t first = 0; first < 6; ++first) {
        for (std::size_t count = 0; count < 6; ++count) {
          check_products(one, four, n, first, count);
          check_products(four, one, n, first, count);
        }
        check_products(four, many, n, 13 * first, 40);
        check_products(many, four, n, 13 * first, 40);
        check_products({}, four, n, first, 3);
      }
    });
  }
}

BOOST_AUTO_TEST_CASE(negative_values_are_reduced_on_the_way_in) {
  zz_p::init(61);
  zz_pX set = poly("[3 0 33]");
  zz_pX assigned = set;
  SetCoeff(set, 1, -8);
  assigned[1] = -8;
  for (const zz_pX& b : {poly("[3 -8 33]"), set, assigned}) {
    BOOST_TEST(MulMod(poly("[2 48 5]"), b, poly("[7 2 0 1]")) == poly("[56 33 38]"));
  }
  zz_p::init(14638944639719);
  BOOST_TEST(rep(poly("[-12]")[0]) == 14638944639707);
  BOOST_TEST(rep(zz_pX(-12)[0]) == 14638944639707);
  BOOST_TEST(rep(conv<zz_pX>(mpz_class(-12))[0]) == 14638944639707);
}

BOOST_AUTO_TEST_CASE(leading_zeros_change_nothing) {
  zz_p::init(1000003);
  for (const long degree : {1, 2, 30}) {
    const Operands normal(degree);
    Operands padded = normal;
    padded.b.SetLength(3 * degree + 1);
    padded.f.SetLength(degree + 4);
    padded.a.SetLength(degree + 2);
    for (const Operation& operation : operations()) {
      // A vector's length has a meaning.
      if (mentions(operation.name, ".rep")) continue;
      zz_pX x;
      zz_pX y;
      operation.run(x, normal);
      operation.run(y, padded);
      BOOST_TEST((x.rep == y.rep), operation.name);
    }
  }
  for_each_setting([] { check_products({5, 6, 0, 0, 0, 0, 0}, {7, 0, 0}, 11, 1, 4); });
}

// Outputs that have the room are written in place.
BOOST_AUTO_TEST_CASE(short_calls_may_write_over_their_operands) {
  for (std::size_t round = 0; round < rounds(300); ++round) {
    const Word n = random_modulus(static_cast<unsigned>(random_between(2, 63)));
    zz_p::init(static_cast<long>(n));
    Poly b = hard_poly(random_between(1, 17), n);
    while (std::gcd(b.back(), n) != 1) b.back() = random_below(2) == 0 ? 1 : random_below(n);
    const Poly q = hard_poly(random_between(1, 17), n);
    const zz_pX r = hard_zz_pX(b.size() - 1);
    const zz_pX a = from_words(schoolbook(b, q, n)) + r;
    zz_pX x[4];
    const auto reset = [&] {
      for (zz_pX& each : x) each = from_words(Poly(70, 1));
      x[0] = a;
      x[1] = from_words(b);
    };
    const std::size_t i = random_below(4);
    const std::size_t j = (i + random_between(1, 3)) % 4;
    reset();
    DivRem(x[i], x[j], x[0], x[1]);
    BOOST_REQUIRE(x[i] == from_words(q) && x[j] == r);

    reset();
    mul(x[i], x[0], x[1]);
    BOOST_REQUIRE(x[i] == from_words(schoolbook(words_of(a), b, n)));

    reset();
    std::reverse(b.begin(), b.end());
    x[1] = from_words(b);
    InvTrunc(x[i], x[1], static_cast<long>(q.size()));
    BOOST_REQUIRE(deg(x[i]) < static_cast<long>(q.size()));
    BOOST_REQUIRE(from_words(slice(schoolbook(words_of(x[i]), b, n), 0, q.size())) == 1);
  }
}

BOOST_AUTO_TEST_CASE(short_calls_that_fail_leave_their_outputs) {
  for (const long n : {12L, 3L << 40}) {
    zz_p::init(n);
    for (long degree = 1; degree <= 16; ++degree) {
      const zz_pX old = from_words(Poly(70, 5));
      zz_pX q = old;
      zz_pX r = old;
      zz_pX a = from_words(Poly(static_cast<std::size_t>(2 * degree), 1));
      const zz_pX b = from_words(Poly(static_cast<std::size_t>(degree + 1), 3));
      CHECK_ERROR(domain_error, "division: 3 is not a unit", DivRem(q, r, a, b));
      CHECK_ERROR(domain_error, "series inverse: 3 is not a unit", InvTrunc(q, b, degree + 1));
      CHECK_ERROR(domain_error, "series inverse: division by zero", InvTrunc(q, b << 1, 3));
      const zz_pX sound = a;
      a[static_cast<long>(random_below(static_cast<Word>(2 * degree)))].LoopHole() =
          degree % 2 == 0 ? n : -1;
      CHECK_ERROR(invalid_argument, "not a residue", DivRem(q, r, a, trunc(sound, degree)));
      CHECK_ERROR(invalid_argument, "not a residue", DivRem(q, r, sound, a));
      CHECK_ERROR(invalid_argument, "not a residue", InvTrunc(q, a, 2 * degree));
      CHECK_ERROR(invalid_argument, "not a residue", mul(q, a, b));
      CHECK_ERROR(invalid_argument, "not a residue", mul(q, b, a));
      CHECK_ERROR(invalid_argument, "not a residue", sqr(q, a));
      BOOST_TEST((q == old && r == old));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_zero_divisor_is_named) {
  zz_pX d;
  zz_pX s;
  zz_pX t;
  zz_p::init(65536);
  CHECK_ERROR(domain_error, "is not a unit modulo 65536",
              XGCD(d, s, t, poly("[10161 1]"), poly("[10681 1]")));

  zz_p::init(10);
  const char* const cause = "2 is not a unit modulo 10";
  for (const long shift : {0, 500}) {
    zz_pX f = poly("[3 1 2]") << shift;
    const zz_pX a = sqr(f) + zz_pX(INIT_MONO, 3 * deg(f));
    CHECK_ERROR(domain_error, cause, f % f);
    CHECK_ERROR(domain_error, cause, a / f);
    CHECK_ERROR(domain_error, cause, a / 2);
    CHECK_ERROR(domain_error, cause, divide(a, f));
    CHECK_ERROR(domain_error, cause, MakeMonic(f));
    CHECK_ERROR(domain_error, cause, InvTrunc(reverse(f), shift + 1));
    CHECK_ERROR(domain_error, cause, GCD(a, f));
    CHECK_ERROR(domain_error, cause, zz_pXModulus(f).n);
    CHECK_ERROR(domain_error, cause, MulMod(a, a, f));
    CHECK_ERROR(domain_error, cause, MulByXMod(a, f));
    CHECK_ERROR(domain_error, cause, InvMod(a, f));
    if (shift == 0) BOOST_TEST(MulMod(InvMod(f, a), f, a) == 1);
    if (shift != 0) CHECK_ERROR(domain_error, "shares a factor", InvMod(f, a));
    CHECK_ERROR(domain_error, cause, TraceVec(f));
    BOOST_TEST(f == poly("[3 1 2]") << shift);
  }
  CHECK_ERROR(domain_error, cause, inv(zz_p(2)));
  CHECK_ERROR(domain_error, cause, power(zz_p(2), mpz_class(-1)));
  CHECK_ERROR(domain_error, "unit", interpolate(poly("[1 3]").rep, poly("[1 1]").rep));
}

BOOST_AUTO_TEST_CASE(composite_moduli_work_where_the_answer_is_defined) {
  zz_p::init(10);
  BOOST_TEST(poly("[2 1 3]") % poly("[2 1 3]") == 0);
  BOOST_TEST((poly("[1 2]") * poly("[1 5]")).rep == poly("[1 7]").rep);

  long answered = 0;
  for (std::size_t round = 0; round < rounds(60); ++round) {
    const std::array<long, 5> moduli = {4, 10, 1L << 62, LONG_MAX, 1000003L * 1000033};
    zz_p::init(moduli.at(4 - round % moduli.size()));
    const std::size_t length = random_between(1, 40);
    const zz_pX f = hard_zz_pX(length) + zz_pX(INIT_MONO, static_cast<long>(length));
    const zz_pX a = hard_zz_pX(random_between(0, 90));
    check_ring_identities(a, hard_zz_pX(random_between(0, 90)), f);
    answered += error_of<std::domain_error>([&] { check_field_identities(a, f); }).empty();
  }
  BOOST_TEST(answered > 0);
}

BOOST_AUTO_TEST_CASE(inverses_and_resultants_need_no_field) {
  zz_p::init(4);
  BOOST_TEST(InvMod(poly("[1 2]"), poly("[0 0 1]")) == poly("[1 2]"));
  BOOST_TEST(PowerMod(poly("[1 2]"), -3, zz_pXModulus(poly("[0 0 1]"))) == poly("[1 2]"));
  BOOST_TEST(resultant(poly("[1 0 1]"), poly("[2 2 1]")) == 1);
  BOOST_TEST(NormMod(poly("[1 0 1]"), poly("[2 2 1]")) == 1);
  zz_pX x;
  BOOST_TEST(InvModStatus(x, poly("[2 2]"), poly("[0 0 1]")) == 1);
  zz_p::init(32);
  BOOST_TEST(InvMod(poly("[1 -1 0 1 1 0 -1]"), zz_pX(INIT_MONO, 7) - 1) ==
             poly("[15 27 10 20 20 10 27]"));
  zz_p::init(100);
  BOOST_TEST(InvModStatus(x, poly("[1 2 3]"), poly("[1 1 0 1]")) == 0);
  BOOST_TEST(x == poly("[82 7 30]"));
}

BOOST_AUTO_TEST_CASE(factoring_refuses_composite_moduli) {
  // The last is a strong pseudoprime to the nine least prime bases.
  for (const long n : {4L, 561L, 3825123056546413051L}) {
    zz_p::init(n);
    const zz_pX f = poly("[-1 0 1]");
    const zz_pX h = poly("[0 1]");
    CHECK_ERROR(domain_error, "prime", CanZass(f));
    CHECK_ERROR(domain_error, "prime", berlekamp(f));
    CHECK_ERROR(domain_error, "prime", SFCanZass(f));
    CHECK_ERROR(domain_error, "prime", SFBerlekamp(f));
    CHECK_ERROR(domain_error, "prime", SquareFreeDecomp(f));
    CHECK_ERROR(domain_error, "prime", NewDDF(f, h));
    CHECK_ERROR(domain_error, "prime", EDF(f, h, 1));
    CHECK_ERROR(domain_error, "prime", FindRoots(f));
    CHECK_ERROR(domain_error, "prime", FindRoot(f));
    CHECK_ERROR(domain_error, "prime", DetIrredTest(f));
    CHECK_ERROR(domain_error, "prime", IterIrredTest(f));
    CHECK_ERROR(domain_error, "prime", BuildIrred_zz_pX(3));
    CHECK_ERROR(domain_error, "prime", BuildRandomIrred(f));
    CHECK_ERROR(domain_error, "prime", ComputeDegree(h, f));
  }
}

BOOST_AUTO_TEST_CASE(operands_of_too_high_a_degree_are_reduced) {
  zz_p::init(2);
  BOOST_TEST(PowerMod(poly("[1 0 1]"), 2, poly("[1 1 1]")) == poly("[1 1]"));
}

BOOST_AUTO_TEST_CASE(primes_beyond_ntl) {
  for (std::size_t round = 0; round < rounds(12); ++round) {
    const std::array<long, 3> primes = {LONG_MAX - 24, (1L << 61) - 1, NextPrime(1L << 62)};
    zz_p::init(primes.at(round % primes.size()));
    const std::size_t length = random_between(1, round % 4 == 3 ? 200 : 20);
    const zz_pX f = hard_zz_pX(length) + zz_pX(INIT_MONO, static_cast<long>(length));
    const zz_pX a = hard_zz_pX(random_between(0, 2 * length));
    check_ring_identities(a, hard_zz_pX(length), f);
    check_field_identities(a, f);
    const vec_pair_zz_pX_long factors = CanZass(f);
    BOOST_TEST(mul(factors) == f);
    BOOST_TEST(berlekamp(f) == factors);
    for (const auto& factor : factors) BOOST_TEST(DetIrredTest(factor.a));
  }
}

BOOST_AUTO_TEST_CASE(prepared_objects_outlive_a_change_of_settings) {
  zz_p::init((1L << 60) - 93);
  const Operands in(700);
  const zz_pX expected = in.a * in.b % in.f;
  for_each_instruction_set([&] {
    const zz_pXModulus F(in.f);
    const zz_pXMultiplier B(in.b, F);
    for_each_setting([&] { BOOST_TEST(MulMod(in.a, B, F) == expected); });
  });
}

BOOST_AUTO_TEST_CASE(gmp_integers) {
  zz_p::init(1000003);
  const zz_pXModulus F = BuildIrred_zz_pX(7);
  const zz_pX a = poly("[1 2 3]");
  mpz_class order;
  mpz_ui_pow_ui(order.get_mpz_t(), 1000003, 7);
  BOOST_TEST(PowerMod(a, order, F) == a);
  BOOST_TEST(PowerMod(a, order.get_mpz_t(), F) == a);
  BOOST_TEST(PowerMod(a, -order, F) == InvMod(a, F));
  BOOST_TEST(PowerMod(a, mpz_class(0), F) == 1);
  BOOST_TEST(PowerXMod(order + 1, F) == poly("[0 0 1]"));
  BOOST_TEST(PowerXPlusAMod(zz_p(5), order, F) == poly("[5 1]"));
  BOOST_TEST(PowerMod(a, LONG_MIN, F) == PowerMod(a, mpz_class(LONG_MIN), F));
  BOOST_TEST(power(zz_p(3), order + 1) == 9);
  BOOST_TEST(power(zz_p(3), -order) * 3 == 1);
  BOOST_TEST(to_zz_p(5 - order) == 5);
  BOOST_TEST((conv<mpz_class>(zz_p(-1)) == 1000002));
}

// NTL's headers do not declare these, though its manual or its library has them.
BOOST_AUTO_TEST_CASE(names_beyond_ntl_headers) {
  zz_p::init(101);
  const zz_pX a = poly("[1 2 3 4]");
  const zz_pXModulus F = BuildIrred_zz_pX(5);
  zz_pX x;
  zz_pX y;
  zz_pX z;
  BOOST_TEST((CopyReverse(x, a, 1, 5), x) == poly("[0 0 4 3 2]"));
  BOOST_TEST((x = a, CopyReverse(x, x, 1, 2), x) == poly("[3 2]"));
  BOOST_TEST((CopyReverse(x, a, -2, 1), x) == poly("[2 1]"));
  BOOST_TEST(202 / zz_pX(2) == 0);
  BOOST_TEST((div(x, 6, zz_pX(2)), x) == 3);
  BOOST_TEST(IrredPoly(a, F) == IrredPolyMod(a, F));
  CompMod3(x, y, z, a, a + 1, a * 2, a, F);
  BOOST_TEST((x == by_horner(a, a, F) && y == x + 1 && z == 2 * x));
  TransMulMod(x, a, zz_pXTransMultiplier(y, F), F);
  for (long i = 0; i < 5; ++i) BOOST_TEST(coeff(x, i) == project(a.rep, (y << i) % F));
}

BOOST_AUTO_TEST_CASE(the_random_stream_is_seeded_and_even) {
  zz_p::init(6);
  SetSeed(static_cast<long>(seed()));
  const vec_zz_p first = random_vec_zz_p(6000);
  BOOST_TEST((random_vec_zz_p(6000) != first));
  SetSeed(mpz_class(static_cast<long>(seed())));
  BOOST_TEST((random_vec_zz_p(6000) == first));
  // Seven standard deviations.
  for (long c = 0; c < 6; ++c) {
    BOOST_TEST(std::abs(std::count(first.begin(), first.end(), c) - 1000) < 200);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
