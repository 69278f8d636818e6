// What the classes' arithmetic reads of its operands, and what it leaves in a result's storage.
#include <kronpoly/zz_pXFactoring.h>

#include <boost/test/unit_test.hpp>
#include <stdexcept>

namespace kronpoly {
namespace {

zz_pX poly(std::initializer_list<long> coefficients) {
  zz_pX f;
  long i = 0;
  for (const long c : coefficients) SetCoeff(f, i++, c);
  return f;
}

zz_pX ones(long length) {
  zz_pX f;
  for (long i = 0; i < length; ++i) SetCoeff(f, i);
  return f;
}

/// x with what a longer length brings back.
zz_pX regrown(zz_pX& x, long length) {
  x.SetLength(length);
  x.normalize();
  return x;
}

BOOST_AUTO_TEST_SUITE(result_storage)

BOOST_AUTO_TEST_CASE(the_zeros_that_ntl_writes_past_a_result_are_written) {
  zz_p::init(101);
  const zz_pX f = poly({-2, 0, 0, 0, 1});
  const zz_pXModulus F(f);
  const zz_pX a = poly({0, 0, 5, 7});
  const zz_pX square = poly({0, 0, 1});
  const auto leaves_zeros = [&](auto operation) {
    zz_pX x = a;
    operation(x);
    return static_cast<bool>(regrown(x, 4) == poly({10, 14}));
  };
  zz_pX q;
  BOOST_TEST(leaves_zeros([&](zz_pX& x) { MulMod(x, x, square, F); }));
  BOOST_TEST(leaves_zeros([&](zz_pX& x) { MulMod(x, x, square, f); }));
  BOOST_TEST(leaves_zeros([&](zz_pX& x) { MulMod(x, x, zz_pXMultiplier(square, F), F); }));
  BOOST_TEST(leaves_zeros([&](zz_pX& x) { rem(x, a * square, F); }));
  BOOST_TEST(leaves_zeros([&](zz_pX& x) { rem(x, a * square, f); }));
  BOOST_TEST(leaves_zeros([&](zz_pX& x) { DivRem(q, x, a * square, F); }));
  BOOST_TEST(leaves_zeros([&](zz_pX& x) { DivRem(q, x, a * square, f); }));

  zz_pX x = ones(4);
  MulByXMod(x, poly({0, 0, 0, 1}), f);
  BOOST_TEST(regrown(x, 4) == poly({2}));
  x = ones(4);
  InvTrunc(x, poly({1, 1, 1}), 3);
  BOOST_TEST(regrown(x, 4) == poly({1, -1, 0, 1}));
  x = ones(2000);
  SqrMod(x, ones(600), zz_pXModulus(ones(2001)));
  BOOST_TEST(regrown(x, 2000) == sqr(ones(600)));

  // A dividend that is already reduced is only copied.
  x = ones(4);
  rem(x, poly({3}), F);
  BOOST_TEST(regrown(x, 4) == poly({3, 1, 1, 1}));
}

BOOST_AUTO_TEST_CASE(reserved_room_is_kept) {
  zz_p::init(101);
  const zz_pXModulus F(ones(40));
  const zz_pX a = poly({1, 2, 3});
  zz_pX x;
  x.SetMaxLength(100);
  const zz_p* const room = x.rep.elts();
  x = x + 1;
  PowerMod(x, a, 50, F);
  CompMod(x, x, a, F);
  power(x, a, 9);
  BOOST_TEST(divide(x, x, a) == 1);
  PowerXMod(x, 77, F);
  BOOST_TEST(x.rep.elts() == room);
}

BOOST_AUTO_TEST_CASE(a_short_result_keeps_no_long_buffer) {
  zz_p::init(101);
  const zz_pXModulus F(ones(5000));
  const zz_pX a = poly({1, 2, 3, 4});
  const auto is_small = [](const zz_pX& x) { return x.rep.allocated() < 16; };
  BOOST_TEST(is_small(MulMod(a, a, F)));
  BOOST_TEST(is_small(PowerMod(a, 2, F)));
  BOOST_TEST(is_small(PowerXMod(5003, F)));
  BOOST_TEST(is_small(CompMod(a, a, F)));
  BOOST_TEST(is_small((F.f + a) % F));
  BOOST_TEST(InvTrunc(zz_pX(2), 1L << 36) == poly({51}));
}

BOOST_AUTO_TEST_CASE(iterates_of_short_polynomials_are_whole) {
  zz_p::init(101);
  const zz_pXModulus F(ones(41));
  for (const long a_length : {0, 1, 2, 3, 7}) {
    for (const long h_length : {0, 1, 2, 3, 4}) {
      const zz_pX a = 5 * ones(a_length);
      const zz_pX h = 3 * ones(h_length);
      zz_pX iterate = poly({0, 1});
      zz_pX trace;
      // Composition is associative until a degree reaches that of F.
      for (long d = 0; d < 9 && deg(iterate) * std::max(deg(a), deg(h)) < deg(F); ++d) {
        BOOST_TEST(PowerCompose(h, d, F) == iterate);
        trace += CompMod(a, iterate, F);
        BOOST_TEST(TraceMap(a, d + 1, F, h) == trace);
        iterate = CompMod(iterate, h, F);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_constant_factor_may_be_its_own_result) {
  zz_p::init(100);
  const zz_pXModulus F(ones(30));
  const zz_pX b = 3 * ones(20) + zz_pX(20, 50);
  for (const long c : {1, 2, 7}) {
    zz_pX x(c);
    x.SetMaxLength(40);
    MulMod(x, x, b, F);
    BOOST_TEST(x == c * b);
    MulMod(x, x, zz_pXMultiplier(zz_pX(c), F), F);
    BOOST_TEST(x == c * c * b);
  }
}

BOOST_AUTO_TEST_CASE(whatever_is_read_must_be_a_residue) {
  zz_p::init(101);
  const zz_pX bad = poly({0, 0, 0, 100});
  zz_p::init(7);
  const zz_pX one = poly({1});
  zz_pX x = poly({1, 2, 3, 4, 5});
  BOOST_CHECK_THROW(add(x, bad, 1), std::invalid_argument);
  BOOST_CHECK_THROW(sub(x, bad, 1), std::invalid_argument);
  BOOST_CHECK_THROW(add(x, bad, one), std::invalid_argument);
  BOOST_CHECK_THROW(add(x, one, bad), std::invalid_argument);
  BOOST_CHECK_THROW(sub(x, bad, one), std::invalid_argument);
  BOOST_CHECK_THROW(sub(x, one, bad), std::invalid_argument);
  BOOST_CHECK_THROW(project(bad.rep, ones(4)), std::invalid_argument);
  BOOST_CHECK_THROW(project(one.rep, bad >> 3), std::invalid_argument);
  BOOST_CHECK_THROW(div(x, bad, poly({1, 1})), std::invalid_argument);
  BOOST_CHECK_THROW(rem(x, x, bad), std::invalid_argument);
  BOOST_CHECK_THROW(MulByXMod(x, poly({0, 0, 1}), bad), std::invalid_argument);
  BOOST_CHECK_THROW(TraceMod(one, bad), std::invalid_argument);
  BOOST_TEST(x == poly({1, 2, 3, 4, 5}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly
