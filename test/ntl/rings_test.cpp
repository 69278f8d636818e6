// The adapter over extensions, and its division over Z. The checked twins hold NTL to each result.
#include <kronpoly/ntl/rings.h>

#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/ntl/products.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"

namespace kronpoly::test {
namespace {

namespace checked = ntl::checked;
using NTL::INIT_MONO;
using NTL::ZZ_pEX;
using NTL::zz_pEX;
using NTL::ZZX;

long up_to(long most) { return static_cast<long>(random_below(static_cast<Word>(most) + 1)); }

template <class Polynomial>
Polynomial any_polynomial(long most_length) {
  Polynomial f;
  random(f, up_to(most_length));
  return f;
}

/// `divisor` is f or its modulus. The operands may have any degree.
template <class Polynomial, class Divisor>
void check_divisions(Polynomial a, const Polynomial& b, const Divisor& divisor) {
  Polynomial q;
  Polynomial r;
  a.rep.append(typename Polynomial::coeff_type());
  checked::DivRem(q, r, a, divisor);
  Polynomial x = a;
  ntl::div(x, x, divisor);
  BOOST_REQUIRE(x == q);
  x = a;
  ntl::rem(x, x, divisor);
  BOOST_REQUIRE(x == r);
  checked::SqrMod(r, b, divisor);
  checked::MulMod(r, a, b, divisor);
  ntl::MulMod(a, a, b, divisor);
  BOOST_REQUIRE(a == r);
}

template <class Element>
void check_field(long degree, long most) {
  using Polynomial = typename Element::poly_type;
  typename Element::rep_type defining;
  BuildIrred(defining, degree);
  Element::init(defining);
  const auto a = any_polynomial<Polynomial>(2 * most);
  const auto b = any_polynomial<Polynomial>(most);
  const Polynomial f = any_polynomial<Polynomial>(most / 2) + Polynomial(INIT_MONO, 1 + most / 2);
  const typename Polynomial::modulus_type F(f);
  if (deg(b) >= 0) check_divisions(a, f, b);
  check_divisions(a, b, F);
  Polynomial x;
  checked::mul(x, a, b);
  checked::sqr(x, b);
  checked::MulTrunc(x, a, b, up_to(most));
  checked::SqrTrunc(x, b, up_to(most));
  checked::GCD(x, a * f, b * f);
  checked::PowerMod(x, a, up_to(40), F);
  checked::CompMod(x, b, a, F);
}

BOOST_AUTO_TEST_SUITE(ntl_rings)

BOOST_AUTO_TEST_CASE(extensions) {
  NTL::SetSeed(NTL::conv<NTL::ZZ>(random_word()));
  for_each_instruction_set([] {
    for (std::size_t round = 0; round < rounds(6); ++round) {
      NTL::zz_p::init(NTL::RandomPrime_long(2 + up_to(round % 2 == 0 ? 1 : NTL_SP_NBITS - 2)));
      check_field<NTL::zz_pE>(1 + up_to(5), up_to(300));
      NTL::ZZ_p::init(NTL::RandomPrime_ZZ(round % 2 == 0 ? 64 : 65 + up_to(150), 1));
      check_field<NTL::ZZ_pE>(1 + up_to(3), up_to(80));
    }
  });
}

BOOST_AUTO_TEST_CASE(beyond_the_matrices_and_the_primes) {
  NTL::zz_p::init(3);
  check_field<NTL::zz_pE>(67, 12);
  NTL::ZZ_p::init(NTL::power2_ZZ(2203) - 1);
  check_field<NTL::ZZ_pE>(2, 8);
}

BOOST_AUTO_TEST_CASE(sparse_divisors) {
  const auto check = [](auto one) {
    using Polynomial = decltype(one);
    for (std::size_t round = 0; round < rounds(22); ++round) {
      const long n = 1 + up_to(50);
      Polynomial f = one << n;
      for (std::size_t terms = round % 11; terms > 0; --terms) {
        const Polynomial term = up_to(3) == 0 ? any_polynomial<Polynomial>(1) : one - 2 * up_to(1);
        f += term << up_to(round % 2 == 0 ? n - 1 : n / 3);
      }
      const auto b = any_polynomial<Polynomial>(n);
      check_divisions(any_polynomial<Polynomial>(4 * n), b, f);
      const typename Polynomial::modulus_type F(f);
      checked::PowerMod(f, b, up_to(40), F);
    }
  };
  NTL::zz_p::init(2);
  NTL::zz_pE::init(NTL::BuildIrred_zz_pX(3));
  check(zz_pEX(1));
  NTL::ZZ_p::init(NTL::power2_ZZ(127) - 1);
  NTL::ZZ_pE::init(NTL::BuildIrred_ZZ_pX(2));
  check(ZZ_pEX(1));
}

BOOST_AUTO_TEST_CASE(integers) {
  NTL::zz_p::init(1000003);
  for (std::size_t round = 0; round < rounds(30); ++round) {
    const auto any = [](long most) { return NTL::conv<ZZX>(any_polynomial<NTL::zz_pX>(most)); };
    const long n = up_to(80);
    check_divisions(any(200) - any(200), any(n),
                    any(round % 2 == 0 ? n : n / 20) + ZZX(INIT_MONO, n));
  }
}

BOOST_AUTO_TEST_CASE(errors_leave_the_output_whole) {
  const auto refuses = [](auto error, const char* cause, const auto& call) {
    BOOST_TEST(mentions(error_of<decltype(error)>(call), cause));
  };
  const std::domain_error domain("");
  const std::invalid_argument invalid("");
  ZZX integers(INIT_MONO, 3, 2);
  refuses(domain, "not monic", [&] { ntl::rem(integers, integers, integers); });
  BOOST_TEST(deg(integers) == 3);

  NTL::zz_p::init(15);
  NTL::zz_pE::init(NTL::zz_pX(INIT_MONO, 2) + 1);
  const zz_pEX f = zz_pEX(INIT_MONO, 4) + 14;
  zz_pEX x = f;
  refuses(domain, "zero", [&] { ntl::rem(x, x, zz_pEX()); });
  refuses(domain, "unit", [&] { checked::rem(x, x, 3 * f); });
  refuses(domain, "prime", [&] { ntl::GCD(x, x, f); });
  refuses(invalid, "one object", [&] { ntl::DivRem(x, x, f, f); });
  refuses(invalid, "not been built", [&] { ntl::SqrMod(x, x, NTL::zz_pEXModulus()); });
  refuses(invalid, "negative", [&] { ntl::PowerMod(x, x, -1, NTL::zz_pEXModulus(f)); });
  NTL::zz_p::init(7);
  refuses(invalid, "ntl::rem", [&] { ntl::rem(x, x, f); });
  BOOST_TEST((x == f));

  const NTL::ZZ_pEPush restore;
  NTL::ZZ_pEContext().restore();
  NTL::ZZ_p::init(NTL::ZZ(7));
  ZZ_pEX y;
  refuses(std::logic_error(""), "ZZ_pE::init", [&] { ntl::sqr(y, y); });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::test
