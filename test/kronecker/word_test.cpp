#include "kronecker/word.h"

#include <gmpxx.h>
#include <kronpoly/kronecker.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"

using namespace kronpoly::core;
using namespace kronpoly::test;
namespace kronecker = kronpoly::kronecker;

namespace {

struct NamedVariant {
  Method method;
  decltype(&kronecker::mul_standard) mul;
  decltype(&kronecker::sqr_standard) sqr;
};

constexpr NamedVariant variants[] = {
    {Method::standard, kronecker::mul_standard, kronecker::sqr_standard},
    {Method::reciprocal, kronecker::mul_reciprocal, kronecker::sqr_reciprocal},
    {Method::negated, kronecker::mul_negated, kronecker::sqr_negated},
    {Method::four_point, kronecker::mul_four_point, kronecker::sqr_four_point}};

void check_variants(const Poly& f, const Poly& g, const Poly& expected, Word n) {
  const Modulus modulus(n);
  for_each_instruction_set([&] {
    for (const NamedVariant& variant : variants) {
      Poly h(expected.size(), n);
      if (&f == &g) {
        variant.sqr(h.data(), f.data(), f.size(), modulus);
      } else {
        variant.mul(h.data(), f.data(), f.size(), g.data(), g.size(), modulus);
      }
      BOOST_REQUIRE_MESSAGE(h == expected, name(variant.method) << ", n " << n << ", lengths "
                                                                << f.size() << " " << g.size());
    }
  });
}

void check_variants(const Poly& f, const Poly& g, Word n) {
  check_variants(f, g, schoolbook(f, g, n), n);
}

void check_maximal(size_t f_length, size_t g_length, Word n) {
  Poly expected(f_length + g_length - 1);
  for (size_t k = 0; k < expected.size(); ++k)
    expected[k] = std::min({k + 1, f_length, g_length, expected.size() - k}) % n;
  check_variants(Poly(f_length, n - 1), Poly(g_length, n - 1), expected, n);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(word_substitutions)

BOOST_AUTO_TEST_CASE(the_papers_worked_product) {
  check_variants({274, 610, 887, 621}, {553, 298, 424, 790},
                 {151522, 418982, 788467, 1082839, 1043046, 964034, 490590}, 10000019);
}

BOOST_AUTO_TEST_CASE(all_small_lengths) {
  for (size_t f_length = 0; f_length <= 20; ++f_length) {
    for (size_t g_length = 0; g_length <= 20; ++g_length) {
      for (size_t round = 0; round < rounds(3); ++round) {
        const Word n = random_modulus(static_cast<unsigned>(random_between(2, 64)));
        const Poly f = hard_poly(f_length, n);
        check_variants(f, hard_poly(g_length, n), n);
        if (f_length == g_length) check_variants(f, f, n);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(every_modulus_width) {
  for (const Word n : edge_moduli()) {
    const Poly f = hard_poly(random_between(1, 100), n);
    check_variants(f, f, n);
    check_variants(f, hard_poly(random_between(1, 100), n), n);
    check_variants(hard_poly(random_between(1, 4), n), hard_poly(random_between(200, 600), n), n);
    check_maximal(random_between(1, 70), random_between(1, 70), n);
  }
}

BOOST_AUTO_TEST_CASE(long_operands) {
  for (size_t round = 0; round < rounds(10); ++round) {
    const Word n = random_modulus(static_cast<unsigned>(random_between(2, 64)));
    check_variants(hard_poly(random_between(300, 3000), n), hard_poly(random_between(300, 3000), n),
                   n);
    check_maximal(random_between(300, 6000), random_between(300, 6000), n);
  }
}

BOOST_AUTO_TEST_CASE(both_sides_of_each_step_in_slot_width) {
  for (const size_t terms : {size_t{1}, size_t{7}, size_t{33}}) {
    for (unsigned long width = 1; width <= 134; ++width) {
      // The greatest n with terms (n - 1)^2 below 2^width, and at most B(B - 1) for B^2 = 2^width.
      const mpz_class power = mpz_class(1) << width;
      for (const mpz_class& limit : {mpz_class(power - 1), mpz_class(power - sqrt(power))}) {
        const mpz_class greatest = sqrt(limit / terms) + 1;
        for (const mpz_class& n : {greatest, mpz_class(greatest + 1)}) {
          if (n >= 2 && n.fits_ulong_p()) check_maximal(terms, terms + random_below(4), n.get_ui());
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(slots_come_from_the_true_bound) {
  // 7 * 3^2 = 63 fits 6 bits, but passes B(B - 1) = 56 for B = 8.
  BOOST_TEST(Substitution(Method::standard, 7, Modulus(4)).spacing() == 6U);
  BOOST_TEST(Substitution(Method::negated, 7, Modulus(4)).spacing() == 3U);
  BOOST_TEST(Substitution(Method::reciprocal, 7, Modulus(4)).spacing() == 4U);
  BOOST_TEST(Substitution(Method::reciprocal, 6, Modulus(4)).spacing() == 3U);
  BOOST_TEST(Substitution(Method::four_point, 7, Modulus(4)).spacing() == 2U);
}

BOOST_AUTO_TEST_CASE(slots_wider_than_the_digit_kernels_take) {
  // A bound that would need 2^21 or more terms, on operands that have few.
  for_each_instruction_set([] {
    for (const NamedVariant& variant : variants) {
      for (unsigned term_bits = 16; term_bits <= 40; ++term_bits) {
        const Word n = ~Word{0} - 58;
        const Substitution substitution(variant.method, size_t{1} << term_bits, Modulus(n));
        const Poly f = hard_poly(random_between(1, 40), n);
        Poly storage(substitution.storage_size(f.size()));
        const auto values = substitution.evaluate(storage.data(), f);
        Poly h(2 * f.size() - 1);
        substitution.multiply(h, values, values, 0);
        BOOST_REQUIRE(h == schoolbook(f, f, n));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_high_word_above_the_modulus_is_reduced) {
  const Word n = 2289285083314003039;
  for (size_t round = 0; round < rounds(10); ++round) {
    Poly f = random_poly(33, 1000);
    Poly g = random_poly(33, 1000);
    for (Word& c : f) c = n - 1 - c;
    for (Word& c : g) c = n - 1 - c;
    check_variants(f, g, n);
  }
}

BOOST_AUTO_TEST_SUITE_END()
