#include "integer/product.h"

#include <gmpxx.h>

#include <boost/test/unit_test.hpp>

#include "integer/prime.h"
#include "support/support.h"
#include "tuning/thresholds.h"

using namespace kronpoly::core;
using namespace kronpoly::test;

namespace {

/// Long runs of ones and zeros make carries ripple.
Poly hard_number(size_t size) {
  Poly limbs = hard_poly(size, ~Word{0});
  const Word kind = random_below(4);
  for (Word& limb : limbs) {
    if (kind == 0 || (kind == 1 && limb % 8 != 1)) limb = ~Word{0};
  }
  return limbs;
}

void check_product(const Poly& a, const Poly& b) {
  Poly product(a.size() + b.size(), 1);
  Poly expected(product.size());
  const Poly& longer = a.size() >= b.size() ? a : b;
  const Poly& shorter = a.size() >= b.size() ? b : a;
  if (!shorter.empty()) {
    mpn_mul(expected.data(), longer.data(), static_cast<mp_size_t>(longer.size()), shorter.data(),
            static_cast<mp_size_t>(shorter.size()));
  }
  mul_limbs(product, a, b);
  BOOST_REQUIRE_MESSAGE(product == expected, "sizes " << a.size() << " and " << b.size());
}

void check_sizes(size_t count, size_t most) {
  for (size_t round = 0; round < rounds(count); ++round) {
    const Poly a = hard_number(random_between(0, most));
    check_product(a, a);
    check_product(a, hard_number(random_between(0, most)));
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(integer_product)

BOOST_AUTO_TEST_CASE(every_method_agrees_with_gmp) {
  for_each_instruction_set([] {
    IntegerThresholds& thresholds =
        threshold_table[static_cast<size_t>(kronpoly::arrays::instruction_set())].integer;
    const IntegerThresholds tuned = thresholds;
    for (const IntegerThresholds forced : {IntegerThresholds{0, never, never, never},
                                           {0, 0, never, never},
                                           {0, 0, 0, never},
                                           {0, 0, 0, 0},
                                           tuned}) {
      thresholds = forced;
      check_sizes(150, 40);
      check_sizes(20, 900);
      // The top of such a product wraps around a shorter transform.
      check_product(hard_number(256 + random_below(9)), hard_number(257 + random_below(9)));
    }
    check_sizes(2, 20000);
  });
}

BOOST_AUTO_TEST_CASE(a_fourth_prime_joins_where_three_would_overflow,
                     *boost::unit_test::precondition([](auto) { return rounds(2) >= 2; })) {
  // (B^k - 1)^2 = B^2k - 2 B^k + 1, and three 50-bit primes hold 2^22 terms of 2^128.
  const size_t size = (size_t{1} << 22) + 1;
  const Poly ones(size, ~Word{0});
  Poly square(2 * size);
  Poly expected(2 * size, ~Word{0});
  std::fill_n(expected.begin(), size, 0);
  expected[0] = 1;
  expected[size] -= 1;
  const auto active = kronpoly::arrays::instruction_set();
  kronpoly::arrays::cap_instruction_set(quad_set);
  mul_limbs(square, ones, ones);
  kronpoly::arrays::cap_instruction_set(active);
  BOOST_TEST((square == expected));
}

// Numbers k 2^e + 1 have every count of squarings, and are prime often enough.
BOOST_AUTO_TEST_CASE(probable_primes_agree_with_gmp) {
  size_t primes = 0;
  for (size_t i = 0; i < rounds(2000) || primes == 0; ++i) {
    const mpz_class k = (mpz_class(random_word() | 1) << 64) + random_word();
    const mpz_class n = (k << random_below(140)) + 1;
    const bool prime = mpz_probab_prime_p(n.get_mpz_t(), 1) != 0;
    const View limbs(mpz_limbs_read(n.get_mpz_t()), mpz_size(n.get_mpz_t()));
    BOOST_REQUIRE(is_probable_prime(limbs) == prime);
    if (prime) ++primes;
  }
  BOOST_TEST(!is_probable_prime(Poly{1, 1}));  // 2^64 + 1, which passes to the base 2
}

BOOST_AUTO_TEST_SUITE_END()
