// Past a condition that NTL's manual states, a call gives the right answer or throws.
#include <climits>

#include "classes/checks.h"

namespace kronpoly::test {
namespace {

/// Berlekamp and Massey's method, a term at a time.
zz_pX shortest_recurrence(const vec_zz_p& terms) {
  zz_pX connection(1);
  zz_pX correction(1);  // fails by 1 at the term in hand
  long order = 0;
  for (long k = 0; k < terms.length(); ++k) {
    correction <<= 1;
    zz_p error;
    for (long i = 0; i <= order; ++i) error += coeff(connection, i) * terms[k - i];
    if (error == 0) continue;
    // As in NTL, the first term that is not zero only sets the order.
    const zz_pX next = order == 0 ? connection : connection - error * correction;
    if (2 * order <= k) {
      correction = connection / error;
      order = k + 1 - order;
    }
    connection = next;
  }
  return reverse(connection, order);
}

zz_pX random_monic(long degree) { return hard_zz_pX(degree) + zz_pX(INIT_MONO, degree); }

}  // namespace

BOOST_AUTO_TEST_SUITE(past_preconditions)

BOOST_AUTO_TEST_CASE(recurrences_longer_than_the_bound) {
  zz_p::init(7);
  BOOST_TEST(MinPolySeq(parse_vec_zz_p("[1 1 1 2]"), 2) == poly("[6 0 6 1]"));
  zz_p::init(2);
  BOOST_TEST(MinPolySeq(parse_vec_zz_p("[0 0 0 0 0 1]"), 3) == poly("x^6"));
  for (std::size_t round = 0; round < rounds(600); ++round) {
    zz_p::init(std::array{2L, 3L, 65537L, (1L << 60) - 93}[round % 4]);
    const auto m = static_cast<long>(random_between(0, round % 50 < 4 ? 300 : 12));
    // A short recurrence, which breaks down from some term on.
    const zz_pX denominator = (hard_zz_pX(random_between(0, m)) << 1) + 1;
    const zz_pX noise = hard_zz_pX(2 * m) << static_cast<long>(random_between(0, 2 * m));
    const vec_zz_p terms =
        VectorCopy(hard_zz_pX(random_between(0, m)) * InvTrunc(denominator, 2 * m) + noise, 2 * m);
    BOOST_TEST(MinPolySeq(terms, m) == shortest_recurrence(terms), "round " << round);
  }
}

BOOST_AUTO_TEST_CASE(minimal_polynomials_longer_than_the_bound_or_reducible) {
  for (std::size_t round = 0; round < rounds(200); ++round) {
    zz_p::init(std::array{2L, 5L, 1000003L}[round % 3]);
    const zz_pX f = random_monic(static_cast<long>(random_between(1, 9))) *
                    power(random_monic(static_cast<long>(random_between(1, 4))), round % 4);
    const zz_pX g = hard_zz_pX(random_between(0, deg(f) + 2));
    zz_pX wanted = CharPolyMod(g, f);
    for (const auto& [factor, count] : CanZass(wanted)) {
      for (long i = 1; i < count && CompMod(wanted / factor, g, f) == 0; ++i) wanted /= factor;
    }
    const auto m = static_cast<long>(random_between(1, deg(f)));
    BOOST_TEST(MinPolyMod(g, f, m) == wanted, "round " << round);
    BOOST_TEST(IrredPolyMod(g, f, m) == wanted, "round " << round);
    BOOST_TEST(IrredPolyMod(g, f) == wanted, "round " << round);
  }
}

BOOST_AUTO_TEST_CASE(steps_of_factoring_check_what_they_are_told) {
  for (const long p : {2, 7, 1000003}) {
    zz_p::init(p);
    const zz_pX linear = poly("x^2 + x");
    const zz_pX quadratic = BuildIrred_zz_pX(2);
    const zz_pX cubic = BuildIrred_zz_pX(3);
    const auto h = [p](const zz_pX& f) { return PowerXMod(p, f); };
    vec_pair_zz_pX_long parts;
    zz_pX out;
    for (const zz_pX& f : {sqr(quadratic), sqr(linear) * cubic}) {
      CHECK_ERROR(invalid_argument, "not square-free", NewDDF(f, h(f)));
      CHECK_ERROR(invalid_argument, "not square-free", SFCanZass1(parts, out, f));
    }
    for (const zz_pX& f :
         {linear, linear * quadratic, sqr(quadratic), cubic, BuildIrred_zz_pX(4)}) {
      CHECK_ERROR(invalid_argument, "factors of degree 2", EDF(f, h(f), 2));
    }
    for (const zz_pX& f : {linear * quadratic, sqr(quadratic), cubic * quadratic, sqr(linear)}) {
      CHECK_ERROR(invalid_argument, "of one degree", ComputeDegree(h(f), f));
      CHECK_ERROR(invalid_argument, "not irreducible", BuildRandomIrred(f));
      BOOST_TEST(DetIrredTest(BuildRandomIrred(cubic)) == 1);
    }
    const zz_pX wrong = h(cubic) + 1;
    CHECK_ERROR(invalid_argument, "h is not X^p", NewDDF(cubic, wrong));
    CHECK_ERROR(invalid_argument, "h is not X^p", EDF(cubic, wrong, 3));
    CHECK_ERROR(invalid_argument, "h is not X^p", ComputeDegree(wrong, cubic));
    BOOST_TEST(EDF(cubic, h(cubic * linear), 3)[0] == cubic);
  }
}

BOOST_AUTO_TEST_CASE(an_argument_serves_any_polynomial) {
  zz_p::init(101);
  const zz_pX small = random_monic(3);
  const zz_pX large = random_monic(12);
  const zz_pX g = hard_zz_pX(12);
  const zz_pX h = random_monic(9);
  zz_pXNewArgument H;
  build(H, h, small, 2);
  BOOST_TEST(CompMod(g, H, large) == CompMod(g, h, large));
  reduce(H, large);
  BOOST_TEST(CompMod(g, H, large) == CompMod(g, h, large));
}

BOOST_AUTO_TEST_CASE(units_and_zero_divisors) {
  zz_p::init(17);
  zz_pX x = poly("x");
  BOOST_TEST((InvMod(poly("x + 2"), zz_pX(1)) == 0 && InvMod(zz_pX(), zz_pX(3)) == 0));
  BOOST_TEST((InvModStatus(x, x, zz_pX(1)) == 0 && x == 0));
  BOOST_TEST(divide(zz_pX(1), poly("2x + 1")) == 0);
  zz_p::init(4);  // where 2x + 1 is its own inverse
  CHECK_ERROR(domain_error, "not a unit", divide(zz_pX(1), poly("2x + 1")));
  CHECK_ERROR(invalid_argument, "constant", InvMod(zz_pX(1), zz_pX(2)));
}

BOOST_AUTO_TEST_CASE(integers_that_are_no_residues) {
  BOOST_TEST((InvMod(0, 1) == 0 && InvMod(5, 1) == 0 && PowerMod(5, 0, 1) == 0));
  for (const long n : {1L, 17L, LONG_MAX}) {
    for (const long a : {LONG_MIN, -1L, 0L, n - 1, n, 40L, LONG_MAX}) {
      for (const long b : {LONG_MIN, -18L, 0L, n - 1, n, LONG_MAX}) {
        const auto residue = [n](auto value) { return static_cast<long>((value % n + n) % n); };
        __extension__ const __int128 wide = a;
        BOOST_TEST((AddMod(a, b, n) == residue(wide + b) && SubMod(a, b, n) == residue(wide - b)));
        BOOST_TEST(NegateMod(a, n) == residue(-wide));
      }
    }
  }
  CHECK_ERROR(invalid_argument, "not positive", AddMod(1, 1, 0));
  CHECK_ERROR(invalid_argument, "not positive", SubMod(1, 1, -1));
  CHECK_ERROR(invalid_argument, "another modulus", MulMod(5, 5, 17, PrepMulMod(19)));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
