// Word products against NTL: through the adapter, and by each substitution's name.
#include <kronpoly/kronecker.h>
#include <kronpoly/ntl.h>

#include <boost/test/unit_test.hpp>

#include "ntl/check.h"
#include "ntl/inputs.h"

namespace kronpoly::test {
namespace {

using arrays::Method;
using NtlPoly = NTL::zz_pX;

void for_each_product(const std::function<void()>& body) {
  for_each_instruction_set([&] {
    for (const Method method :
         {Method::automatic, Method::kronecker, Method::standard, Method::reciprocal,
          Method::negated, Method::four_point, Method::basecase, Method::ntt}) {
      with_method(method, body);
    }
  });
}

void check_products(const NtlPoly& a, const NtlPoly& b) {
  const NtlPoly product = a * b;
  const NtlPoly square = a * a;
  const auto n = static_cast<long>(random_below(static_cast<Word>(deg(product) + 4)));
  BOOST_TEST_CONTEXT("modulus " << NTL::zz_p::modulus() << ", degrees " << deg(a) << ", " << deg(b))
  for_each_product([&] {
    NtlPoly x;
    ntl::mul(x, a, b);
    BOOST_REQUIRE(x == product);
    ntl::sqr(x, a);
    BOOST_REQUIRE(x == square);
    ntl::MulTrunc(x, b, a, n);
    BOOST_REQUIRE(x == trunc(product, n));
    ntl::SqrTrunc(x, a, n);
    BOOST_REQUIRE(x == trunc(square, n));
  });
}

NtlPoly maximal(std::size_t length) {
  return to_ntl(Poly(length, static_cast<Word>(NTL::zz_p::modulus() - 1)));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(adapter_products)

BOOST_AUTO_TEST_CASE(all_small_lengths) {
  for (const long n : {2L, 1000003L, NTL_SP_BOUND - 1}) {
    NTL::zz_p::init(n);
    for (std::size_t i = 0; i <= 1 + rounds(17); ++i) {
      for (std::size_t j = 0; j <= i; ++j) check_products(hard_ntl_poly(i), hard_ntl_poly(j));
    }
  }
}

BOOST_AUTO_TEST_CASE(every_modulus_width) {
  for (const Word n : edge_moduli()) {
    if (n >= NTL_SP_BOUND || random_below(100) >= rounds(100)) continue;
    NTL::zz_p::init(static_cast<long>(n));
    check_products(maximal(random_between(1, 200)), maximal(random_between(1, 200)));
    check_products(hard_ntl_poly(random_between(1, 300)), hard_ntl_poly(random_between(1, 300)));
  }
}

BOOST_AUTO_TEST_CASE(long_and_unequal_lengths) {
  for (std::size_t round = 0; round < rounds(12); ++round) {
    NTL::zz_p::init(static_cast<long>(random_modulus(random_between(2, NTL_SP_NBITS))));
    if (round % 6 == 4) NTL::zz_p::FFTInit(0);
    if (round % 6 == 5) NTL::zz_p::UserFFTInit(998244353);
    check_products(hard_ntl_poly(random_between(1000, 4200)),
                   hard_ntl_poly(random_between(1, round % 2 == 0 ? 40 : 3000)));
  }
}

BOOST_AUTO_TEST_CASE(substitutions_by_name) {
  for (std::size_t round = 0; round < rounds(100); ++round) {
    const arrays::Modulus modulus(random_modulus(random_between(2, NTL_SP_NBITS)));
    NTL::zz_p::init(static_cast<long>(modulus.value()));
    const Poly f = hard_poly(random_between(1, 400), modulus.value());
    const Poly g = hard_poly(random_between(1, 400), modulus.value());
    const NtlPoly expected = to_ntl(f) * to_ntl(g);
    for_each_instruction_set([&] {
      for (const auto mul : {kronecker::mul_standard, kronecker::mul_reciprocal,
                             kronecker::mul_negated, kronecker::mul_four_point}) {
        Poly h(f.size() + g.size() - 1);
        mul(h.data(), f.data(), f.size(), g.data(), g.size(), modulus);
        BOOST_REQUIRE(to_ntl(h) == expected);
      }
    });
  }
}

BOOST_AUTO_TEST_CASE(outputs_may_be_operands_and_operands_need_not_be_normalised) {
  NTL::zz_p::init(1L << 40);
  for (const std::size_t length : {1, 5, 90}) {
    const NtlPoly a = monic_ntl_poly(length);
    const NtlPoly b = monic_ntl_poly(2 * length);
    NtlPoly x = a;
    x.rep.SetLength(a.rep.length() + 3, NTL::zz_p(0));
    ntl::checked::mul(x, x, b);
    BOOST_CHECK(x == a * b);
    ntl::mul(x = b, a, x);
    BOOST_CHECK(x == a * b);
    ntl::mul(x = a, x, x);
    BOOST_CHECK(x == a * a);
    ntl::MulTrunc(x = b, x, a, 2);
    BOOST_CHECK(x == trunc(a * b, 2));
    ntl::checked::MulTrunc(x = b, x, a, NTL_MAX_LONG);
    BOOST_CHECK(x == a * b);
    ntl::checked::SqrTrunc(x = b, x, 3);
    BOOST_CHECK(x == trunc(b * b, 3));
  }
  NtlPoly x = ntl_poly("[1 1048576]");
  ntl::checked::sqr(x, x);
  BOOST_CHECK_EQUAL(x, ntl_poly("[1 2097152]"));
}

BOOST_AUTO_TEST_CASE(products_longer_than_ntl_allows) {
  NTL::zz_p::init((1L << 55) - 55, /*maxroot=*/8);
  NtlPoly x;
  ntl::sqr(x, maximal(2000));
  BOOST_REQUIRE_EQUAL(deg(x), 3998);
  for (long k = 0; k <= 3998; ++k) BOOST_REQUIRE_EQUAL(rep(x[k]), std::min(k + 1, 3999 - k));
}

BOOST_AUTO_TEST_CASE(bad_input_throws_and_leaves_the_output) {
  NTL::zz_p::init(1000);
  const NtlPoly foreign = ntl_poly("[1 999 5]");
  NTL::zz_p::init(7);
  NtlPoly x = ntl_poly("[1 2]");
  BOOST_CHECK(mentions(error_of<std::invalid_argument>([&] { ntl::mul(x, x, foreign); }), "999"));
  BOOST_CHECK(mentions(error_of<std::invalid_argument>([&] { ntl::SqrTrunc(x, x, -1); }), "-1"));
  {
    const NTL::zz_pPush no_modulus{NTL::zz_pContext()};
    BOOST_CHECK(mentions(error_of<std::logic_error>([&] { ntl::sqr(x, x); }), "no modulus"));
  }
  BOOST_CHECK_EQUAL(x, ntl_poly("[1 2]"));
}

BOOST_AUTO_TEST_CASE(a_cross_check_reports_the_first_difference) {
  NTL::zz_p::init(101);
  NtlPoly x = ntl_poly("[9]");
  const auto mismatch = [&](const char* ours, const char* theirs) {
    try {
      const interop::Arguments arguments = interop::addresses_of(x, x);
      const interop::Rehearsal by_kronpoly(interop::rows::sqr_zz_pX, arguments,
                                           interop::Scope::value);
      *static_cast<NtlPoly*>(by_kronpoly.arguments()[0]) = ntl_poly(ours);
      NtlPoly by_ntl = ntl_poly(theirs);
      by_kronpoly.compare(interop::addresses_of(by_ntl));
      by_kronpoly.commit();
    } catch (const interop::Difference& error) {
      return std::to_string(error.index) + " " + error.what();
    }
    return std::string();
  };
  BOOST_CHECK_EQUAL(mismatch("[1 2 3 4]", "[1 2 7 8]"),
                    "2 coefficient 2 of the result is 3 by kronpoly and 7 by NTL");
  BOOST_CHECK(mentions(mismatch("[]", "[5]"), "0 of the result is absent by kronpoly and 5"));
  BOOST_CHECK(mentions(mismatch("[5 6]", "[5]"), "1 of the result is 6 by kronpoly and absent"));
  BOOST_CHECK_EQUAL(x, ntl_poly("[9]"));
  BOOST_CHECK_EQUAL(mismatch("[5 6]", "[5 6]"), "");
  BOOST_CHECK_EQUAL(x, ntl_poly("[5 6]"));
}

BOOST_AUTO_TEST_CASE(a_checked_twin_throws_where_ntl_differs) {
  NTL::zz_p::init(1000003);
  NTL::zz_pXModulus F(monic_ntl_poly(1000));
  F.f[0] += 1;  // NTL goes on with what it has prepared
  const NtlPoly a = monic_ntl_poly(999);
  NtlPoly x = ntl_poly("[9]");
  BOOST_CHECK(mentions(error_of<ntl::Mismatch>([&] { ntl::checked::SqrMod(x, a, F); }),
                       "kronpoly: SqrMod: coefficient 0 of the result is "));
  BOOST_CHECK_EQUAL(x, ntl_poly("[9]"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
