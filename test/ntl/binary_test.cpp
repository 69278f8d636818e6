// The adapter on GF2X and GF2EX. Its checked twins compare each result with NTL's.
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <kronpoly/ntl_binary.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"

namespace kronpoly::test {
namespace {

namespace checked = ntl::checked;
using kronecker::Variant;
using NTL::GF2E;
using NTL::GF2EX;
using NTL::GF2X;

template <class Poly>
Poly any(long most) {
  Poly f;
  random(f, NTL::RandomBnd(most + 1));
  return f;
}

template <class Poly>
Poly monic(long degree) {
  return any<Poly>(degree) + Poly(NTL::INIT_MONO, degree);
}

template <class Poly, class Divisor>
void check_division(const Poly& a, const Poly& b, const Divisor& f) {
  Poly x = a * b;
  Poly y;
  checked::div(y, x, f);
  checked::rem(y, x, f);
  checked::DivRem(x, y, x, f);
  checked::MulMod(x, a, b, f);
  checked::SqrMod(x, x, f);
}

/// Operands may be zero, unreduced, and not normalised.
template <class Poly>
void check_everything(long most) {
  const auto f = monic<Poly>(1 + NTL::RandomBnd(most));
  const typename Poly::modulus_type F(f);
  const auto a = any<Poly>(most);
  const auto b = any<Poly>(most);
  Poly loose = a;
  loose.SetLength(deg(a) + 70);
  for (long i = deg(a) + 1; i < deg(a) + 70; ++i) loose[i] = 0;
  Poly x, y, z;
  checked::mul(x, loose, b);
  BOOST_TEST((x == a * b));
  checked::sqr(x, x);
  checked::MulTrunc(x, loose, b, NTL::RandomBnd(2 * most));
  checked::SqrTrunc(x, a, NTL::RandomBnd(2 * most));
  checked::InvTrunc(x, (a << 1) + 1, NTL::RandomBnd(most));
  check_division(a, b, f);
  check_division(a, b, F);
  checked::GCD(x, loose, f);
  if (IsOne(x) != 0) checked::InvMod(y, loose, f);
  x = a * f;
  checked::XGCD(x, y, z, x, b * f);
  checked::PowerMod(x, loose, NTL::RandomBnd(1000), F);
  checked::CompMod(x, trunc(b, 40), loose, F);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(binary_adapter)

BOOST_AUTO_TEST_CASE(everything_on_bits_agrees_with_ntl) {
  NTL::SetSeed(NTL::conv<NTL::ZZ>(seed()));
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(120); ++round) {
      check_everything<GF2X>(round % 3 == 0 ? 1 + NTL::RandomBnd(8) : 2000 >> round % 5);
    }
  });
}

BOOST_AUTO_TEST_CASE(everything_over_a_field_agrees_with_ntl) {
  NTL::SetSeed(NTL::conv<NTL::ZZ>(seed()));
  for (const long k : {1, 8, 13, 32, 64, 65, 163, 571}) {
    const GF2X sparse = NTL::BuildSparseIrred_GF2X(k);
    const NTL::GF2EPush push(k % 2 == 1 ? sparse : BuildRandomIrred(sparse));
    for_each_instruction_set([&] {
      const long most = k > 100 ? 6 : 30;
      for (size_t round = 0; round < rounds(2); ++round) check_everything<GF2EX>(most);
      const NTL::GF2EXModulus F(monic<GF2EX>(most));
      const auto a = any<GF2EX>(most);
      GF2EX x, frobenius;
      for (const Variant variant : {Variant::standard, Variant::reciprocal}) {
        checked::mul(x, a, F.f, variant);
        checked::sqr(x, a, variant);
        checked::MulTrunc(x, a, F.f, most, variant);
        checked::SqrTrunc(x, a, most, variant);
      }
      NTL::vec_GF2E values;
      GF2E value;
      checked::eval(values, F.f, a.rep);
      checked::BuildFromRoots(x, a.rep);
      if (k >= 32) checked::interpolate(x, a.rep, values);
      checked::MinPolySeq(x, a.rep, a.rep.length() / 2);
      checked::resultant(value, a, F.f);
      checked::FrobeniusMap(frobenius, F);
      checked::TraceMap(x, a, NTL::RandomBnd(8), F, frobenius);
    });
  }
}

BOOST_AUTO_TEST_CASE(errors_on_bits_change_nothing) {
  const GF2X x_alone(NTL::INIT_MONO, 1);
  const GF2X f = monic<GF2X>(100) * x_alone;
  GF2X x(1);
  BOOST_CHECK_THROW(ntl::rem(x, f, GF2X()), std::domain_error);
  BOOST_CHECK_THROW(ntl::InvTrunc(x, f, 10), std::domain_error);
  BOOST_CHECK_THROW(ntl::InvMod(x, x_alone, f), std::domain_error);
  BOOST_CHECK_THROW(ntl::PowerMod(x, x_alone, -5, f), std::domain_error);
  BOOST_CHECK_THROW(ntl::InvMod(x, f, GF2X(1)), std::invalid_argument);
  BOOST_CHECK_THROW(ntl::MulTrunc(x, f, f, -1), std::invalid_argument);
  BOOST_CHECK_THROW(ntl::SqrMod(x, f, NTL::GF2XModulus()), std::invalid_argument);
  BOOST_CHECK_THROW(ntl::InvTrunc(x, f + 1, 1L << 50), std::length_error);
  BOOST_CHECK_THROW(ntl::DivRem(x, x, f, x_alone), std::invalid_argument);
  BOOST_TEST(IsOne(x));
}

BOOST_AUTO_TEST_CASE(errors_over_a_field_name_their_cause) {
  GF2EX x;
  const NTL::GF2EPush wide(NTL::BuildSparseIrred_GF2X(40));
  const GF2EX a = monic<GF2EX>(5) * NTL::conv<GF2E>(GF2X(NTL::INIT_MONO, 39));
  for (const Variant variant :
       {Variant::negated, Variant::four_point, Variant::fourth_roots, Variant::cube_roots}) {
    const std::string error = error_of<std::domain_error>([&] { ntl::mul(x, a, a, variant); });
    BOOST_TEST((mentions(error, name(variant)) && mentions(error, "not a unit modulo 2")));
  }
  BOOST_CHECK_THROW(ntl::TraceMap(x, a, 3, NTL::GF2EXModulus(a), a), std::invalid_argument);
  const NTL::GF2EPush narrow(NTL::BuildSparseIrred_GF2X(8));
  BOOST_TEST(mentions(error_of<std::invalid_argument>([&] { ntl::sqr(x, a); }), "degree"));
  NTL::GF2EContext().restore();
  BOOST_TEST(mentions(error_of<std::logic_error>([&] { ntl::sqr(x, a); }), "GF2E::init"));
  BOOST_TEST(IsZero(x));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
