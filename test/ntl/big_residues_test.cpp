// The adapter on ZZ_pX, and what it shares with zz_pX: Euclid's relatives, storage and errors.
#include <kronpoly/ntl.h>

#include <boost/test/unit_test.hpp>

#include "ntl/inputs.h"

namespace kronpoly::test {
namespace {

using NTL::ZZ;
using NTL::ZZ_pX;
namespace checked = ntl::checked;

template <class NtlPoly>
NtlPoly of_degree(long degree) {
  NtlPoly f;
  random(f, degree);
  SetCoeff(f, degree);
  return f;
}

long random_degree() {
  return 1 + static_cast<long>(random_below(random_below(4) == 0 ? 250 : 24));
}

std::vector<ZZ> moduli_beside_a_word() {
  std::vector<ZZ> all = {ZZ(2), ZZ(1000), ZZ(1000003), NTL::power2_ZZ(127) - 1};
  for (const long bits : {60, 63, 64}) {
    for (const long offset : {-1, 0, 1}) all.push_back(NTL::power2_ZZ(bits) + offset);
  }
  return all;
}

/// Each twin throws if NTL disagrees.
void check_ring_operations() {
  const auto f = of_degree<ZZ_pX>(random_degree());
  const NTL::ZZ_pXModulus F(f);
  auto a = of_degree<ZZ_pX>(random_degree());
  const ZZ_pX b = NTL::random_ZZ_pX(random_degree());
  a.rep.append(NTL::ZZ_p());
  ZZ_pX x, y;
  checked::mul(x, a, b);
  checked::sqr(x, a);
  checked::MulTrunc(x, a, b, random_degree());
  checked::SqrTrunc(x, a, random_degree());
  checked::DivRem(x, y, a, f);
  checked::DivRem(x, y, a, F);
  checked::div(x, a, f);
  checked::div(x, a, F);
  checked::rem(x, a, f);
  checked::rem(x, a, F);
  checked::InvTrunc(x, reverse(f), random_degree());
  checked::SqrMod(x, a, f);
  checked::SqrMod(x, a, F);
  checked::PowerMod(x, a, random_degree() - 1, F);
  checked::CompMod(x, b, a, F);
  checked::MulMod(x, a, NTL::ZZ_pXMultiplier(b % f, F), F);
  checked::MulMod(x, a, b, f);
  ntl::MulMod(a, a, b, F);
  BOOST_REQUIRE(a == x);
}

template <class NtlPoly, class Matrix>
void check_euclid() {
  const auto f = of_degree<NtlPoly>(random_degree());
  NtlPoly a, d, s, t;
  random(a, 1 + static_cast<long>(random_below(deg(f))));
  typename NtlPoly::coeff_type value;
  checked::resultant(value, a, f);
  checked::GCD(d, a, f);
  checked::XGCD(d, s, t, a, f);
  if (IsOne(d) != 0) checked::InvMod(s, a, f);
  const auto reduction = static_cast<long>(random_between(1, deg(f) + 1));
  Matrix M;
  checked::HalfGCD(M, f, a, reduction);
  checked::XHalfGCD(M, s = f, t = a, reduction);
  BOOST_REQUIRE(M(1, 0) * f + M(1, 1) * a == t && deg(t) <= deg(f) - reduction);
  BOOST_CHECK_THROW(ntl::HalfGCD(M, a, f, 1), std::invalid_argument);
  BOOST_CHECK_THROW(ntl::HalfGCD(M, f, a, 0), std::invalid_argument);
}

/// Runs both on copies of `start`, which must then agree past their lengths too.
template <class NtlPoly, class Ours, class Theirs>
void check_storage(const NtlPoly& start, const Ours& by_kronpoly, const Theirs& by_ntl) {
  NtlPoly ours = start;
  NtlPoly theirs = start;
  by_kronpoly(ours);
  by_ntl(theirs);
  BOOST_REQUIRE_EQUAL(ours, theirs);
  ours.SetLength(ours.rep.MaxLength());
  theirs.SetLength(theirs.rep.MaxLength());
  BOOST_REQUIRE_EQUAL(ours.rep, theirs.rep);
}

/// The arguments may name the output x.
#define CHECK_STORAGE(start, name, ...)                      \
  check_storage(                                             \
      start, [&](NtlPoly& x) { ntl::name(x, __VA_ARGS__); }, \
      [&](NtlPoly& x) { NTL::name(x, __VA_ARGS__); })

/// Modulo X^n - 2 the product of a and b is short, and so is the inverse of 1 - X^(n / 2 + 1).
template <class NtlPoly>
void check_short_results(long n) {
  const NtlPoly f = NtlPoly(NTL::INIT_MONO, n) - 2;
  const typename NtlPoly::modulus_type F(f);
  const NtlPoly a = of_degree<NtlPoly>(1) << (n - 2);
  const NtlPoly b(NTL::INIT_MONO, 2);
  const auto used = of_degree<NtlPoly>(2 * n);
  CHECK_STORAGE(a, MulMod, x, b, F);
  CHECK_STORAGE(used, MulMod, a, b, f);
  CHECK_STORAGE(used, MulMod, a, typename NtlPoly::multiplier_type(b, F), F);
  CHECK_STORAGE(used, SqrMod, NtlPoly(NTL::INIT_MONO, n / 2), F);
  CHECK_STORAGE(a * b, rem, x, F);
  CHECK_STORAGE(used, rem, a * f + b, f);
  CHECK_STORAGE(used, div, (f << (n - 2)) + b, F);
  CHECK_STORAGE(used, InvTrunc, 1 - NtlPoly(NTL::INIT_MONO, n / 2 + 1), n);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(adapter_big_residues)

BOOST_AUTO_TEST_CASE(every_modulus) {
  NTL::SetSeed(NTL::conv<ZZ>(seed()));
  for (const ZZ& n : moduli_beside_a_word()) {
    const NTL::ZZ_pPush push(n);
    for (std::size_t round = 0; round < rounds(5); ++round) check_ring_operations();
    NTL::ZZ_p::init(NextPrime(n < 100 ? n : n - 90));
    for (std::size_t round = 0; round < rounds(5); ++round) check_euclid<ZZ_pX, NTL::ZZ_pXMatrix>();
  }
  for (const long p : {2L, 1000003L, 1152921504606846883L}) {
    NTL::zz_p::init(p);
    for (std::size_t round = 0; round < rounds(20); ++round) {
      check_euclid<NTL::zz_pX, NTL::zz_pXMatrix>();
    }
  }
}

BOOST_AUTO_TEST_CASE(errors_are_exceptions_and_change_nothing) {
  for (const ZZ& n : {ZZ(1000), NTL::power2_ZZ(100)}) {
    const NTL::ZZ_pPush push(n);
    const auto f = of_degree<ZZ_pX>(9);
    ZZ_pX x = f, y = f, negative = f;
    negative[3].LoopHole() = -1;
    BOOST_CHECK_THROW(ntl::rem(x, f, ZZ_pX()), std::domain_error);
    BOOST_CHECK_THROW(ntl::DivRem(x, y, f * f, f * 2), std::domain_error);
    BOOST_CHECK_THROW(ntl::DivRem(x, x, f, f), std::invalid_argument);
    BOOST_CHECK_THROW(ntl::InvMod(x, f, f * f), std::domain_error);
    BOOST_CHECK_THROW(ntl::InvTrunc(x, f << 1, 5), std::domain_error);
    BOOST_CHECK_THROW(ntl::InvTrunc(x, reverse(f), NTL_MAX_LONG), std::length_error);
    BOOST_CHECK_THROW(ntl::MulTrunc(x, f, f, -1), std::invalid_argument);
    BOOST_CHECK_THROW(ntl::MulMod(x, f, f, ZZ_pX(1)), std::invalid_argument);
    BOOST_CHECK_THROW(ntl::SqrMod(x, f, NTL::ZZ_pXModulus()), std::invalid_argument);
    BOOST_CHECK_THROW(checked::mul(x, f, negative), std::invalid_argument);
    BOOST_CHECK(x == f && y == f);
  }
  const NTL::ZZ_pPush none{NTL::ZZ_pContext()};
  ZZ_pX x;
  BOOST_CHECK(mentions(error_of<std::logic_error>([&] { ntl::sqr(x, x); }), "ZZ_p::init"));
}

BOOST_AUTO_TEST_CASE(where_only_ntl_fails) {
  NTL::zz_p::UserFFTInit(97);
  const auto f = of_degree<NTL::zz_pX>(399);
  NTL::zz_pX x;
  BOOST_CHECK_THROW(checked::mul(x, f, f), std::length_error);
  BOOST_CHECK(NTL::ErrorMsgCallback == nullptr);
  x.rep.FixLength(3);
  BOOST_CHECK_THROW(ntl::mul(x, f, f), std::logic_error);
}

BOOST_AUTO_TEST_CASE(a_result_stays_in_its_storage) {
  const NTL::ZZ_pPush push(ZZ(101));
  const NTL::ZZ_pXModulus F(of_degree<ZZ_pX>(60));
  auto x = of_degree<ZZ_pX>(50);
  x.SetMaxLength(200);
  const NTL::ZZ_p* const storage = x.rep.elts();
  ntl::sqr(x, x);
  ntl::PowerMod(x, x, 5, F);
  BOOST_CHECK(x.rep.elts() == storage);
}

BOOST_AUTO_TEST_CASE(past_a_result_lies_what_ntl_leaves) {
  NTL::zz_p::init(101);
  const NTL::ZZ_pPush push(ZZ(101));
  for (const long n : {4, 30, 100, 500}) {
    check_short_results<NTL::zz_pX>(n);
    check_short_results<ZZ_pX>(n);
  }
  NTL::zz_pX x = ntl_poly("[0 0 5 7]");
  checked::MulMod(x, x, ntl_poly("[0 0 1]"), NTL::zz_pXModulus(ntl_poly("[99 0 0 0 1]")));
  x.SetLength(4);
  BOOST_CHECK_EQUAL(x.rep, NTL::VectorCopy(ntl_poly("[10 14]"), 4));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
