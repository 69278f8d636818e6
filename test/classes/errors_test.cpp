// Bad input throws an exception that names the cause, and changes nothing.
#include <climits>
#include <sstream>

#include "checks.h"
#include "operations.h"

namespace kronpoly::test {

BOOST_AUTO_TEST_SUITE(class_errors)

BOOST_AUTO_TEST_CASE(no_modulus) {
  zz_p::init(101);
  const Operands in(3);
  const zz_p c(2);
  const zz_pPush none{zz_pContext()};
  zz_pX x;
  for (const Operation& operation : operations()) {
    check_message(operation.name, error_of<std::logic_error>([&] { operation.run(x, in); }),
                  "no modulus is set");
  }
  CHECK_ERROR(logic_error, "call zz_p::init", zz_p(1));
  CHECK_ERROR(logic_error, "no modulus", zz_p::modulus());
  CHECK_ERROR(logic_error, "add: no modulus", c + c);
  CHECK_ERROR(logic_error, "mul: no modulus", zz_p() * zz_p());
  CHECK_ERROR(logic_error, "no modulus", inv(c));
  CHECK_ERROR(logic_error, "no modulus", power(c, 0));
  CHECK_ERROR(logic_error, "no modulus", random_zz_pX(3));
  CHECK_ERROR(logic_error, "no modulus", poly("[1]"));
  CHECK_ERROR(logic_error, "no modulus", BuildIrred_zz_pX(2));

  // Copying, moving coefficients and printing need none.
  std::ostringstream out;
  out << (x = in.a) << (x >> 2) << c;
  BOOST_TEST(out.str() == "[95 11 95 1][95 1]2");
}

BOOST_AUTO_TEST_CASE(bad_moduli) {
  zz_p::init(101);
  for (const long p : {1L, 0L, -7L, LONG_MIN}) {
    CHECK_ERROR(invalid_argument, std::to_string(p) + " is below 2", zz_p::init(p));
    CHECK_ERROR(invalid_argument, "below 2", zz_pPush(p, 0));
  }
  CHECK_ERROR(invalid_argument, "below 2", arrays::Modulus(1));
  CHECK_ERROR(out_of_range, "negative", zz_p::FFTInit(-1));
  CHECK_ERROR(out_of_range, "out of range", zz_p::FFTInit(LONG_MAX));
  CHECK_ERROR(invalid_argument, "65 is not an odd prime", zz_p::UserFFTInit(65));
  BOOST_TEST(zz_p::modulus() == 101);
}

// Such a coefficient comes from another modulus, or through LoopHole.
BOOST_AUTO_TEST_CASE(coefficients_that_are_no_residues) {
  zz_p::init(101);
  for (const long bad : {101L, -8L, LONG_MIN}) {
    for (const long degree : {1, 3, 7, 40}) {
      Operands in(degree);
      in.a[0].LoopHole() = bad;
      const zz_pX before = in.a;
      for (const Operation& operation : operations()) {
        zz_pX x = in.f << 90;
        check_message(operation.name,
                      error_of<std::invalid_argument>([&] { operation.run(x, in); }),
                      "not a residue modulo 101");
        BOOST_CHECK_THROW(operation.run(in.a, in), std::invalid_argument);
        BOOST_TEST((x == in.f << 90 && in.a == before), operation.name << " changed its target");
      }
    }
    const zz_p c(bad, INIT_LOOP_HOLE);
    const zz_p one(1);
    const std::string cause = std::to_string(bad) + " is not a residue modulo 101";
    CHECK_ERROR(invalid_argument, cause, one + c);
    CHECK_ERROR(invalid_argument, cause, c - one);
    CHECK_ERROR(invalid_argument, cause, c * one);
    CHECK_ERROR(invalid_argument, cause, one / c);
    CHECK_ERROR(invalid_argument, cause, -c);
    CHECK_ERROR(invalid_argument, cause, power(c, 2));
    CHECK_ERROR(invalid_argument, cause, poly("[1 1]") * c);
    CHECK_ERROR(invalid_argument, cause, eval(poly("[1 1]"), c));
  }
}

BOOST_AUTO_TEST_CASE(indices_and_lengths) {
  zz_p::init(101);
  zz_pX f = poly("[1 2 3]");
  CHECK_ERROR(out_of_range, "index -1 is negative", f[-1]);
  CHECK_ERROR(out_of_range, "index 3 is out of range for length 3", f[3]);
  CHECK_ERROR(out_of_range, "index", f.rep(0));
  CHECK_ERROR(out_of_range, "index", f.rep.at(LONG_MIN));
  CHECK_ERROR(out_of_range, "SetCoeff: index -1 is negative", SetCoeff(f, -1));
  CHECK_ERROR(out_of_range, "negative", zz_pX(INIT_MONO, -1));
  CHECK_ERROR(out_of_range, "zz_pXMatrix", zz_pXMatrix()(0, 2));
  for (const long n : {-2L, LONG_MIN}) {
    CHECK_ERROR(length_error, "negative", f.SetLength(n));
    CHECK_ERROR(length_error, "negative", f.SetMaxLength(n));
    CHECK_ERROR(length_error, "negative", trunc(f, f, n));
    CHECK_ERROR(length_error, "negative", MulTrunc(f, f, f, n));
    CHECK_ERROR(length_error, "negative", InvTrunc(f, f, n));
    CHECK_ERROR(length_error, "negative", VectorCopy(f.rep, f, n));
    CHECK_ERROR(length_error, "negative", random(f, n));
    CHECK_ERROR(length_error, "negative", ProjectPowers(f.rep, n, f, f << 1));
    CHECK_ERROR(length_error, "negative", MinPolySeq(f, f.rep, n));
    CHECK_ERROR(invalid_argument, "below -1", reverse(f, f, n));
    CHECK_ERROR(invalid_argument, "negative", power(f, f, n));
  }
  BOOST_TEST(f == poly("[1 2 3]"));
}

BOOST_AUTO_TEST_CASE(absurd_sizes) {
  zz_p::init(101);
  zz_pX f = poly("[1 2 3]");
  const char* const limit = "above the limit of 2^40";
  for (const long n : {(1L << 40) + 1, 1L << 61, LONG_MAX}) {
    CHECK_ERROR(length_error, limit, f.SetLength(n));
    CHECK_ERROR(length_error, limit, f.SetMaxLength(n));
    CHECK_ERROR(length_error, limit, vec_zz_pX(INIT_SIZE, n));
    CHECK_ERROR(length_error, limit, SetCoeff(f, n));
    CHECK_ERROR(length_error, limit, f <<= n);
    CHECK_ERROR(length_error, limit, f >>= -n - 1);
    CHECK_ERROR(length_error, limit, reverse(f, f, n));
    CHECK_ERROR(length_error, limit, random(f, n));
    CHECK_ERROR(length_error, limit, InvTrunc(f, f, n));
    CHECK_ERROR(length_error, limit, VectorCopy(f, n));
    CHECK_ERROR(length_error, limit, ProjectPowers(f.rep, n, f, f << 1));
    CHECK_ERROR(length_error, limit, MinPolySeq(f.rep, n));
    CHECK_ERROR(length_error, limit, BuildIrred(f, n));
    CHECK_ERROR(length_error, "long", power(f, f, n));
    CHECK_ERROR(length_error, "long", mul(vec_pair_zz_pX_long(INIT_SIZE, 2, {f, n})));

    // Where the result is short, so is the work.
    BOOST_TEST((f >> n) == 0);
    BOOST_TEST((zz_pX() << n) == 0);
    BOOST_TEST(trunc(f, n) == f);
    BOOST_TEST(MulTrunc(f, f, n) == f * f);
    BOOST_TEST(power(zz_pX(2), n) == power(zz_p(2), n));
    BOOST_TEST(coeff(f, n) == 0);
    zz_pXArgument H;
    build(H, f, f << 1, n);
    BOOST_TEST(CompMod(f, H, f << 1) == CompMod(f, f, f << 1));
    BOOST_TEST(MinPolyMod(f, f << 1, n) == MinPolyMod(f, f << 1));
    BOOST_TEST(PowerCompose(poly("[0 1]"), n, f) == poly("[0 1]"));
  }
  BOOST_TEST(f == poly("[1 2 3]"));
}

BOOST_AUTO_TEST_CASE(absurd_sizes_of_arrays) {
  const arrays::Modulus modulus(101);
  Poly f = {1, 2, 3};
  Word* const at = f.data();
  for (const std::size_t n : {arrays::max_length + 1, std::size_t{1} << 63, ~std::size_t{0}}) {
    CHECK_ERROR(length_error, "limit", arrays::mul(at, at, n, at, 2, modulus));
    CHECK_ERROR(length_error, "limit", arrays::mul(at, at, 2, at, n, modulus));
    CHECK_ERROR(length_error, "limit", arrays::sqr(at, at, n, modulus));
    CHECK_ERROR(length_error, "limit", arrays::mul_low(at, n, at, 2, at, 2, modulus));
    CHECK_ERROR(length_error, "limit", arrays::mul_middle(at, 1, n, at, 2, at, 2, modulus));
    CHECK_ERROR(length_error, "limit", arrays::PreparedOperand(at, n, 2, modulus));
    CHECK_ERROR(length_error, "limit", arrays::PreparedOperand(at, 2, 2, modulus).mul(at, at, n));
    Poly h = {9, 9};
    arrays::mul_middle(h.data(), n, 2, at, 3, at, 3, modulus);
    BOOST_TEST(h == Poly(2));
  }
  BOOST_TEST(f == Poly({1, 2, 3}));
}

BOOST_AUTO_TEST_CASE(division_by_zero) {
  zz_p::init(101);
  zz_pX f = poly("[1 2 3]");
  zz_pX r;
  const zz_pX zero;
  const char* const cause = "division by zero";
  CHECK_ERROR(domain_error, cause, inv(zz_p()));
  CHECK_ERROR(domain_error, cause, zz_p(1) / 101);
  CHECK_ERROR(domain_error, cause, power(zz_p(), -1));
  CHECK_ERROR(domain_error, cause, f /= 0);
  CHECK_ERROR(domain_error, cause, f /= zero);
  CHECK_ERROR(domain_error, cause, f %= zero);
  CHECK_ERROR(domain_error, cause, DivRem(f, r, f, zero));
  CHECK_ERROR(domain_error, cause, InvTrunc(f, f << 1, 2));
  CHECK_ERROR(domain_error, cause, InvTrunc(f, zero, 2));
  CHECK_ERROR(domain_error, cause, MulMod(f, f, f, zero));
  CHECK_ERROR(domain_error, cause, zz_pXModulus(zero).n);
  CHECK_ERROR(domain_error, "not a unit", InvMod(f, f, f << 1));
  CHECK_ERROR(domain_error, "not a unit", PowerMod(f, zero, -1, f));
  CHECK_ERROR(domain_error, "interpolat", interpolate(f, parse_vec_zz_p("[1 2 1]"), f.rep));
  BOOST_TEST(f == poly("[1 2 3]"));
}

BOOST_AUTO_TEST_CASE(bad_arguments) {
  zz_p::init(101);
  zz_pX f = poly("[1 2 1]");
  zz_pX x;
  const vec_zz_p pair = parse_vec_zz_p("[1 2]");
  zz_pXArgument H;
  zz_p c;
  CHECK_ERROR(invalid_argument, "differ in length", f.rep + pair);
  CHECK_ERROR(invalid_argument, "differ in length", f.rep - pair);
  CHECK_ERROR(invalid_argument, "differ in number", interpolate(pair, f.rep));
  CHECK_ERROR(invalid_argument, "offset", InnerProduct(c, pair, pair, -1));
  CHECK_ERROR(invalid_argument, "same object", DivRem(x, x, f, f));
  CHECK_ERROR(invalid_argument, "same object", XGCD(x, f, x, f, f));
  CHECK_ERROR(invalid_argument, "constant", MulMod(f, f, zz_pX(2)));
  CHECK_ERROR(invalid_argument, "constant", zz_pXModulus(zz_pX(2)));
  CHECK_ERROR(invalid_argument, "not been built", f % zz_pXModulus());
  CHECK_ERROR(invalid_argument, "not been built", CompMod(f, H, f));
  CHECK_ERROR(invalid_argument, "not positive", build(H, f, f, 0));
  CHECK_ERROR(invalid_argument, "too long", ProjectPowers(f.rep, 2, f, f));
  CHECK_ERROR(invalid_argument, "too long", UpdateMap(f.rep, zz_pXMultiplier(f, f), f));
  CHECK_ERROR(invalid_argument, "kronpoly", MinPolySeq(pair, 2));
  CHECK_ERROR(invalid_argument, "not positive", MinPolyMod(f, f, 0));
  CHECK_ERROR(invalid_argument, "negative", TraceMap(f, -1, f, f));
  CHECK_ERROR(invalid_argument, "negative", PowerCompose(f, -1, f));
  CHECK_ERROR(invalid_argument, "not positive", BuildIrred(x, 0));

  vec_zz_p fixed;
  fixed.FixLength(3);
  CHECK_ERROR(invalid_argument, "fixed", fixed.SetLength(2));
  CHECK_ERROR(invalid_argument, "fixed", fixed = pair);
  CHECK_ERROR(invalid_argument, "fixed", add(fixed, pair, pair));
  CHECK_ERROR(invalid_argument, "fixed", fixed.append(c));
  CHECK_ERROR(invalid_argument, "fixed", swap(fixed, x.rep));
  CHECK_ERROR(invalid_argument, "fixed", fixed.kill());
}

BOOST_AUTO_TEST_CASE(objects_of_another_modulus) {
  zz_p::init(101);
  const zz_pX f = poly("[1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1]");
  const zz_pX a = poly("[1 1]");
  const zz_pXModulus F(f);
  const zz_pXMultiplier B(a, F);
  zz_pXNewArgument H;
  build(H, a, F, 2);
  zz_p::init(103);
  const char* const cause = "built under the modulus 101, but the modulus is now 103";
  CHECK_ERROR(invalid_argument, cause, MulMod(a, a, F));
  CHECK_ERROR(invalid_argument, cause, MulMod(a, B, zz_pXModulus(f)));
  CHECK_ERROR(invalid_argument, cause, CompMod(a, H, f));
}

// NTL assumes these conditions, and may loop for ever without them.
BOOST_AUTO_TEST_CASE(factoring_what_breaks_the_conditions) {
  for (const long p : {2, 7, 1000003}) {
    zz_p::init(p);
    const zz_pX quadratic = BuildIrred_zz_pX(2);
    const zz_pX square = sqr(poly("[0 1 1]"));
    const zz_pX mixed = quadratic * poly("[0 1 1]");
    CHECK_ERROR(invalid_argument, "monic", CanZass(zz_pX()));
    CHECK_ERROR(invalid_argument, "monic", SquareFreeDecomp(mixed * 2));
    CHECK_ERROR(invalid_argument, "monic", berlekamp(mixed * 2));
    CHECK_ERROR(invalid_argument, "square", SFCanZass(square));
    CHECK_ERROR(invalid_argument, "square", SFBerlekamp(square));
    CHECK_ERROR(invalid_argument, "kronpoly", FindRoots(square));
    CHECK_ERROR(invalid_argument, "kronpoly", FindRoots(mixed));
    CHECK_ERROR(invalid_argument, "kronpoly", FindRoot(quadratic));
    CHECK_ERROR(invalid_argument, "kronpoly", FindRoot(zz_pX(1)));
    CHECK_ERROR(invalid_argument, "kronpoly", RootEDF(quadratic));
    CHECK_ERROR(invalid_argument, "kronpoly", EDF(mixed, PowerXMod(p, mixed), 3));
    CHECK_ERROR(invalid_argument, "kronpoly", BuildRandomIrred(zz_pX(1)));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
