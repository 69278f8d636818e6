// Formulas of every shape have their value, and a cost that follows the text and the degree.
#include "classes/checks.h"

namespace kronpoly::test {
namespace {

struct Expression {
  std::string text;
  zz_pX value;
};

/// A random tree of so many leaves, often lopsided, whose exponents are multiples of `stride`.
Expression random_expression(std::size_t leaves, long stride) {
  if (leaves == 1) {
    const auto c = static_cast<long>(random_below(random_below(2) == 0 ? 3 : 1000));
    const long k = stride * static_cast<long>(random_below(random_below(8) == 0 ? 200 : 3));
    return {std::to_string(c) + "*x^" + std::to_string(k), zz_pX(k, c)};
  }
  const Word shape = random_below(4);
  const std::size_t split = shape == 0   ? random_between(1, leaves - 1)
                            : shape == 1 ? leaves - 1
                                         : 1;
  const Expression a = random_expression(split, stride);
  const Expression b = random_expression(leaves - split, stride);
  const Word kind = random_below(5);
  const char* const sign = kind < 2 ? ")*(" : kind == 2 ? ")-(" : ")+(";
  Expression both{'(' + a.text + sign + b.text + ')', kind < 2    ? a.value * b.value
                                                      : kind == 2 ? a.value - b.value
                                                                  : a.value + b.value};
  if (random_below(10) != 0 || leaves > 12) return both;
  const auto e = static_cast<long>(random_below(6));
  zz_pX raised(1);
  for (long i = 0; i < e; ++i) raised *= both.value;
  return {'(' + both.text + ")^" + std::to_string(e), raised};
}

std::string repeated(const std::string& part, std::size_t count) {
  std::string text;
  for (; count != 0; --count) text += part;
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(formulas)

BOOST_AUTO_TEST_CASE(random_trees_have_their_value) {
  for (std::size_t round = 0; round < rounds(600); ++round) {
    zz_p::init(std::array{2L, 17L, 1024L, (1L << 62) + 135}[round % 4]);
    const Expression e = random_expression(random_between(1, 60), round % 3 == 0 ? 6 : 1);
    BOOST_TEST((poly(e.text) == e.value), e.text << " modulo " << zz_p::modulus());
  }
}

// In the order of the text, each of these takes quadratic time.
BOOST_AUTO_TEST_CASE(long_chains) {
  zz_p::init(1000000007);
  const std::size_t count = rounds(100000);
  const auto n = static_cast<long>(count);
  vec_zz_p roots;
  std::string product = "1";
  for (long i = 1; i <= n; ++i) {
    roots.append(zz_p(-i));
    product += "*(x+" + std::to_string(i) + ')';
  }
  BOOST_TEST((poly(product) == BuildFromRoots(roots)));

  const zz_pX x(INIT_MONO, 1);
  const zz_pX horner = (x << (n - 1)) + 3 * InvTrunc(1 - x, n);
  BOOST_TEST((poly(repeated("(", count) + '1' + repeated(")*x+3", count)) == horner));
  BOOST_TEST((poly(repeated("3+x*(", count) + '1' + repeated(")", count)) == horner));
  BOOST_TEST((poly(repeated("(", count) + '1' + repeated(")*(x+1)+3", count)) ==
              power(x + 1, n) + 3 * (power(x + 1, n) >> 1)));

  const std::string dense = "(x+1)^" + std::to_string(n);
  BOOST_TEST(
      (poly(repeated("-(", 2 * count) + dense + repeated(")^1", 2 * count)) == power(x + 1, n)));
  BOOST_TEST((poly(dense + repeated("*6/3", count)) == power(x + 1, n) * power(zz_p(2), n)));
}

// As arrays, each of these takes time or memory in proportion to its length times its degree.
BOOST_AUTO_TEST_CASE(few_terms_of_high_degree) {
  zz_p::init(1000000007);
  const std::size_t count = rounds(2000);
  const auto n = static_cast<long>(count);
  const auto monomial = [](long k) { return zz_pX(INIT_MONO, k); };
  const zz_pX f = monomial(1000000) + 1;
  BOOST_TEST((poly(repeated("(x^1000000+1)+(", count) + '0' + repeated(")", count)) == f * n));
  BOOST_TEST((poly(repeated("(x^500000+x+1)*(x^500000-x-1)+", count) + "0") ==
              (monomial(1000000) - poly("[1 2 1]")) * n));
  BOOST_TEST((poly(repeated("(x^100000+1)^10-(1+x^100000)^10+", count) + "x") == monomial(1)));
  BOOST_TEST(poly("x^60000000 + x + 1 - x^60000000") == poly("[1 1]"));
  BOOST_TEST(poly("((x + 1)^60000000)^0") == 1);
}

BOOST_AUTO_TEST_CASE(hopeless_work_is_refused_before_it_starts) {
  zz_p::init(1000000007);
  const char* const cause = "terms in all, which is past the limit of 268435456";
  CHECK_ERROR(invalid_argument, cause, poly(repeated("(x+1)^60000000+", 5) + "0"));
  CHECK_ERROR(invalid_argument, cause,
              poly(repeated("(x+1)^1000000+(", 999) + '0' + repeated(")", 999)));
  std::string doublings = "1";
  for (int i = 0; i < 24; ++i) doublings += "*(1+x^" + std::to_string(1 << i) + ')';
  CHECK_ERROR(invalid_argument, cause, poly(repeated(doublings + '+', 100) + '0'));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
