#include "factor/factor.h"

#include <boost/test/unit_test.hpp>
#include <map>
#include <set>
#include <stdexcept>

#include "factor/frobenius.h"
#include "factor/irreducible.h"
#include "poly/evaluation.h"
#include "poly/naive.h"
#include "quotient/power.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;
using test::random_between;
using test::random_word;

/// A polynomial with its multiplicity or degree, in any order.
using Counts = std::map<Poly, size_t>;

Counts counts_of(const Factors& factors) {
  Counts counts;
  for (const Factor& part : factors) counts[part.polynomial] = part.count;
  expect("distinct parts", counts.size() == factors.size());
  return counts;
}

/// The products of the polynomials that share a count.
Counts grouped(const Counts& counts, Word p) {
  std::map<size_t, Poly> products;
  for (const auto& [f, count] : counts) {
    Poly& all = products.emplace(count, Poly{1}).first->second;
    all = naive::mul(all, f, p);
  }
  Counts groups;
  for (const auto& [count, f] : products) groups[f] = count;
  return groups;
}

Poly frobenius_mod(const Poly& f, Word p) { return naive::power_mod({0, 1}, p, f, p); }

/// No factor of degree d <= deg f / 2 divides both f and x^(p^d) - x.
bool is_irreducible_by_definition(const Poly& f, Word p) {
  Poly image = {0, 1};
  for (size_t degree = 1; 2 * degree < f.size(); ++degree) {
    image = naive::power_mod(image, p, f, p);
    if (naive::gcd(f, naive::sub(image, Poly{0, 1}, p), p).size() != 1) return false;
  }
  return f.size() > 1;
}

/// Multiplies irreducible polynomials together, and expects every method to find them again.
void check_factoring(size_t count, size_t most_degree, const Modulus& modulus) {
  const Word p = modulus.value();
  Counts multiplicities;
  Counts degrees;
  for (size_t i = 0; i < count; ++i) {
    const size_t degree = random_between(1, most_degree);
    const Poly g = random_irreducible(build_irreducible(degree, modulus), modulus, random_word);
    multiplicities[g] = degree < 4 ? random_between(1, 15) : 1;
    degrees[g] = degree;
  }
  Poly f = {1};
  Poly radical = {1};
  for (const auto& [g, multiplicity] : multiplicities) {
    radical = naive::mul(radical, g, p);
    for (size_t i = 0; i < multiplicity; ++i) f = naive::mul(f, g, p);
  }
  for (const Factoring method : {Factoring::cantor_zassenhaus, Factoring::berlekamp}) {
    const Factors factors = factor(f, method, modulus, random_word);
    expect("factor", counts_of(factors) == multiplicities);
    expect("expand", expand(factors, modulus), f);
    expect("factor_square_free",
           factor_square_free(radical, method, modulus, random_word).size() == degrees.size());
  }
  expect("square_free_decomposition",
         counts_of(square_free_decomposition(f, modulus)) == grouped(multiplicities, p));
  if (radical.size() == 1) return;
  Poly frobenius(radical.size() - 1);
  power_mod(frobenius, Poly{0, 1}, p, PolyModulus(radical, modulus));
  const Factors parts = distinct_degree_factors(radical, frobenius, modulus);
  expect("distinct_degree_factors", counts_of(parts) == grouped(degrees, p));
  for (const Factor& part : parts) {
    expect("common_factor_degree",
           common_factor_degree(frobenius, PolyModulus(part.polynomial, modulus)) == part.count);
  }
}

BOOST_AUTO_TEST_SUITE(factoring)

BOOST_AUTO_TEST_CASE(known_factors_are_found) {
  naive::for_each_prime([](const Modulus& modulus) {
    for (size_t round = test::rounds(1); round-- > 0;) {
      check_factoring(random_between(0, 8), 4, modulus);
      check_factoring(random_between(1, 5), 14, modulus);
    }
  });
  check_factoring(9, 45, Modulus(2));
  check_factoring(9, 45, Modulus(13));
  check_factoring(6, 40, Modulus(1073741789));
}

BOOST_AUTO_TEST_CASE(roots_are_found) {
  naive::for_each_prime([](const Modulus& modulus) {
    std::set<Word> distinct;
    for (size_t i = random_between(1, 25); i-- > 0;)
      distinct.insert(test::random_below(modulus.value()));
    const Poly roots(distinct.begin(), distinct.end());
    Poly f(roots.size() + 1);
    from_roots(f, roots, modulus);
    expect("find_roots", find_roots(f, modulus, random_word) == roots);
    expect("find_root", distinct.count(find_root(f, modulus, random_word)) == 1);
  });
}

BOOST_AUTO_TEST_CASE(irreducibility_follows_the_definition) {
  const auto check = [](const Poly& f, const Modulus& modulus) {
    const bool wanted = is_irreducible_by_definition(naive::trimmed(f), modulus.value());
    for (const Candidate candidate : {Candidate::random, Candidate::likely}) {
      expect("is_irreducible", is_irreducible(f, modulus, candidate) == wanted);
    }
    return wanted;
  };
  const Modulus two(2);
  size_t found = 0;
  for (Word bits = 0; bits < 512; ++bits) {
    Poly f;
    for (size_t i = 0; i < 9; ++i) f.push_back(bits >> i & 1);
    found += check(f, two) ? 1 : 0;
  }
  expect("the count up to degree 8", found == 2 + 1 + 2 + 3 + 6 + 9 + 18 + 30);
  for (const Word p : naive::primes) {
    const Modulus modulus(p);
    const size_t degree = p < 100 ? 60 : random_between(1, 12);
    const Poly f = build_irreducible(degree, modulus);
    expect("build_irreducible", f.size() == degree + 1 && f.back() == 1 && check(f, modulus));
    const Poly g = random_irreducible(f, modulus, random_word);
    expect("random_irreducible", g.size() == f.size() && check(g, modulus));
    const Poly both = naive::mul(f, g, p);
    expect("a product",
           !is_irreducible(both, modulus) && !is_irreducible(both, modulus, Candidate::likely));
    check(test::random_poly(random_between(2, 6), p), modulus);
  }
}

BOOST_AUTO_TEST_CASE(frobenius_iterates_follow_the_definition) {
  for (const Word p : naive::primes) {
    const Poly f = naive::random_divisor(random_between(2, 8), p);
    const PolyModulus ring(f, Modulus(p));
    const Poly frobenius = frobenius_mod(f, p);
    const Poly a = test::random_poly(f.size(), p);
    Poly image = naive::divide({0, 1}, f, p).remainder;
    Poly trace;
    Poly out(ring.degree());
    for (Word count = 0; count < 14; ++count) {
      power_compose(out, frobenius, count, ring);
      expect("power_compose", out, image);
      trace_map(out, a, count, frobenius, ring);
      expect("trace_map", out, trace);
      trace = naive::add(trace, naive::compose_mod(a, image, f, p), p);
      image = naive::power_mod(image, p, f, p);
    }
  }
}

BOOST_AUTO_TEST_CASE(broken_preconditions_are_refused) {
  const auto names = [](const char* cause, auto body) {
    expect(cause, test::mentions(test::error_of<std::logic_error>(body), cause));
  };
  const Modulus seven(7);
  const Poly no_roots = {1, 0, 1};
  const Poly square = {1, 2, 1};
  const Poly quartic = build_irreducible(4, seven);
  const auto method = Factoring::berlekamp;
  names("15 is not prime", [&] { factor(square, method, Modulus(15), random_word); });
  names("4 is not prime", [&] { is_irreducible(square, Modulus(4)); });
  names("not monic", [&] { factor(Poly{1, 2}, method, seven, random_word); });
  names("not monic", [&] { square_free_decomposition({}, seven); });
  names("not square-free", [&] { factor_square_free(square, method, seven, random_word); });
  names("distinct linear", [&] { find_roots(no_roots, seven, random_word); });
  names("distinct linear", [&] { find_roots(square, seven, random_word); });
  names("distinct linear", [&] { find_root(Poly{1, 1, 1}, Modulus(2), random_word); });
  names("no root", [&] { find_root(Poly{1}, seven, random_word); });
  names("must be positive", [&] { build_irreducible(0, seven); });
  for (const size_t degree : {0, 2, 3}) {
    names("given degree", [&] {
      equal_degree_factors(quartic, frobenius_mod(quartic, 7), degree, seven, random_word);
    });
  }
  names("given degree", [&] {  // with this false Frobenius map, every trace is zero
    equal_degree_factors(Poly{1, 1, 0, 0, 1}, Poly{0, 1}, 2, Modulus(2), random_word);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
