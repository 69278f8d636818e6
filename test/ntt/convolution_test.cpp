#include "ntt/convolution.h"

#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <tuple>

#include "ntt/choice.h"
#include "support/support.h"

using namespace kronpoly::core;
using namespace kronpoly::test;

namespace {

// Primes on both sides of each change of field, and two composites with roots of unity.
const Poly transform_moduli = {7681,
                               0xfff0001,
                               469762049,
                               0x3ffc0001,
                               0x7fc800000001,
                               65537,
                               998244353,
                               0x3fffa8000001,
                               0x40fff9000001,
                               0x11ffff1000001,
                               0x1dffff8000001,
                               0x1e3ffe5000001,
                               0x27ffffd000001,
                               0x3f00000000001,
                               882705526964617217,
                               12289ULL * 40961,
                               12289ULL * 12289};

Poly wrapped(const Poly& product, size_t length, const Modulus& modulus) {
  Poly h(length);
  for (size_t i = 0; i < product.size(); ++i) {
    h[i % length] = i < length ? product[i] : modulus.sub(h[i - length], product[i]);
  }
  return h;
}

void check_every_step(size_t least_length, Word n) {
  const Modulus modulus(n);
  const Convolution convolution(least_length,
                                2 * transform_length(std::max<size_t>(least_length, 128)), modulus,
                                {2 * random_below(2)});
  const size_t length = convolution.length();
  BOOST_REQUIRE(length >= least_length);
  const Poly f = hard_poly(random_between(0, length), n);
  const Poly g = hard_poly(random_between(1, length), n);
  const Poly fg = wrapped(schoolbook(f, g, n), length, modulus);
  const Poly gg = wrapped(schoolbook(g, g, n), length, modulus);
  const size_t first = random_below(2) * random_below(length);
  Poly h(random_below(2) == 0 ? length - first : random_below(length - first));
  const auto holds = [&](const Poly& whole) {
    return std::equal(h.begin(), h.end(), &whole[first]);
  };

  BOOST_TEST_CONTEXT("n " << n << ", length " << length << ", operands " << f.size() << " "
                          << g.size()) {
    convolution.convolve(h, f, g, first);
    BOOST_REQUIRE(holds(fg));
    convolution.convolve(h, g, g, first);
    BOOST_REQUIRE(holds(gg));
    Poly in_place = f;
    in_place.resize(length);
    convolution.convolve(in_place, View(in_place).first(f.size()), g, 0);
    BOOST_REQUIRE(in_place == fg);
    Poly a(convolution.spectrum_size());
    Poly b(a.size());
    convolution.forward(a, f);
    convolution.forward(b, g);
    convolution.convolve_prepared(h, f, b, first);
    BOOST_REQUIRE(holds(fg));
    convolution.multiply(a, a, b);
    convolution.add_product(a, b, b);
    convolution.backward(h, a, first);
    for (size_t i = 0; i < h.size(); ++i) h[i] = modulus.sub(h[i], gg[first + i]);
    BOOST_REQUIRE(holds(fg));
  }
}

/// With constant operands of the greatest magnitude, coefficients reach the bound with both signs.
void check_at_the_bound(size_t terms, Word n, size_t products) {
  const Modulus modulus(n);
  const Convolution convolution(2 * terms, terms, modulus, {products, terms});
  const Poly f(terms, n / 2);
  Poly h(2 * terms - 1);
  for (const Word other : {n / 2, n - n / 2}) {
    convolution.convolve(h, f, Poly(terms, other), 0);
    Poly expected(h.size());
    for (size_t i = 0; i < h.size(); ++i) {
      expected[i] = modulus.mul(modulus.mul(n / 2, other), std::min(i + 1, h.size() - i) % n);
    }
    BOOST_REQUIRE_MESSAGE(h == expected,
                          "n " << n << ", terms " << terms << ", products " << products);
  }
}

size_t cost(size_t terms, Word n) {
  return Convolution(2 * terms, terms, Modulus(n)).spectrum_size();
}

std::tuple<const Basis*, size_t, const Basis*> listed_primes(size_t terms, Word half,
                                                             size_t products) {
  const double magnitude =
      static_cast<double>(half) * static_cast<double>(half) * static_cast<double>(terms);
  const PricedBasis choice = listed_basis(active_instruction_set.get(),
                                          {2 * terms, 2 * half, magnitude, products, magnitude});
  return {choice.exact.basis, choice.exact.primes, choice.complex};
}

/// Even moduli are never transform primes, so each choice of primes has one range of them.
void check_every_change_of_primes(size_t terms, size_t products) {
  constexpr Word last = low_mask(63);
  const auto same = [&](Word a, Word b) {
    return listed_primes(terms, a, products) == listed_primes(terms, b, products);
  };
  for (Word half = 1; !same(half, last);) {
    for (Word step = Word{1} << 62; step != 0; step /= 2) {
      if (step <= last - half && same(half + step, half)) half += step;
    }
    check_at_the_bound(terms, 2 * half, products);
    check_at_the_bound(terms, 2 * ++half, products);
  }
}

/// Constant operands reach the bound that their norms give.
void check_every_change_by_norms(size_t terms, Word n, Word first) {
  const Modulus modulus(n);
  const Poly f(terms, first);
  const auto convolution_for = [&](Word c) {
    return Convolution(2 * terms, f, Poly(terms, c), modulus);
  };
  const auto check = [&](Word c) {
    Poly h(2 * terms - 1);
    convolution_for(c).convolve(h, f, Poly(terms, c), 0);
    Poly expected(h.size());
    for (size_t i = 0; i < h.size(); ++i) {
      expected[i] = modulus.mul(modulus.mul(first, c), std::min(i + 1, h.size() - i) % n);
    }
    BOOST_REQUIRE_MESSAGE(h == expected, "n " << n << ", terms " << terms << ", c " << c);
  };
  for (Word c = 1; c < n / 2; ++c) {
    const Convolution start = convolution_for(c);
    for (Word step = Word{1} << 62; step != 0; step /= 2) {
      if (step <= n / 2 - c && convolution_for(c + step).shares_spectra_with(start)) c += step;
    }
    check(c);
    check(n - c);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(convolution)

BOOST_AUTO_TEST_CASE(every_step_agrees_with_schoolbook) {
  for_each_instruction_set([] {
    for (const Word n : edge_moduli()) check_every_step(random_between(1, 300), n);
    for (Word n = 2; n < 24; ++n) check_every_step(random_between(1, 600), n);
    for (const Word n : transform_moduli) {
      for (size_t round = 0; round < rounds(8); ++round)
        check_every_step(random_between(1, 600), n);
    }
    for (size_t round = 0; round < rounds(10); ++round) {
      check_every_step(random_between(600, 6000),
                       random_modulus(static_cast<unsigned>(random_between(2, 64))));
    }
  });
}

BOOST_AUTO_TEST_CASE(both_sides_of_every_step_in_the_prime_count) {
  for_each_instruction_set([] {
    for (const size_t terms : {size_t{100}, size_t{1001}}) {
      for (const size_t products : {size_t{0}, size_t{1}}) {
        check_every_change_of_primes(terms, products);
        for (const Word n : edge_moduli()) check_at_the_bound(terms, n, products);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(measured_operands_reach_the_bound_of_each_basis) {
  for_each_instruction_set([] {
    for (const unsigned bits : {3U, 4U, 20U, 24U, 25U, 31U, 33U, 40U, 48U, 53U, 60U, 64U}) {
      const Word n = random_modulus(bits);
      for (const Word first : {n / 2, n - 1, Word{0}})
        check_every_change_by_norms(random_between(128, 1100), n, first);
    }
  });
}

BOOST_AUTO_TEST_CASE(small_operands_take_fewer_primes) {
  for_each_instruction_set([] {
    if (transform_tuning::least_measured_terms[tier(active_instruction_set.get())] > 1000) return;
    const Modulus modulus(1000000007);
    const Poly f = random_poly(1000, modulus.value());
    const Poly bits = random_poly(1000, 2);
    const Convolution complex_alone(2000, 1000, Modulus(1009), {1, 1000});
    BOOST_TEST(Convolution(2000, f, bits, modulus).shares_spectra_with(complex_alone));
    BOOST_TEST(!Convolution(2000, f, f, modulus).shares_spectra_with(complex_alone));
  });
}

BOOST_AUTO_TEST_CASE(both_sides_of_the_longest_roots_of_narrow_primes) {
  for_each_instruction_set([] {
    if (narrow_kernels().prime_bits == 0) return;
    check_at_the_bound(7 << 16, 1 << 19, 0);
    check_at_the_bound((7 << 16) + 1, 1 << 19, 0);
  });
}

BOOST_AUTO_TEST_CASE(long_transforms_make_their_own_twiddles) {
  for_each_instruction_set([] {
    for (const Word n :
         {Word{3}, Word{998244353}, Word{1} << 45, Word{0x3f00000000001}, ~Word{0} - 58}) {
      for (const size_t products : {size_t{0}, size_t{1}}) {
        check_at_the_bound(random_between(70000, 70000 + rounds(100000)), n, products);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_transform_prime_needs_one_transform) {
  for_each_instruction_set([] { BOOST_TEST(cost(100000, 998244353) < cost(100000, 998244352)); });
}

BOOST_AUTO_TEST_CASE(the_rounding_mode_does_not_matter) {
  for (const int mode : {FE_UPWARD, FE_TOWARDZERO, FE_TONEAREST}) {
    std::fesetround(mode);
    for_each_instruction_set([] {
      check_every_step(500, random_modulus(59));
      for (const unsigned bits : {16U, 30U, 59U}) check_at_the_bound(500, random_modulus(bits), 1);
    });
    BOOST_TEST(std::fegetround() == mode);
  }
}

BOOST_AUTO_TEST_SUITE_END()
