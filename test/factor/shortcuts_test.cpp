// The shortcuts for quadratics, small primes, small factors and polynomials in x^k, against the
// definitions.
#include <boost/test/unit_test.hpp>
#include <map>

#include "arith/prime_field.h"
#include "factor/factor.h"
#include "factor/irreducible.h"
#include "poly/naive.h"
#include "poly/stride.h"
#include "quotient/power.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;
using test::random_below;
using test::random_between;
using test::random_word;

using Multiplicities = std::map<Word, size_t>;

Multiplicities found_roots(const Poly& f, const Modulus& modulus) {
  Multiplicities found;
  for (const Root root : all_roots(f, modulus, random_word)) {
    expect("increasing roots", found.empty() || found.rbegin()->first < root.value);
    found[root.value] = root.multiplicity;
  }
  return found;
}

Multiplicities roots_by_trial(Poly f, Word p) {
  Multiplicities roots;
  for (Word point = 0; point < p; ++point) {
    for (; naive::evaluate(f, point, p) == 0; ++roots[point]) {
      f = naive::divide(f, {naive::sub(0, point, p), 1}, p).quotient;
    }
  }
  return roots;
}

/// By the degrees of the factors, with none of the shortcuts of `is_irreducible`.
bool has_one_factor(const Poly& f, const Modulus& modulus) {
  const PolyModulus ring(f, modulus);
  Poly image(ring.degree());
  ring.reduce(image, Poly{0, 1});
  for (size_t degree = 1; 2 * degree < f.size(); ++degree) {
    power_mod(image, image, modulus.value(), ring);
    if (naive::gcd(f, naive::sub(image, Poly{0, 1}, modulus.value()), modulus.value()).size() !=
        1) {
      return false;
    }
  }
  return true;
}

void check_factors(const Poly& f, const Modulus& modulus) {
  const Factors factors = factor(f, Factoring::cantor_zassenhaus, modulus, random_word);
  expect("the product", expand(factors, modulus), f);
  const auto rank = [](const Factor& part) {
    const Poly& g = part.polynomial;
    return std::tuple(part.count, g.size(), Poly(g.rbegin(), g.rend()));
  };
  std::map<Poly, size_t> seen;
  for (size_t i = 0; i < factors.size(); ++i) {
    const Poly& g = factors[i].polynomial;
    expect("a factor", g.back() == 1 && ++seen[g] == 1 && is_irreducible(g, modulus));
    expect("the order", i == 0 || rank(factors[i - 1]) < rank(factors[i]));
  }
  expect("is_irreducible",
         is_irreducible(f, modulus) == (factors.size() == 1 && factors[0].count == 1));
}

Poly any_irreducible(size_t degree, const Modulus& modulus) {
  return random_irreducible(build_irreducible(degree, modulus), modulus, random_word);
}

BOOST_AUTO_TEST_SUITE(factoring_shortcuts)

BOOST_AUTO_TEST_CASE(strong_pseudoprimes_are_composite) {
  for (const Word n : {1681UL, 2047UL, 1373653UL, 25326001UL, 3215031751UL, 2152302898747UL,
                       3474749660383UL, 341550071728321UL, 3825123056546413051UL}) {
    BOOST_TEST(!is_prime(n), n);
  }
  for (Word n = 0; n < 5000; ++n) {
    Word divisor = 2;
    while (divisor < n && n % divisor != 0) ++divisor;
    expect("is_prime", is_prime(n) == (divisor == n));
  }
}

BOOST_AUTO_TEST_CASE(square_roots) {
  std::vector<Word> primes = naive::primes;
  primes.insert(primes.end(), {5, 17, 97, 257, 998244353, 0xffffffff00000001});
  for (const Word p : primes) {
    const Modulus field(p);
    for (Word i = 0; i < std::min<Word>(p, 260); ++i) {
      const Word a = i < 40 || p < 260 ? i
                     : i < 80          ? p - i + 39
                                       : random_below(p) >> i % 2 * (i % 60);
      const std::optional<Word> root = square_root(a, field);
      expect("Euler's criterion", root.has_value() == (power(a, p / 2, field) <= 1));
      expect("square_root", !root || naive::mul(*root, *root, p) == a);
    }
  }
}

// High multiplicities make the sums of the trial pass a word.
BOOST_AUTO_TEST_CASE(short_polynomials_under_tiny_primes) {
  for (size_t round = 0; round < test::rounds(80); ++round) {
    const Word p = Poly{2, 3, 5, 7}[round % 4];
    Poly f = naive::random_divisor(random_between(1, 60), p);
    for (size_t i = random_below(3); i-- > 0;) {
      const Poly linear = {random_below(p), 1};
      for (size_t times = random_below(110); times-- > 0;) f = naive::mul(f, linear, p);
    }
    expect("all_roots", found_roots(f, Modulus(p)) == roots_by_trial(f, p));
  }
  for (const Word n : {4, 6}) {
    Root few[most_few_roots];
    BOOST_CHECK(!try_few_roots(few, Poly{1, 1, 1, 1}, Modulus(n)));
    BOOST_CHECK_THROW(try_few_roots(few, Poly{1, 1, 1}, Modulus(n)), std::domain_error);
  }
}

BOOST_AUTO_TEST_CASE(all_quadratics_under_small_primes) {
  for (const Word p : {2, 3, 5, 7, 17}) {
    const Modulus modulus(p);
    for (Word code = 0; code < p * p; ++code) {
      const Poly f = {code % p, code / p, 1};
      const Poly scaled = naive::mul(f, Poly{1 + random_below(p - 1)}, p);
      const Multiplicities roots = roots_by_trial(f, p);
      expect("all_roots", found_roots(scaled, modulus) == roots);
      expect("is_irreducible", is_irreducible(scaled, modulus) == roots.empty());
      check_factors(f, modulus);
      if (roots.size() != 2) {
        BOOST_CHECK_THROW(find_roots(f, modulus, random_word), std::invalid_argument);
        continue;
      }
      expect("find_roots", find_roots(f, modulus, random_word) ==
                               Poly{roots.begin()->first, roots.rbegin()->first});
      expect("find_root", roots.count(find_root(f, modulus, random_word)) == 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(roots_under_small_primes_and_in_a_power_of_x) {
  for (size_t round = 0; round < test::rounds(400); ++round) {
    const Word p = std::array<Word, 8>{2, 3, 7, 23, 61, 97, 257, 1201}[round % 8];
    Poly f = naive::random_divisor(random_between(1, round % 3 == 0 ? 600 : 12), p);
    for (size_t i = random_below(4); i-- > 0;) {
      const Poly linear = {random_below(p), 1};
      for (size_t k = random_between(1, random_below(3) == 0 ? 20 : 2); k-- > 0;) {
        f = naive::mul(f, linear, p);
      }
    }
    if (f.size() < 30 && round % 5 < 3) f = inflated(f, random_between(2, 24));
    if (round % 7 == 0) f = naive::mul(f, inflated(Poly{p - 1, 1}, p - 1), p);
    BOOST_TEST((found_roots(f, Modulus(p)) == roots_by_trial(f, p)), "round " << round);
  }
  Poly trinomial(100001);
  trinomial[0] = 5;
  trinomial[1] = trinomial[100000] = 1;
  BOOST_TEST((found_roots(trinomial, Modulus(7)) == roots_by_trial(trinomial, 7)));

  const Modulus large(998244353);
  const Word root = 1 + random_below(large.value() - 1);
  const Poly binomial = inflated(Poly{large.negate(power(root, 840, large)), 1}, 840);
  const Multiplicities roots = found_roots(binomial, large);
  BOOST_TEST((roots.size() == 56 && roots.count(root) == 1));
  for (const auto& [value, count] : roots) {
    BOOST_TEST((count == 1 && naive::evaluate(binomial, value, large.value()) == 0));
  }
}

BOOST_AUTO_TEST_CASE(polynomials_in_a_power_of_x) {
  for (size_t round = 0; round < test::rounds(400); ++round) {
    const Word p = std::array<Word, 8>{2, 3, 5, 7, 13, 31, 1009, 998244353}[round % 8];
    const Modulus modulus(p);
    const size_t degree = random_between(1, 8);
    const Poly g = round % 3 == 0 ? naive::monic(naive::random_divisor(degree + 1, p), p)
                                  : any_irreducible(degree, modulus);
    const Poly f = inflated(g, random_between(2, 9));
    BOOST_TEST_CONTEXT("round " << round) {
      const Poly scaled = naive::mul(f, Poly{1 + random_below(p - 1)}, p);
      expect("is_irreducible", is_irreducible(scaled, modulus) == has_one_factor(f, modulus));
      check_factors(f, modulus);
    }
  }
}

// The degrees lie on both sides of where the search hands over to Rabin's test.
BOOST_AUTO_TEST_CASE(a_factor_of_any_degree_is_noticed) {
  for (size_t round = 0; round < test::rounds(90); ++round) {
    const Modulus modulus(std::array<Word, 3>{2, 3, 1073741789}[round % 3]);
    const size_t low = random_between(1, round % 4 == 0 ? 40 : 10);
    const Poly f = any_irreducible(low, modulus);
    const Poly g = any_irreducible(
        round % 2 == 0 ? low * random_between(1, 3) : random_between(low, 120), modulus);
    for (const Candidate candidate : {Candidate::random, Candidate::likely}) {
      const auto passes = [&](const Poly& h) { return is_irreducible(h, modulus, candidate); };
      BOOST_TEST((passes(f) && passes(g) && !passes(product(f, g, modulus))), "round " << round);
    }
  }
}

BOOST_AUTO_TEST_CASE(factoring_on_packed_bits) {
  const Modulus two(2);
  for (Word bits = 2; bits < 2048; ++bits) {
    Poly f;
    for (Word rest = bits; rest != 0; rest /= 2) f.push_back(rest % 2);
    expect("is_irreducible", is_irreducible(f, two) == has_one_factor(f, two));
    check_factors(f, two);
  }
  test::for_each_instruction_set([&] {
    for (size_t round = 0; round < test::rounds(60); ++round) {
      const size_t degree =
          round < 12 ? 64 * (round / 3 + 1) + round % 3 - 1 : random_between(2, 700);
      Poly f = round % 2 == 0 ? test::random_poly(degree + 1, 2) : Poly(degree + 1);
      f[0] = f[random_below(degree)] = f[degree] = 1;
      check_factors(f, two);
      const Poly g =
          power(naive::random_divisor(random_between(2, 30), 2), random_between(1, 9), two);
      check_factors(round % 4 == 0 ? inflated(g, 5) : product(f, g, two), two);
    }
  });
  // These are dense, and long enough for Rabin's test to compose.
  const Poly f = any_irreducible(600, two);
  const Poly g = any_irreducible(600, two);
  BOOST_TEST((is_irreducible(f, two) && !is_irreducible(product(f, g, two), two)));
  check_factors(product(f, g, two), two);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
