// zz_pXLifting.h and zz_pXFields.h, against their definitions by brute force.
#include <gmpxx.h>
#include <kronpoly/zz_pXFields.h>
#include <kronpoly/zz_pXLifting.h>

#include "checks.h"

namespace kronpoly::test {
namespace {

zz_p any_residue() { return zz_p(static_cast<long>(random_word() >> 1)); }

/// With its coefficients reduced by the current modulus.
zz_pX image_of(const zz_pX& f) {
  zz_pX image;
  for (long i = 0; i <= deg(f); ++i) SetCoeff(image, i, rep(f[i]));
  return image;
}

/// The monic polynomial of degree n at this place in the order from the top.
zz_pX monic_number(long place, long n) {
  zz_pX f(INIT_MONO, n);
  for (long i = 0; i < n; ++i, place /= zz_p::modulus()) SetCoeff(f, i, place);
  return f;
}

bool has_generating_root(const zz_pX& f, long field_size) {
  zz_pX power(1);
  for (long order = 1; order < field_size; ++order) {
    power = MulByXMod(power, f);
    if (power == 1) return order == field_size - 1;
  }
  return false;
}

long term_count(const zz_pX& f) {
  long count = 0;
  for (const zz_p c : f.rep) count += c != 0;
  return count;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(class_number_theory)

BOOST_AUTO_TEST_CASE(all_roots_are_those_that_a_search_finds) {
  const long moduli[] = {2, 8, 45, 81, 97, 128, 360, 625, 1024, 2310, 2187};
  for (std::size_t round = rounds(330); round-- > 0;) {
    const long n = moduli[round % std::size(moduli)];
    zz_p::init(n);
    zz_pX f = hard_zz_pX(random_between(0, 4));
    for (std::size_t count = random_below(3); count > 0; --count) {
      f *= power(zz_pX(INIT_MONO, 1) - any_residue(), static_cast<long>(random_between(1, 5)));
    }
    if (random_below(2) == 0) f += hard_zz_pX(3) * GCD(n, 1 + static_cast<long>(random_below(250)));
    vec_zz_p wanted;
    for (long a = 0; a < n; ++a) {
      if (IsZero(eval(f, zz_p(a))) != 0) wanted.append(zz_p(a));
    }
    BOOST_REQUIRE_MESSAGE(AllRoots(f) == wanted, f << " modulo " << n);
  }
}

BOOST_AUTO_TEST_CASE(roots_under_large_moduli_are_listed_or_counted) {
  zz_p::init(81);
  BOOST_TEST(AllRoots(poly("[-10 0 0 1]")) == parse_vec_zz_p("[13 40 67]"));
  zz_p::init(1L << 62);
  vec_zz_p x = AllRoots(poly("[-1 0 1]"));
  const vec_zz_p wanted =
      parse_vec_zz_p("[1 2305843009213693951 2305843009213693953 4611686018427387903]");
  BOOST_TEST(x == wanted);
  CHECK_ERROR(length_error, "there are 2147483648 roots", AllRoots(x, poly("[0 0 1]")));
  CHECK_ERROR(length_error, "there are 4611686018427387904 roots", AllRoots(x, zz_pX()));
  BOOST_TEST(x == wanted);
  zz_p::init(3L << 60);  // very many roots modulo one part, and none modulo the other
  BOOST_TEST(AllRoots(zz_pX(1L << 60)).length() == 0);
}

BOOST_AUTO_TEST_CASE(lifted_factors_multiply_back_and_stay_irreducible) {
  const std::pair<long, long> powers[] = {{2, 3}, {2, 62}, {3, 39}, {7, 1}, {101, 5}, {1000003, 3}};
  for (std::size_t round = rounds(90); round-- > 0;) {
    const auto [p, k] = powers[round % std::size(powers)];
    zz_p::init(power_long(p, k));
    const std::size_t degree = random_between(0, 40);
    const zz_pX f = from_words(random_poly(degree, static_cast<Word>(zz_p::modulus()))) +
                    zz_pX(INIT_MONO, static_cast<long>(degree));
    const auto modulo_p = [p = p](const auto& test) {
      const zz_pPush field(p);
      return test();
    };
    if (!modulo_p([&] { return deg(GCD(image_of(f), diff(image_of(f)))) == 0; })) {
      CHECK_ERROR(invalid_argument, "not square-free modulo " + std::to_string(p),
                  LiftedFactors(f));
      continue;
    }
    zz_pX product(1);
    for (const zz_pX& factor : LiftedFactors(f)) {
      product *= factor;
      BOOST_REQUIRE(LeadCoeff(factor) == 1 &&
                    modulo_p([&] { return DetIrredTest(image_of(factor)); }));
    }
    BOOST_REQUIRE(product == f);
  }
  zz_p::init(8);
  const vec_zz_pX factors = LiftedFactors(poly("[-1 0 0 0 0 0 0 1]"));
  BOOST_TEST((factors.length() == 3 && factors[0] == poly("[7 1]") &&
              factors[1] == poly("[7 2 3 1]") && factors[2] == poly("[7 5 6 1]")));
  CHECK_ERROR(invalid_argument, "not monic", LiftedFactors(poly("[1 3]")));
  CHECK_ERROR(invalid_argument, "not monic", LiftedFactors(zz_pX()));
  zz_p::init(12);
  CHECK_ERROR(domain_error, "12 is not a prime power", LiftedFactors(poly("[1 1]")));
}

BOOST_AUTO_TEST_CASE(discriminants_are_products_of_differences_of_roots) {
  const long moduli[] = {2, 3, 5, 12, 1L << 40, 1000000007, 3486784401L * 1001};
  for (std::size_t round = rounds(350); round-- > 0;) {
    zz_p::init(moduli[round % std::size(moduli)]);
    // The product of the a x + b has the discriminant of the product of the (a b' - a' b)^2.
    std::vector<std::pair<zz_p, zz_p>> factors(random_between(1, 7));
    zz_pX f(1);
    zz_p wanted(1);
    for (std::size_t i = 0; i < factors.size(); ++i) {
      const auto [a, b] = factors[i] = {any_residue(), any_residue()};
      f *= zz_pX(INIT_MONO, 1, a) + b;
      for (std::size_t j = 0; j < i; ++j)
        wanted *= sqr(a * factors[j].second - factors[j].first * b);
    }
    if (deg(f) != static_cast<long>(factors.size())) continue;
    BOOST_REQUIRE_MESSAGE(Discriminant(f) == wanted, f << " modulo " << zz_p::modulus());
  }
  zz_p::init(3);
  BOOST_TEST(Discriminant(poly("[1 2 0 2]")) == 2);  // its derivative is a constant
  BOOST_TEST((Discriminant(poly("[1 0 0 1]")) == 0 && Discriminant(poly("[2]")) == 0));
}

BOOST_AUTO_TEST_CASE(every_polynomial_of_small_fields_is_judged_rightly) {
  for (const long p : {2, 3, 5, 7, 11}) {
    zz_p::init(p);
    for (long n = 1, size = p; size < 350; ++n, size *= p) {
      zz_pX least_primitive;
      for (long place = size; place-- > 0;) {
        const zz_pX f = monic_number(place, n);
        const bool is_primitive = has_generating_root(f, size);
        BOOST_REQUIRE_MESSAGE(IsPrimitive(-f) == is_primitive, f << " modulo " << p);
        if (is_primitive) least_primitive = f;
      }
      BOOST_TEST(BuildPrimitive_zz_pX(n) == least_primitive);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_sparsest_irreducible_is_that_of_a_full_search) {
  for (const long p : {2, 3, 5, 7, 11, 13, 17}) {
    zz_p::init(p);
    for (long n = 1, size = p; size < 7000; ++n, size *= p) {
      zz_pX best;
      for (long place = 0; place < size; ++place) {
        const zz_pX f = monic_number(place, n);
        if ((best == 0 || term_count(f) < term_count(best)) && DetIrredTest(f) != 0) best = f;
      }
      BOOST_TEST(BuildSparseIrred_zz_pX(n) == best);
    }
  }
  zz_p::init(2);  // the polynomials of AES and of GCM
  BOOST_TEST(BuildSparseIrred_zz_pX(8) == poly("[1 1 0 1 1 0 0 0 1]"));
  BOOST_TEST(BuildSparseIrred_zz_pX(128) == zz_pX(INIT_MONO, 128) + poly("[1 1 1 0 0 0 0 1]"));
}

BOOST_AUTO_TEST_CASE(large_fields_take_the_primes_of_their_order) {
  zz_p::init(2);
  const zz_pX top(INIT_MONO, 64);
  BOOST_TEST(BuildPrimitive_zz_pX(64) == top + poly("[1 1 0 1 1]"));
  const mpz_class mersenne = (mpz_class(1) << 127) - 1;
  zz_pX x = BuildPrimitive_zz_pX(127, {mersenne});
  const zz_pX wanted = zz_pX(INIT_MONO, 127) + poly("[1 1]");
  BOOST_TEST(x == wanted);
  const std::vector<long> primes = {8191, 31, 31, 145295143558111};  // of 2^65 - 1
  const zz_pX f = BuildPrimitive_zz_pX(65, primes);
  BOOST_TEST(f == (top << 1) + poly("[1 1 0 1 1]"));
  const zz_pX of_lower_order = MinPolyMod(PowerXMod(8191, f), f);
  BOOST_TEST((deg(of_lower_order) == 65 && IsPrimitive(of_lower_order, primes) == 0));

  CHECK_ERROR(invalid_argument, "2^65 is above 2^64", IsPrimitive(f));
  CHECK_ERROR(invalid_argument, "above 2^64", BuildPrimitive(x, 1L << 40));
  CHECK_ERROR(invalid_argument, "lacks a prime", IsPrimitive(f, {31, 8191}));
  CHECK_ERROR(invalid_argument, "factor 1 of the list is not prime", BuildPrimitive(x, 4, {3, 15}));
  CHECK_ERROR(invalid_argument, "is not prime", BuildPrimitive(x, 4, {-3, 5}));
  CHECK_ERROR(invalid_argument, "does not divide", BuildPrimitive(x, 4, {3, 5, 7}));
  CHECK_ERROR(invalid_argument, "below 1", BuildPrimitive(x, 0));
  CHECK_ERROR(invalid_argument, "below 1", BuildSparseIrred(x, -1));
  BOOST_TEST((IsPrimitive(zz_pX()) == 0 && IsPrimitive(zz_pX(1)) == 0));
  zz_p::init(4);
  CHECK_ERROR(domain_error, "4 is not prime", IsPrimitive(zz_pX(1)));
  CHECK_ERROR(domain_error, "4 is not prime", BuildSparseIrred(x, 1));
  BOOST_TEST(x == wanted);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
