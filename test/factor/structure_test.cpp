// Factors and irreducible polynomials that come from constructions, against the general methods.
#include <boost/test/unit_test.hpp>
#include <map>
#include <set>

#include "factor/binomial.h"
#include "factor/factor.h"
#include "factor/irreducible.h"
#include "poly/division.h"
#include "poly/naive.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using test::random_below;
using test::random_between;
using test::random_word;

const std::vector<Word> fields = {2,   3,     5,     7,         13,
                                  257, 32003, 65521, 998244353, 18446744073709551557U};

Poly binomial(size_t n, Word a, const Modulus& modulus) {
  Poly f(n + 1);
  f[0] = modulus.negate(a);
  f[n] = 1;
  return f;
}

Poly cyclotomic(size_t order, const Modulus& modulus) {
  Poly f = binomial(order, 1, modulus);
  for (size_t d = 1; d < order; ++d) {
    if (order % d == 0) f = quotient(f, cyclotomic(d, modulus), modulus);
  }
  return f;
}

/// Distinct irreducible polynomials in order, whose product is f.
void check_factors(const Poly& f, const Modulus& modulus) {
  const Factors factors = factor(f, Factoring::cantor_zassenhaus, modulus, random_word);
  naive::expect("the product", expand(factors, modulus), f);
  const auto rank = [](const Factor& part) {
    const Poly& g = part.polynomial;
    return std::tuple(part.count, g.size(), Poly(g.rbegin(), g.rend()));
  };
  std::set<Poly> distinct;
  for (size_t i = 0; i < factors.size(); ++i) {
    const Poly& g = factors[i].polynomial;
    naive::expect("a factor", g.back() == 1 && is_irreducible(g, modulus));
    naive::expect("the order", distinct.insert(g).second);
    naive::expect("the order", i == 0 || rank(factors[i - 1]) < rank(factors[i]));
  }
}

BOOST_AUTO_TEST_SUITE(structured_factoring)

BOOST_AUTO_TEST_CASE(binomials) {
  for (size_t round = 0; round < test::rounds(400); ++round) {
    const Modulus modulus(fields[round % fields.size()]);
    const size_t n = random_below(3) == 0 ? 12 * random_between(1, 12) : random_between(1, 130);
    const Word any = random_below(modulus.value());
    const Word constants[] = {1, modulus.negate(1), any,
                              power(any, random_between(2, 12), modulus)};
    const Word a = constants[random_below(4)];
    BOOST_TEST_CONTEXT("x^" << n << " - " << a << " modulo " << modulus.value()) {
      Poly f = binomial(n, a, modulus);
      f.insert(f.begin(), random_below(5) / 4, 0);
      check_factors(f, modulus);
    }
  }
  check_factors(binomial(1023, 1, Modulus(2)), Modulus(2));
}

BOOST_AUTO_TEST_CASE(products_of_cyclotomic_polynomials) {
  for (size_t round = 0; round < test::rounds(100); ++round) {
    const Modulus modulus(fields[round % fields.size()]);
    std::set<size_t> orders;
    for (size_t count = random_between(1, 4); orders.size() < count;) {
      const size_t order = random_between(1, round % 3 == 0 ? 110 : 40);
      if (order % modulus.value() != 0) orders.insert(order);
    }
    Poly f = {1};
    for (const size_t order : orders) f = product(f, cyclotomic(order, modulus), modulus);
    BOOST_TEST_CONTEXT("round " << round << " modulo " << modulus.value()) {
      const std::vector<size_t> found = cyclotomic_divisors(f, modulus);
      BOOST_TEST((std::set(found.begin(), found.end()) == orders));
      check_factors(f, modulus);
      const Word c = random_below(modulus.value());
      check_factors(product(f, Poly{1, c, 1, 1, c, 1}, modulus), modulus);
    }
  }
}

BOOST_AUTO_TEST_CASE(constructions_are_irreducible) {
  for (const Word p : fields) {
    const Modulus modulus(p);
    std::vector<size_t> degrees = {49, 64, 81, 125, 169, random_between(33, 200)};
    for (size_t degree = 1; degree <= 32; ++degree) degrees.push_back(degree);
    for (const size_t degree : degrees) {
      const Poly f = build_irreducible(degree, modulus);
      BOOST_TEST((f.size() == degree + 1 && f.back() == 1 && is_irreducible(f, modulus)),
                 "degree " << degree << " modulo " << p);
    }
  }
}

BOOST_AUTO_TEST_CASE(all_roots_with_their_multiplicities) {
  for (size_t round = 0; round < test::rounds(200); ++round) {
    const Word p = fields[round % fields.size()];
    const Modulus modulus(p);
    Poly f = {1 + random_below(p - 1)};
    for (size_t i = random_below(3); i-- > 0;) {
      f = naive::mul(f, build_irreducible(random_between(2, 4), modulus), p);
    }
    std::map<Word, size_t> wanted;
    for (size_t i = random_below(7); i-- > 0;) {
      const Word root = random_below(5) == 0 ? 0 : random_below(p);
      for (size_t times = random_below(2) == 0 ? 1 : random_between(1, 15); times-- > 0;) {
        f = naive::mul(f, Poly{modulus.negate(root), 1}, p);
        ++wanted[root];
      }
    }
    std::vector<std::pair<const Word, size_t>> found;
    for (const Root root : all_roots(f, modulus, random_word)) {
      found.emplace_back(root.value, root.multiplicity);
    }
    BOOST_TEST(std::equal(found.begin(), found.end(), wanted.begin(), wanted.end()),
               "round " << round);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
