// Inverses and resultants under composite moduli, against determinants.
#include "quotient/composite.h"

#include <boost/test/unit_test.hpp>
#include <numeric>

#include "arith/prime_powers.h"
#include "poly/naive.h"

namespace kronpoly::test {
namespace {

namespace composite = core::composite;
using core::Modulus;

const std::vector<Word> moduli = {4,        6,
                                  8,        9,
                                  12,       27,
                                  30,       100,
                                  2048,     2310,
                                  810000,   131 * 131,
                                  7,        Word{1} << 63,
                                  ~Word{0}, 12157665459056928801U};

/// By Euclid's algorithm on pairs of rows, which needs no inverse.
Word determinant(std::vector<Poly> rows, Word n) {
  Word value = 1;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    for (std::size_t i = k + 1; i < rows.size(); ++i) {
      while (rows[i][k] != 0) {
        const Word times = rows[k][k] / rows[i][k];
        for (std::size_t j = k; j < rows.size(); ++j) {
          rows[k][j] = naive::sub(rows[k][j], naive::mul(times, rows[i][j], n), n);
        }
        rows[k].swap(rows[i]);
        value = naive::sub(0, value, n);
      }
    }
    value = naive::mul(value, rows[k][k], n);
  }
  return value;
}

Word sylvester(const Poly& a, const Poly& b, Word n) {
  if (a.empty() || b.empty()) return 0;
  std::vector<Poly> rows;
  for (const auto& [f, other] : {std::pair(a, b), std::pair(b, a)}) {
    for (std::size_t shift = 0; shift + 1 < other.size(); ++shift) {
      std::copy(f.rbegin(), f.rend(), rows.emplace_back(a.size() + b.size() - 2).data() + shift);
    }
  }
  return determinant(rows, n);
}

/// Many of its coefficients are multiples of the primes of n.
Poly awkward_poly(std::size_t length, Word n) {
  const std::vector<core::PrimePower> parts = core::prime_powers(n);
  Poly f = hard_poly(length, n);
  const Word share = random_below(5);
  for (Word& c : f) {
    if (random_below(4) < share) c = naive::mul(c, parts[random_below(parts.size())].prime % n, n);
  }
  return naive::trimmed(f);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(composite_moduli)

BOOST_AUTO_TEST_CASE(words_are_factored) {
  std::vector<Word> numbers = edge_moduli();
  for (const Word p : {131U, 137U, 65521U, 4294967291U}) numbers.push_back(p * p);
  numbers.push_back(Word{4294967291U} * 4294967279U);
  for (Word n = 17000; n < 20000; ++n) numbers.push_back(n);
  for (const Word n : numbers) {
    Word product = 1;
    Word previous = 1;
    for (const core::PrimePower& part : core::prime_powers(n)) {
      Word power = 1;
      for (unsigned i = 0; i < part.exponent; ++i) power *= part.prime;
      BOOST_REQUIRE(core::is_prime(part.prime) && part.prime > previous && power == part.value);
      previous = part.prime;
      product *= power;
    }
    BOOST_REQUIRE_EQUAL(product, n);
  }
}

BOOST_AUTO_TEST_CASE(resultants_are_determinants) {
  for (std::size_t round = 0; round < rounds(3000); ++round) {
    const Word n = moduli[round % moduli.size()];
    const std::size_t most = round % 101 == 0 ? 30 : 8;
    const Poly a = awkward_poly(random_between(0, most), n);
    const Poly b = awkward_poly(random_between(0, most), n);
    BOOST_REQUIRE_MESSAGE(composite::resultant(a, b, Modulus(n)) == sylvester(a, b, n),
                          "round " << round << " modulo " << n);
  }
}

BOOST_AUTO_TEST_CASE(an_element_has_an_inverse_if_its_norm_has) {
  for (std::size_t round = 0; round < rounds(1500); ++round) {
    const Word n = moduli[round % moduli.size()];
    const Modulus modulus(n);
    const Poly f = naive::random_divisor(random_between(2, 9), n);
    const Poly a = awkward_poly(random_between(0, 11), n);
    const Word norm = sylvester(naive::monic(f, n), a, n);
    BOOST_REQUIRE_EQUAL(composite::norm_mod(a, f, modulus), norm);
    Poly inverse(f.size() - 1);
    const bool unit = composite::try_invert_mod(inverse, a, f, modulus);
    BOOST_REQUIRE_EQUAL(unit, std::gcd(norm, n) == 1);
    if (unit) {
      naive::expect("inverse", naive::mul_mod(a, inverse, f, n), Poly{1});
    } else {
      BOOST_REQUIRE(composite::common_factor(a, f, modulus).size() > 1);
      BOOST_CHECK_THROW(composite::invert_mod(inverse, a, f, modulus), std::domain_error);
    }
  }
}

// 2 generates the units modulo 509, so an element with an odd sum is a unit, unless it is all odd.
BOOST_AUTO_TEST_CASE(a_ring_of_ntru) {
  const Modulus modulus(2048);
  Poly f(510);
  f.front() = 2047;
  f.back() = 1;
  Poly a = random_poly(509, 2048);
  a[0] ^= 1 - std::accumulate(a.begin(), a.end(), Word{0}) % 2;
  Poly inverse(509);
  composite::invert_mod(inverse, a, f, modulus);
  naive::expect("inverse", naive::mul_mod(a, inverse, f, 2048), Poly{1});
  BOOST_TEST(modulus.mul(composite::norm_mod(a, f, modulus),
                         composite::norm_mod(inverse, f, modulus)) == 1U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
