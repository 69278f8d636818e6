// The adapter above the product, and its conversions.
#include <kronpoly/ntl.h>

#include <boost/test/unit_test.hpp>

#include "ntl/inputs.h"

namespace kronpoly::test {
namespace {

using NtlPoly = NTL::zz_pX;
namespace checked = ntl::checked;

void set_random_prime() {
  long p = static_cast<long>(random_modulus(random_between(2, NTL_SP_NBITS)));
  while (NTL::ProbPrime(p) == 0) --p;
  NTL::zz_p::init(p);
}

std::size_t random_length() { return random_below(random_below(8) == 0 ? 700 : 24); }

NtlPoly with_leading_zeros(NtlPoly a) {
  for (Word i = random_below(3); i > 0; --i) a.rep.append(NTL::zz_p(0));
  return a;
}

/// Runs `check(x, a, b)`, and then `ours` with its output in place of each operand.
template <class Ours, class Checked>
void check_in_place(const NtlPoly& a, const NtlPoly& b, const Ours& ours, const Checked& check) {
  NtlPoly expected;
  check(expected, with_leading_zeros(a), with_leading_zeros(b));
  NtlPoly x = a;
  ours(x, x, b);
  BOOST_REQUIRE(x == expected);
  x = b;
  ours(x, a, x);
  BOOST_REQUIRE(x == expected);
}

/// Compares NAME(x, ARGUMENTS...) with NTL's. The arguments may name the operands u and v.
#define CHECK_OPERATION(first, second, name, ...)                              \
  check_in_place(                                                              \
      first, second,                                                           \
      [&](NtlPoly& out, const NtlPoly& u, [[maybe_unused]] const NtlPoly& v) { \
        ntl::name(out, __VA_ARGS__);                                           \
      },                                                                       \
      [&](NtlPoly& out, const NtlPoly& u, [[maybe_unused]] const NtlPoly& v) { \
        checked::name(out, __VA_ARGS__);                                       \
      })

void check_division_and_modular_arithmetic(const NtlPoly& f) {
  const NTL::zz_pXModulus F(f);
  const NtlPoly a = hard_ntl_poly(random_length());
  const NtlPoly b = hard_ntl_poly(random_length());
  const NTL::zz_pXMultiplier B(b % f, F);
  NtlPoly q;
  NtlPoly r;
  checked::DivRem(q, r, a, F);
  checked::DivRem(q, r, a, f);
  NtlPoly x = a;
  NtlPoly y = f;
  ntl::DivRem(y, x, x, y);
  BOOST_REQUIRE(y == q && x == r);
  CHECK_OPERATION(a, f, div, u, v);
  CHECK_OPERATION(a, f, rem, u, v);
  CHECK_OPERATION(a, f, MulMod, u, b, v);
  CHECK_OPERATION(a, f, SqrMod, u, v);
  CHECK_OPERATION(a, b, div, u, F);
  CHECK_OPERATION(a, b, rem, u, F);
  CHECK_OPERATION(a, b, MulMod, u, v, F);
  CHECK_OPERATION(a, b, MulMod, u, B, F);
  CHECK_OPERATION(a, b, SqrMod, u, F);
  CHECK_OPERATION(a, b, CompMod, u, v, F);
  const auto e = static_cast<long>(random_below(40));
  CHECK_OPERATION(a, b, PowerMod, u, e, F);
  const auto n = static_cast<long>(random_length());
  CHECK_OPERATION(reverse(f), b, InvTrunc, u, n);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(adapter_arithmetic)

BOOST_AUTO_TEST_CASE(prime_moduli) {
  for_each_instruction_set([] {
    for (std::size_t round = 0; round < rounds(60); ++round) {
      set_random_prime();
      const NTL::zz_p lead(static_cast<long>(random_between(1, NTL::zz_p::modulus() - 1)));
      const NtlPoly f = monic_ntl_poly(1 + random_length()) * lead;
      check_division_and_modular_arithmetic(f);
      const NtlPoly common = hard_ntl_poly(random_length());
      const NtlPoly a = hard_ntl_poly(random_length());
      const NtlPoly b = hard_ntl_poly(random_below(3) == 0 ? a.rep.length() : random_length());
      CHECK_OPERATION(a * common, b * common, GCD, u, v);
      NtlPoly d;
      NtlPoly s;
      NtlPoly t;
      checked::XGCD(d, s, t, a * common, b * common);
      checked::XGCD(d, s, t, a, b);
      NtlPoly x = a;
      NtlPoly y = b;
      ntl::XGCD(d, y, x, x, y);
      BOOST_REQUIRE(y == s && x == t);
      if (IsOne(GCD(a, f)) == 0) continue;
      CHECK_OPERATION(a, f, InvMod, u, v);
      checked::PowerMod(x, a, -NTL::power2_ZZ(70) + 5, f);
    }
  });
}

BOOST_AUTO_TEST_CASE(composite_moduli) {
  for (std::size_t round = 0; round < rounds(60); ++round) {
    NTL::zz_p::init(static_cast<long>(random_modulus(random_between(2, 57)) * 6));
    check_division_and_modular_arithmetic(monic_ntl_poly(1 + random_length()));
  }
}

BOOST_AUTO_TEST_CASE(euclid_past_a_leader_that_is_no_unit) {
  NtlPoly x;
  NTL::zz_p::init(100);
  ntl::InvMod(x, ntl_poly("[1 2 3]"), ntl_poly("[1 1 0 1]"));
  BOOST_CHECK_EQUAL(x, ntl_poly("[82 7 30]"));
  NTL::zz_p::init(4);
  ntl::InvMod(x, ntl_poly("[1 2]"), ntl_poly("[0 0 1]"));
  BOOST_CHECK_EQUAL(x, ntl_poly("[1 2]"));
  BOOST_CHECK_THROW(checked::InvMod(x, x, ntl_poly("[0 0 1]")), std::domain_error);
  NTL::zz_p value;
  ntl::resultant(value, ntl_poly("[1 0 1]"), ntl_poly("[2 2 1]"));
  BOOST_CHECK_EQUAL(value, 1);
}

BOOST_AUTO_TEST_CASE(cases_where_ntl_aborts) {
  NtlPoly d;
  NtlPoly s;
  NtlPoly t;
  NTL::zz_p::init(65536);
  BOOST_CHECK(mentions(error_of<std::domain_error>([&] {
                         checked::XGCD(d, s, t, ntl_poly("[10161 1]"), ntl_poly("[10681 1]"));
                       }),
                       "not a unit"));
  NTL::zz_p::init(10);
  const NtlPoly f = ntl_poly("[3 1 2]");
  BOOST_CHECK(mentions(error_of<std::domain_error>([&] { checked::rem(d, f, f); }), "2 is not"));
  checked::rem(d, ntl_poly("[2 1 3]"), ntl_poly("[2 1 3]"));
  BOOST_CHECK(IsZero(d));
  NTL::zz_p::init(2);
  checked::PowerMod(d, ntl_poly("[1 0 1]"), 2, ntl_poly("[1 1 1]"));
  BOOST_CHECK_EQUAL(d, ntl_poly("[1 1]"));

  const NtlPoly x = ntl_poly("[0 1]");
  BOOST_CHECK_THROW(checked::div(d, x, NtlPoly()), std::domain_error);
  BOOST_CHECK_THROW(checked::InvTrunc(d, x, 3), std::domain_error);
  BOOST_CHECK_THROW(checked::InvTrunc(d, NtlPoly(), 3), std::domain_error);
  BOOST_CHECK_THROW(checked::InvTrunc(d, x + 1, -3), std::invalid_argument);
  BOOST_CHECK_THROW(checked::InvTrunc(d, x + 1, NTL_MAX_LONG), std::length_error);
  BOOST_CHECK_THROW(checked::InvMod(d, x, x * x), std::domain_error);
  BOOST_CHECK_THROW(checked::MulMod(d, x, x, NtlPoly(1)), std::invalid_argument);
  BOOST_CHECK_THROW(checked::SqrMod(d, x, NTL::zz_pXModulus()), std::invalid_argument);
  BOOST_CHECK_THROW(checked::DivRem(d, d, x, x), std::invalid_argument);
  BOOST_CHECK_THROW(checked::XGCD(s, d, d, x, x), std::invalid_argument);
  BOOST_CHECK_THROW(ntl::GCD(d, x, f), std::invalid_argument);  // f is of another modulus
  BOOST_CHECK_EQUAL(d, ntl_poly("[1 1]"));
}

BOOST_AUTO_TEST_CASE(precomputation_follows_the_coefficients) {
  NTL::zz_pXModulus F;
  NTL::zz_pXMultiplier B;
  NTL::zz_p::init(11);
  const NtlPoly a = monic_ntl_poly(99);
  NtlPoly b = monic_ntl_poly(99);
  NtlPoly f = monic_ntl_poly(100);
  NtlPoly x;
  // One of the three changes at a time, by little, and all come back to earlier values.
  for (std::size_t round = 0; round < rounds(200); ++round) {
    const Word change = random_below(3);
    if (change == 0) NTL::zz_p::init(random_below(2) == 0 ? 11 : 13);
    NtlPoly& changed = change == 1 ? f : b;
    if (change != 0) changed[random_below(2) == 0 ? 0 : 98] = static_cast<long>(random_below(2));
    build(F, f);
    build(B, b, F);
    BOOST_REQUIRE_NO_THROW(checked::MulMod(x, a, B, F));
  }
}

BOOST_AUTO_TEST_CASE(conversions) {
  const zz_pPush push(1000003);
  NTL::zz_p::init(1000003);
  for (const std::size_t length : {0, 1, 50}) {
    const NtlPoly a = hard_ntl_poly(length);
    const auto ours = conv<zz_pX>(with_leading_zeros(a));
    BOOST_CHECK_EQUAL(ours.rep.length(), a.rep.length());
    BOOST_CHECK(conv<NtlPoly>(ours * ours) == a * a);
    BOOST_CHECK(NTL::conv<NTL::ZZX>(ours) == NTL::conv<NTL::ZZX>(a));
  }
  NTL::ZZX integers;
  std::istringstream("[-12 1000003000000000000000000000007 5 -2000006]") >> integers;
  const auto f = conv<zz_pX>(integers);
  BOOST_CHECK(conv<NtlPoly>(f) == ntl_poly("[999991 7 5]"));
  {
    const NTL::ZZ_pPush big(NTL::power(NTL::ZZ(1000003), 5));
    BOOST_CHECK(conv<zz_pX>(NTL::conv<NTL::ZZ_pX>(integers)) == f);
    NTL::ZZ_p::init(NTL::ZZ(5));
    BOOST_CHECK(conv<NTL::ZZ_pX>(f) == NTL::ZZ_pX(NTL::INIT_MONO, 1, 2) + 1);
  }
  {
    const NTL::ZZ_pPush none{NTL::ZZ_pContext()};
    BOOST_CHECK_THROW(conv<NTL::ZZ_pX>(f), std::logic_error);
  }
  NTL::zz_p::init(7);
  BOOST_CHECK(mentions(error_of<std::invalid_argument>([&] { conv<NtlPoly>(f); }), "NTL's is 7"));
  zz_p::init(7);
  BOOST_CHECK(mentions(error_of<std::invalid_argument>([&] { conv<NtlPoly>(f); }), "999991"));
}

BOOST_AUTO_TEST_CASE(the_classes_take_ntl_integers_as_exponents) {
  const zz_pPush push(1000003);
  NTL::zz_p::init(1000003);
  const NtlPoly f = ntl_poly("[1 5 0 0 0 1]");
  const NtlPoly a = ntl_poly("[0 1]");
  for (const NTL::ZZ& e : {NTL::ZZ(0), NTL::power2_ZZ(64), 3 - NTL::power2_ZZ(200)}) {
    const zz_pXModulus F(conv<zz_pX>(f));
    BOOST_CHECK(conv<NtlPoly>(PowerMod(conv<zz_pX>(a), e, F)) == PowerMod(a, e, f));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
