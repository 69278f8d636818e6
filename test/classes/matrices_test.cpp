// What ported/ cannot hold against NTL, for mat_zz_p and fftRep: errors, and what passes its
// bounds.
#include <kronpoly/fftRep.h>
#include <kronpoly/mat_zz_p.h>

#include <climits>
#include <sstream>
#include <thread>

#include "checks.h"

namespace kronpoly::test {
namespace {

mat_zz_p matrix(const char* text) {
  mat_zz_p a;
  BOOST_REQUIRE(std::istringstream(text) >> a);
  return a;
}

zz_pX cyclic_product(const zz_pX& a, const zz_pX& b, long k) {
  const zz_pX whole = a * b;
  return trunc(whole, 1L << k) + (whole >> (1L << k));
}

zz_pX value_of(const fftRep& y) {
  zz_pX x;
  FromfftRep(x, y, 0, LONG_MAX);
  return x;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(class_matrices)

BOOST_AUTO_TEST_CASE(bad_matrices_leave_the_outputs_whole) {
  zz_p::init(6);
  const mat_zz_p wide = matrix("[[1, 2, 3], [4, 5, 0]]");
  const mat_zz_p square = matrix("[[2 3] [3 2]]");
  mat_zz_p X = wide;
  vec_zz_p x = wide[0];
  zz_p d(1);
  CHECK_ERROR(invalid_argument, "do not fit: 2 by 3, and 2 by 2", mul(X, wide, square));
  CHECK_ERROR(invalid_argument, "do not fit: 2 by 3, and 2 by 2", add(X, wide, square));
  CHECK_ERROR(invalid_argument, "2 by 2, and length 3", mul(x, square, x));
  CHECK_ERROR(invalid_argument, "length 3, and 2 by 3", mul(x, x, wide));
  CHECK_ERROR(invalid_argument, "2 by 2, and length 3", solve(d, x, square, x));
  CHECK_ERROR(invalid_argument, "2 by 3, not square", inv(d, X, wide));
  CHECK_ERROR(invalid_argument, "not square", power(X, wide, 0));
  CHECK_ERROR(invalid_argument, "not square", CharPoly(wide));
  CHECK_ERROR(invalid_argument, "number of columns", gauss(X, 4));
  CHECK_ERROR(domain_error, "not a unit modulo 6", gauss(X));
  CHECK_ERROR(domain_error, "not a unit modulo 6", kernel(X, square));
  CHECK_ERROR(domain_error, "not a unit modulo 6", determinant(d, square));
  CHECK_ERROR(domain_error, "6, which is not a prime power", relaxed_determinant(d, square));
  CHECK_ERROR(domain_error, "singular", inv(X, matrix("[[1 1] [1 1]]")));
  CHECK_ERROR(domain_error, "singular", relaxed_power(X, matrix("[[2]]"), LONG_MIN));
  CHECK_ERROR(length_error, "negative", X.SetDims(2, -1));
  CHECK_ERROR(length_error, "negative", ident(X, -1));
  CHECK_ERROR(out_of_range, "index 2", X[2]);
  CHECK_ERROR(invalid_argument, "fixed", X[0].SetLength(2));
  CHECK_ERROR(invalid_argument, "fixed", mul(X[0], wide, x));
  vec_vec_zz_p ragged(INIT_SIZE, 2);
  ragged[1] = x;
  CHECK_ERROR(invalid_argument, "lengths differ", MakeMatrix(X, ragged));
  BOOST_TEST(!(std::istringstream("[[1 2] [3]]") >> X));
  BOOST_TEST(CharPoly(square) == poly("[1 2 1]"));

  zz_p::init(5);
  CHECK_ERROR(invalid_argument, "not a residue modulo 5", add(X, X, X));
  CHECK_ERROR(invalid_argument, "not a residue modulo 5", mul(X, square, X));
  CHECK_ERROR(invalid_argument, "not a residue modulo 5", image(X, X));
  BOOST_TEST((X == wide && x == wide[0] && rep(d) == 1));
}

BOOST_AUTO_TEST_CASE(an_index_in_reserved_room_names_the_remedy) {
  vec_long v;
  v.SetMaxLength(5);
  CHECK_ERROR(out_of_range, "SetMaxLength only reserves room, so call SetLength", v[4]);
  BOOST_TEST(error_of<std::out_of_range>([&] { v[5] = 0; }) ==
             "kronpoly: operator[]: index 5 is out of range for length 0");
}

BOOST_AUTO_TEST_CASE(chains_and_long_sums_of_transforms_are_exact) {
  for_each_instruction_set([] {
    for (const long p : {2L, 3L, 16381L, 1L << 30, 998244353L, 1000000007L, LONG_MAX}) {
      zz_p::init(p);
      const auto k = static_cast<long>(random_between(7, 11));
      zz_pX a;
      for (long i = 0; i < 1L << k; ++i) SetCoeff(a, i, p / 2);
      const zz_pX b = hard_zz_pX(std::size_t{1} << k);
      fftRep A, B, sum, term;
      TofftRep(A, a, k);
      TofftRep(B, b, k);
      mul(term, A, A);
      sum = term;
      for (int doubling = 0; doubling < 9; ++doubling) add(sum, sum, sum);
      const zz_pX square = cyclic_product(a, a, k);
      BOOST_REQUIRE(value_of(sum) == 512 * square);
      mul(term, B, B);
      mul(sum, term, sum);
      sub(sum, B, sum);
      BOOST_REQUIRE(value_of(sum) == b - 512 * cyclic_product(square, cyclic_product(b, b, k), k));
    }
  });
}

// The operands come to hold transforms of several lengths, which threads add as they go.
BOOST_AUTO_TEST_CASE(threads_share_operands_of_sums_of_many_shapes) {
  constexpr long p = 1000000007;
  constexpr long k = 10;
  zz_p::init(p);
  std::vector<zz_pX> operands;
  std::vector<fftRep> transforms(8);
  for (fftRep& transform : transforms) {
    TofftRep(transform, operands.emplace_back(hard_zz_pX(random_between(30, 1024))), k);
  }
  const auto count_wrong = [&](std::size_t start, int& wrong) {
    zz_p::init(p);
    for (std::size_t i = start; i < start + 64; ++i) {
      const std::size_t picks[4] = {i % 8, i / 8 % 8, i / 3 % 8, i / 5 % 8};
      fftRep sum, term;
      mul(sum, transforms[picks[0]], transforms[picks[1]]);
      mul(term, transforms[picks[2]], transforms[picks[3]]);
      add(sum, sum, term);
      wrong += value_of(sum) != cyclic_product(operands[picks[0]], operands[picks[1]], k) +
                                    cyclic_product(operands[picks[2]], operands[picks[3]], k);
    }
  };
  int wrong[2] = {};
  std::thread other(count_wrong, 0, std::ref(wrong[0]));
  count_wrong(100, wrong[1]);
  other.join();
  BOOST_TEST(wrong[0] + wrong[1] == 0);
}

BOOST_AUTO_TEST_CASE(bad_transforms_leave_the_outputs_whole) {
  zz_p::init(10);
  const zz_pX f = poly("[1 2 9]");
  zz_pX x = f;
  fftRep y, smaller, truncated, reversed;
  const fftRep empty(INIT_SIZE, 6);
  TofftRep(y, f, 6);
  TofftRep(smaller, f, 5);
  TofftRep_trunc(truncated, f, 6, 16);
  RevTofftRep(reversed, f.rep, 6, 0, 2, 0);
  CHECK_ERROR(invalid_argument, "k is not from 0", TofftRep(y, f, -1));
  CHECK_ERROR(invalid_argument, "k is not from 0", TofftRep(y, f, 64));
  CHECK_ERROR(invalid_argument, "k is not from -1", y.SetSize(LONG_MAX));
  CHECK_ERROR(invalid_argument, "lo is negative", TofftRep(y, f, 6, -1, 2));
  CHECK_ERROR(invalid_argument, "lo is negative", FromfftRep(x, y, -1, 2));
  CHECK_ERROR(invalid_argument, "holds nothing", add(y, y, empty));
  CHECK_ERROR(invalid_argument, "sizes of the operands differ", mul(y, y, smaller));
  CHECK_ERROR(invalid_argument, "above the size", reduce(y, smaller, 6));
  CHECK_ERROR(invalid_argument, "above that of the sum", AddExpand(smaller, y));
  CHECK_ERROR(invalid_argument, "truncated", FromfftRep(x, truncated, 0, 16));
  CHECK_ERROR(invalid_argument, "truncated", RevFromfftRep(x.rep, truncated, 0, 1));
  CHECK_ERROR(domain_error, "2 is not a unit", FromfftRep(x, reversed, 0, 1));
  {
    const zz_pPush other(7);
    CHECK_ERROR(invalid_argument, "another modulus", FromfftRep(x, y, 0, 2));
    CHECK_ERROR(invalid_argument, "not a residue", TofftRep(y, f, 3));
  }
  BOOST_TEST((x == f && y.k == 6 && value_of(y) == f && value_of(smaller) == f));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
