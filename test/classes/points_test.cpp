// zz_pXPoints, MulMiddle and InvAll, against their definitions.
#include <kronpoly/zz_pXPoints.h>

#include <climits>
#include <numeric>

#include "checks.h"

namespace kronpoly::test {
namespace {

Poly words_of(const vec_zz_p& a) {
  Poly words;
  for (const zz_p c : a) words.push_back(static_cast<Word>(rep(c)));
  return words;
}

zz_p any_residue() { return zz_p(static_cast<long>(random_word() >> 1)); }

/// Each point is `ratio` times the one before, plus `step`.
vec_zz_p progression(long count, zz_p start, zz_p ratio, zz_p step) {
  vec_zz_p points(INIT_SIZE, count);
  for (zz_p& point : points) point = std::exchange(start, start * ratio + step);
  return points;
}

bool differences_are_units(const vec_zz_p& points) {
  const arrays::Modulus modulus(static_cast<Word>(zz_p::modulus()));
  const Poly words = words_of(points);
  Word product = 1;
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      product = modulus.mul(product, modulus.sub(words[i], words[j]));
  }
  return std::gcd(product, modulus.value()) == 1;
}

void check_points(const vec_zz_p& points) {
  const arrays::Modulus modulus(static_cast<Word>(zz_p::modulus()));
  const auto count = static_cast<std::size_t>(points.length());
  BOOST_TEST_CONTEXT(count << " points modulo " << modulus.value()) {
    const zz_pXPoints P(points);
    BOOST_REQUIRE(P.length() == points.length());
    BOOST_REQUIRE(BuildFromRoots(P) == BuildFromRoots(points));
    for (const std::size_t length :
         {count, random_between(0, count), random_between(0, 3 * count)}) {
      zz_pX f = hard_zz_pX(length);
      const Poly coefficients = words_of(f.rep);
      Poly wanted = words_of(points);
      for (Word& value : wanted) value = evaluate(coefficients, value, modulus);
      const zz_pX original = f;
      eval(f.rep, f, P);
      BOOST_REQUIRE(words_of(f.rep) == wanted);
      if (length != count) continue;
      if (differences_are_units(points)) {
        interpolate(f, P, f.rep);
        BOOST_REQUIRE(f == original);
      } else {
        CHECK_ERROR(domain_error, "interpolation", interpolate(f, P, f.rep));
        BOOST_REQUIRE(words_of(f.rep) == wanted);
      }
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(class_points)

BOOST_AUTO_TEST_CASE(every_kind_of_list_follows_the_definition) {
  for_each_instruction_set([] {
    for (const long p : {2L, 17L, 257L, 16381L, 101L * 103, 1L << 40, 998244353L, (1L << 61) - 1,
                         9223372036854775783L}) {
      zz_p::init(p);
      const zz_p one(1);
      for (std::size_t round = rounds(3); round-- > 0;) {
        const auto count = static_cast<long>(random_between(0, round == 0 ? 600 : 70));
        check_points(progression(count, any_residue(), any_residue(), zz_p()));
        check_points(progression(count, any_residue(), one, any_residue()));
        vec_zz_p almost = progression(count + 1, one, round == 1 ? one : zz_p(3), zz_p(round == 1));
        almost[count] = any_residue();
        check_points(almost);
      }
    }
    zz_p::init(1000003);  // enough for the method of arithmetic progressions on narrow lanes
    check_points(progression(1600, any_residue(), zz_p(1), zz_p(-2)));
    zz_p::init(257);  // all its roots of unity, all its residues, and each again
    for (const long count : {256, 257, 300}) {
      check_points(progression(count, zz_p(5), zz_p(3), zz_p()));
      check_points(progression(count, zz_p(5), zz_p(1), zz_p(3)));
    }
  });
}

BOOST_AUTO_TEST_CASE(middle_products_are_slices_of_the_product) {
  for (std::size_t round = rounds(100); round-- > 0;) {
    const Word n = random_modulus(static_cast<unsigned>(random_between(2, 63)));
    zz_p::init(static_cast<long>(n));
    zz_pX a = hard_zz_pX(random_between(0, 150));
    const zz_pX b = hard_zz_pX(random_between(0, 150));
    const zz_pX whole = from_words(schoolbook(words_of(a.rep), words_of(b.rep), n));
    const auto lo = static_cast<long>(random_between(0, 200));
    const auto count = static_cast<long>(random_between(0, 200));
    BOOST_REQUIRE(MulMiddle(a, b, lo, LONG_MAX) == whole >> lo);
    MulMiddle(a, a, b, lo, lo + count - 1);
    BOOST_REQUIRE(a == trunc(whole >> lo, count));
  }
}

BOOST_AUTO_TEST_CASE(joint_inverses_are_inverses) {
  zz_p::init(1L << 50);
  for (const long count : {0, 1, 2, 31, 32, 33, 1001}) {
    const vec_zz_p v = progression(count, zz_p(1), zz_p(5), zz_p(2));
    vec_zz_p x = v;
    InvAll(x, x);
    BOOST_REQUIRE(x.length() == count);
    for (long i = 0; i < count; ++i) BOOST_REQUIRE(x[i] * v[i] == 1);
  }
}

BOOST_AUTO_TEST_CASE(bad_input_leaves_the_outputs_whole) {
  zz_p::init(45);
  const vec_zz_p v = parse_vec_zz_p("[1 2 6 0]");
  const zz_pX before = poly("[3 1]");
  zz_pX x = before;
  CHECK_ERROR(domain_error, "element 2, which is 6, is not a unit modulo 45", InvAll(x.rep, v));
  CHECK_ERROR(invalid_argument, "lo is negative", MulMiddle(x, x, x, -1, 1));
  const zz_pXPoints P(v);
  CHECK_ERROR(invalid_argument, "differ in number", interpolate(x, P, x.rep));
  CHECK_ERROR(domain_error, "is not a unit modulo 45", interpolate(x, P, v));
  CHECK_ERROR(invalid_argument, "not a residue", eval(x.rep, zz_pX(zz_p(45, INIT_LOOP_HOLE)), P));
  zz_p::init(5);
  CHECK_ERROR(invalid_argument, "another modulus", eval(x.rep, x, P));
  CHECK_ERROR(invalid_argument, "another modulus", BuildFromRoots(x, P));
  CHECK_ERROR(invalid_argument, "not a residue", zz_pXPoints(v));
  BOOST_TEST(x == before);
  const zz_pXPoints none;
  BOOST_TEST(
      (eval(x, none).length() == 0 && IsZero(interpolate(none, {})) && BuildFromRoots(none) == 1));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
