// The adapter's products over GF(p^n) and Z, against NTL's.
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/ntl.h>

#include <boost/test/unit_test.hpp>
#include <sstream>

#include "support/support.h"

using namespace kronpoly::test;
namespace ntl = kronpoly::ntl;
using ntl::Variant;
using NTL::zz_p;
using NTL::zz_pE;
using NTL::zz_pEX;
using NTL::ZZX;

namespace {

long random_long(size_t least, size_t most) {
  return static_cast<long>(random_between(least, most));
}

template <class Value>
Value parsed(const char* text) {
  Value value;
  std::istringstream(text) >> value;
  return value;
}

NTL::zz_pX hard_element(size_t length) {
  NTL::zz_pX a;
  long i = 0;
  for (const Word word : hard_poly(length, static_cast<Word>(zz_p::modulus()))) {
    SetCoeff(a, i++, static_cast<long>(word));
  }
  return a;
}

/// Now and then all the coefficients are of a low degree, or many are zero.
zz_pEX hard_extension_poly(long length) {
  const auto degree = static_cast<size_t>(zz_pE::degree());
  const size_t width = random_below(4) == 0 ? random_between(1, degree) : degree;
  const bool sparse = random_below(4) == 0;
  zz_pEX a;
  for (long i = 0; i < length; ++i) {
    if (!sparse || random_below(3) == 0) SetCoeff(a, i, NTL::conv<zz_pE>(hard_element(width)));
  }
  return a;
}

ZZX hard_integer_poly(long length, long bits) {
  const Word kind = random_below(4);
  ZZX a;
  for (long i = 0; i < length; ++i) {
    NTL::ZZ c = kind == 0 ? NTL::power2_ZZ(bits) - 1 : NTL::RandomBits_ZZ(bits);
    if (kind == 1) c >>= random_long(0, static_cast<size_t>(bits));
    SetCoeff(a, i, kind != 2 && random_below(2) == 0 ? -c : c);
  }
  return a;
}

/// All four operations, into an output that holds an old value and into each operand.
template <class Poly>
void check_products(const Poly& a, const Poly& b, Variant variant) {
  const Poly product = a * b;
  const Poly square = a * a;
  const long n = random_long(0, static_cast<size_t>(a.rep.length() + b.rep.length() + 1));
  Poly x = square;
  ntl::mul(x, a, b, variant);
  BOOST_REQUIRE(x == product);
  ntl::MulTrunc(x, a, b, n, variant);
  BOOST_REQUIRE(x == trunc(product, n));
  ntl::SqrTrunc(x, a, n, variant);
  BOOST_REQUIRE(x == trunc(square, n));
  ntl::mul(x = a, x, b, variant);
  BOOST_REQUIRE(x == product);
  ntl::MulTrunc(x = b, a, x, n, variant);
  BOOST_REQUIRE(x == trunc(product, n));
  ntl::sqr(x = a, x, variant);
  BOOST_REQUIRE(x == square);
}

template <class Poly>
void check_cross_checks(const Poly& a, const Poly& b) {
  Poly padded = a;
  padded.SetLength(a.rep.length() + 2);
  Poly x;
  ntl::checked::mul(x, padded, b, Variant::four_point);
  BOOST_CHECK(x == a * b);
  ntl::checked::sqr(x, padded);
  BOOST_CHECK(x == a * a);
  ntl::checked::MulTrunc(x, b, padded, 5);
  BOOST_CHECK(x == trunc(a * b, 5));
  ntl::checked::SqrTrunc(x, padded, 5);
  BOOST_CHECK(x == trunc(a * a, 5));
  BOOST_CHECK(
      mentions(error_of<std::invalid_argument>([&] { ntl::checked::MulTrunc(x, a, b, -1); }),
               "negative length"));
}

/// Sparse or dense, monic or not, and seldom irreducible.
void set_random_extension(long degree) {
  NTL::zz_pX m = hard_element(static_cast<size_t>(degree));
  zz_p lead(1);
  while (random_below(2) == 0 || NTL::GCD(rep(lead), zz_p::modulus()) != 1) random(lead);
  SetCoeff(m, degree, lead);
  zz_pE::init(m);
}

Variant random_allowed_variant() {
  const long p = zz_p::modulus();
  return static_cast<Variant>(random_below(p % 2 == 0 ? 3 : p % 3 == 0 ? 6 : 7));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(paper_products)

BOOST_AUTO_TEST_CASE(extension_products_equal_ntl) {
  NTL::SetSeed(NTL::conv<NTL::ZZ>(seed()));
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(300); ++round) {
      const auto bits = static_cast<unsigned>(random_between(2, NTL_SP_NBITS));
      zz_p::init(round % 5 == 0 ? 2 : static_cast<long>(random_modulus(bits)));
      const bool huge = round % 50 == 49;
      set_random_extension(huge ? random_long(60, 260) : random_long(1, round % 2 == 0 ? 5 : 35));
      const size_t longest = round % 20 == 0 ? 200 : 10;
      const Variant variant = random_allowed_variant();
      BOOST_TEST_CONTEXT(name(variant)
                         << ", p " << zz_p::modulus() << ", m " << zz_pE::modulus().val()) {
        check_products(hard_extension_poly(random_long(0, longest)),
                       hard_extension_poly(random_long(0, longest)), variant);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_negative_value_in_gf_61_cubed) {
  zz_p::init(61);
  zz_pE::init(parsed<NTL::zz_pX>("[7 2 0 1]"));
  for (int variant = 0; variant <= static_cast<int>(Variant::cube_roots); ++variant) {
    zz_pEX x;
    zz_pEX b = parsed<zz_pEX>("[[3 -8 33]]");
    const auto multiply = [&] { ntl::mul(x, parsed<zz_pEX>("[[2 48 5]]"), b, Variant{variant}); };
    multiply();
    BOOST_CHECK_EQUAL(x, parsed<zz_pEX>("[[56 33 38]]"));
    b[0].LoopHole()[1].LoopHole() = -8;
    BOOST_CHECK(!error_of<std::invalid_argument>(multiply).empty());
    BOOST_CHECK_EQUAL(x, parsed<zz_pEX>("[[56 33 38]]"));
  }
}

BOOST_AUTO_TEST_CASE(zero_divisors_leave_no_leading_zeros) {
  zz_p::init(7);
  zz_pE::init(parsed<NTL::zz_pX>("[0 0 1]"));
  zz_pEX x;
  ntl::sqr(x, parsed<zz_pEX>("[[1] [0 1]]"));
  BOOST_CHECK_EQUAL(x, parsed<zz_pEX>("[[1] [0 2]]"));
}

BOOST_AUTO_TEST_CASE(contexts_may_change_between_calls) {
  // Neighbours differ in p alone, or in one coefficient. There are more than are remembered.
  for (size_t round = 0; round < 60; ++round) {
    zz_p::init(random_below(2) == 0 ? 11 : 13);
    zz_pE::init(parsed<NTL::zz_pX>("[1 3 0 1]") + random_long(0, 2));
    check_products(hard_extension_poly(4), hard_extension_poly(5), Variant::automatic);
  }
}

BOOST_AUTO_TEST_CASE(bad_extension_arguments_throw) {
  zz_p::init(10);
  zz_pE::init(parsed<NTL::zz_pX>("[1 1 0 1]"));
  const zz_pEX a = parsed<zz_pEX>("[[1 2] [1] [3 0 9]]");
  zz_pEX x = a;
  const auto square = [&] { ntl::sqr(x, x); };
  BOOST_CHECK(mentions(error_of<std::domain_error>([&] { ntl::sqr(x, a, Variant::negated); }),
                       "divides by 2"));
  zz_pE::init(parsed<NTL::zz_pX>("[1 1 1]"));
  BOOST_CHECK(mentions(error_of<std::invalid_argument>(square), "coefficient 2 is not reduced"));
  zz_pE::init(parsed<NTL::zz_pX>("[1 1 0 5]"));
  BOOST_CHECK(mentions(error_of<std::domain_error>(square), "5"));
  zz_p::init(3);
  BOOST_CHECK(!error_of<std::invalid_argument>(square).empty());
  zz_p::init(7);
  NTL::zz_pEContext().restore();
  BOOST_CHECK(mentions(error_of<std::logic_error>(square), "zz_pE::init"));
  BOOST_CHECK(x == a);
}

BOOST_AUTO_TEST_CASE(integer_products_equal_ntl) {
  NTL::SetSeed(NTL::conv<NTL::ZZ>(seed()));
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(300); ++round) {
      const size_t longest = round % 16 == 0 ? 400 : 24;
      const size_t widest = round % 3 == 0 ? 2000 : 140;
      const auto variant = static_cast<Variant>(round % 2 == 0 ? 0 : random_between(1, 4));
      const ZZX a = hard_integer_poly(random_long(0, longest), random_long(1, widest));
      const ZZX b = hard_integer_poly(random_long(0, longest), random_long(1, widest));
      BOOST_TEST_CONTEXT(name(variant) << ", degrees " << deg(a) << " " << deg(b) << ", bits "
                                       << MaxBits(a) << " " << MaxBits(b)) {
        check_products(a, b, variant);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(cross_checks_take_operands_with_leading_zeros) {
  zz_p::init(101);
  zz_pE::init(NTL::BuildIrred_zz_pX(5));
  zz_pEX a = NTL::random_zz_pEX(9);
  check_cross_checks(a, NTL::random_zz_pEX(7));
  check_cross_checks(hard_integer_poly(9, 100), hard_integer_poly(7, 30));

  const zz_pEX square = a * a;
  a[3].LoopHole().SetLength(8);
  ntl::checked::sqr(a, a);
  BOOST_CHECK(a == square);
}

BOOST_AUTO_TEST_SUITE_END()
