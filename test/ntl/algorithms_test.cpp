// The adapter's points, Euclid's relatives and matrices. The checked twins hold NTL to each result.
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/ntl_algorithms.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"

namespace kronpoly::test {
namespace {

namespace checked = ntl::checked;
using NTL::INIT_MONO;

long up_to(long most) { return static_cast<long>(random_below(static_cast<Word>(most) + 1)); }

template <class Polynomial>
Polynomial any_polynomial(long length) {
  Polynomial f;
  random(f, length);
  return f;
}

/// The field is large, so that random points differ and random operands are coprime.
template <class Polynomial>
void check_field(long n) {
  const Polynomial f = any_polynomial<Polynomial>(n) + Polynomial(INIT_MONO, n);
  const auto a = any_polynomial<Polynomial>(1 + up_to(n - 1));
  const auto points = any_polynomial<Polynomial>(up_to(n)).rep;
  auto values = points;
  Polynomial x;
  Polynomial y;
  Polynomial z;
  typename Polynomial::coeff_type value;
  checked::eval(values, a, values);
  checked::interpolate(x, points, values);
  checked::BuildFromRoots(x, points);
  checked::InvTrunc(x, a, up_to(n));
  checked::XGCD(x, y, z, a * f, f * x);
  checked::InvMod(x, a + f, f);
  BOOST_REQUIRE(checked::InvModStatus(x, a, f) == 0);
  BOOST_REQUIRE(checked::InvModStatus(x, f, f * (f + a)) == 1 && x == f);
  checked::resultant(value, a, f);
  checked::NormMod(value, a, up_to(1) == 0 ? f : 2 * f);
  checked::ProjectPowers(values, points, 2 * n, a, typename Polynomial::modulus_type(f));
  checked::MinPolySeq(x, values, up_to(n));
  checked::MinPolyMod(x, a + f, f);
  checked::ProbMinPolyMod(y, a, f, n);
  checked::IrredPolyMod(z, a, f);
  BOOST_REQUIRE(IsZero(CompMod(x, a, f)) && x == y && x == z);
  BOOST_REQUIRE_THROW(ntl::MinPolyMod(x, a, f, n + 1), std::invalid_argument);
  if constexpr (std::is_same_v<Polynomial, NTL::zz_pX> || std::is_same_v<Polynomial, NTL::ZZ_pX>) {
    checked::CharPolyMod(x, a, f);
  }

  x = f;
  values = f.rep;
  values[0] = values[n];
  BOOST_REQUIRE_THROW(ntl::interpolate(x, values, values), std::domain_error);
  BOOST_REQUIRE_THROW(ntl::interpolate(x, values, points), std::invalid_argument);
  BOOST_REQUIRE_THROW(ntl::InvMod(x, f, f * f), std::domain_error);
  BOOST_REQUIRE_THROW(ntl::MinPolySeq(x, points, n), std::invalid_argument);
  BOOST_REQUIRE(x == f);
}

BOOST_AUTO_TEST_SUITE(ntl_algorithms)

BOOST_AUTO_TEST_CASE(over_each_kind_of_field) {
  NTL::SetSeed(NTL::conv<NTL::ZZ>(random_word()));
  for_each_instruction_set([] {
    for (std::size_t round = 0; round < rounds(6); ++round) {
      const long n = 1 + up_to(round % 2 == 0 ? 5 : 40);
      NTL::zz_p::init(NTL::RandomPrime_long(50 + up_to(NTL_SP_NBITS - 50)));
      check_field<NTL::zz_pX>(n);
      NTL::zz_pE::init(NTL::BuildIrred_zz_pX(1 + up_to(6)));
      check_field<NTL::zz_pEX>(n);
      NTL::ZZ_p::init(NTL::RandomPrime_ZZ(round % 3 == 0 ? 64 : 65 + up_to(200), 1));
      check_field<NTL::ZZ_pX>(2 * n);
      NTL::ZZ_pE::init(NTL::BuildIrred_ZZ_pX(2));
      check_field<NTL::ZZ_pEX>(n);
    }
  });
}

BOOST_AUTO_TEST_CASE(matrices) {
  for (std::size_t round = 0; round < rounds(20); ++round) {
    NTL::zz_p::init(static_cast<long>(random_modulus(static_cast<unsigned>(2 + up_to(57)))));
    NTL::mat_zz_p A = NTL::random_mat_zz_p(up_to(40), up_to(40));
    checked::mul(A, A, NTL::random_mat_zz_p(A.NumCols(), up_to(40)));
    BOOST_REQUIRE_THROW(ntl::mul(A, A, NTL::random_mat_zz_p(50, 2)), std::invalid_argument);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::test
