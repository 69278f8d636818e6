#include "arith/modulus.h"

#include <boost/test/unit_test.hpp>
#include <numeric>

#include "support/support.h"

using namespace kronpoly::core;
using namespace kronpoly::test;

BOOST_AUTO_TEST_SUITE(word_modulus)

BOOST_AUTO_TEST_CASE(agrees_with_the_compilers_division) {
  for (const Word n : edge_moduli()) {
    const Modulus modulus(n);
    for (size_t round = 0; round < rounds(100); ++round) {
      const Poly x = hard_poly(2, n);
      const Word any = round == 0 ? ~Word{0} : random_word();
      const Wide wide = Wide{any} << 64 | random_word();
      BOOST_REQUIRE(modulus.add(x[0], x[1]) == (Wide{x[0]} + x[1]) % n);
      BOOST_REQUIRE(modulus.sub(x[0], x[1]) == (Wide{x[0]} + n - x[1]) % n);
      BOOST_REQUIRE(modulus.mul(x[0], x[1]) == Wide{x[0]} * x[1] % n);
      BOOST_REQUIRE(modulus.reduce(any) == any % n);
      BOOST_REQUIRE(modulus.divide(x[0], any).quotient == (Wide{x[0]} << 64 | any) / n);
      BOOST_REQUIRE(reduce_wide(wide, modulus) == wide % n);
      const auto inverse = try_invert(x[0], modulus);
      BOOST_REQUIRE(inverse.has_value() == (std::gcd(x[0], n) == 1));
      BOOST_REQUIRE(!inverse || (*inverse < n && Wide{*inverse} * x[0] % n == 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(units_are_inverted_at_every_width) {
  for (const Word n : edge_moduli()) {
    const Modulus modulus(n);
    for (const Word a : {n - 1, n - 2, n / 2, n / 2 + 1, Word{1} << (bit_length(n) - 1), Word{256},
                         Word{257}, random_below(n), random_below(n)}) {
      if (a >= n) continue;
      const std::optional<Word> inverse = try_invert(a, modulus);
      BOOST_REQUIRE(inverse.has_value() == (std::gcd(a, n) == 1));
      if (inverse) BOOST_REQUIRE(*inverse < n && Wide{a} * *inverse % n == 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(errors_name_their_cause) {
  BOOST_TEST(mentions(error_of<std::invalid_argument>([] { (void)Modulus(1); }), "1 is below 2"));
  BOOST_TEST(error_of<std::domain_error>([] { invert(4, Modulus(10), "inv"); }) ==
             "kronpoly: inv: 4 is not a unit modulo 10");
}

BOOST_AUTO_TEST_CASE(primality) {
  for (Word n = 0; n < 2000; ++n) {
    Word divisor = 2;
    while (divisor < n && n % divisor != 0) ++divisor;
    BOOST_REQUIRE(is_prime(n) == (divisor == n));
  }
  BOOST_TEST(is_prime(~Word{0} - 58));
  BOOST_TEST(!is_prime(3825123056546413051));  // a strong pseudoprime to the first nine primes
}

BOOST_AUTO_TEST_SUITE_END()
