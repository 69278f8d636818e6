// Products in Z[x]: the four substitutions, and each method of the automatic choice.
#include <gmpxx.h>
#include <kronpoly/kronecker.h>

#include <boost/test/unit_test.hpp>
#include <cfenv>

#include "kronecker/zx.h"
#include "support/support.h"
#include "zx/choice.h"
#include "zx/lanes.h"
#include "zx/multimodular.h"
#include "zx/planes.h"
#include "zx/residue_system.h"
#include "zx/schoolbook.h"
#include "zx/uneven.h"
#include "zx/words.h"

using namespace kronpoly::core;
using namespace kronpoly::test;
using kronpoly::kronecker::mul_integer;
using kronpoly::kronecker::sqr_integer;
using kronpoly::kronecker::Variant;

namespace {

using Integers = std::vector<mpz_class>;

mpz_t* array(Integers& f) { return reinterpret_cast<mpz_t*>(f.data()); }
const mpz_t* array(const Integers& f) { return reinterpret_cast<const mpz_t*>(f.data()); }

Integers integer_schoolbook(const Integers& f, const Integers& g) {
  Integers h(product_length(f.size(), g.size()));
  for (size_t i = 0; i < f.size(); ++i) {
    for (size_t j = 0; j < g.size(); ++j) mpz_addmul(array(h)[i + j], array(f)[i], array(g)[j]);
  }
  return h;
}

mpz_class greatest(size_t bits) { return (mpz_class(1) << bits) - 1; }

/// Random, extreme or sparse magnitudes, with equal, alternating or random signs.
Integers hard_integers(size_t length, size_t bits) {
  const Word magnitudes = random_below(4);
  const Word signs = random_below(4);
  Integers f(length);
  for (size_t i = 0; i < length; ++i) {
    for (size_t limb = 0; limb <= bits / 64; ++limb) f[i] = (f[i] << 64) + random_word();
    f[i] &= greatest(bits);
    if (magnitudes == 0) f[i] = greatest(bits);
    if (magnitudes == 1) f[i] = greatest(random_between(0, bits)) + random_below(2);
    if (magnitudes == 2) f[i] = random_below(2) == 0 ? greatest(bits) : mpz_class(random_below(2));
    if ((signs == 2 ? i : signs == 3 ? random_word() : signs) % 2 != 0) f[i] = -f[i];
  }
  return f;
}

/// Operands and a product for the methods that have no public name.
struct Borrowed {
  explicit Borrowed(const Integers& f) {
    for (const mpz_class& c : f) {
      coefficients.push_back({c.get_mpz_t()->_mp_d, c.get_mpz_t()->_mp_size});
      bits = std::max(bits, mpz_sizeinbase(c.get_mpz_t(), 2));
    }
  }
  operator IntegerPolynomial() const { return {coefficients.data(), coefficients.size(), bits}; }

  std::vector<Integer> coefficients;
  size_t bits = 1;
};

struct Collector final : IntegerSink {
  explicit Collector(size_t count) : h(count, 77) {}
  void write(const IntegerBlock& block) const override {
    for (size_t i = 0; i < block.count; ++i) {
      mpz_ptr to = h.at(block.first + i).get_mpz_t();
      const SignedWord size = std::abs(block.signed_size(i));
      block.copy_limbs(i, mpz_limbs_write(to, size + 1), static_cast<size_t>(size));
      to->_mp_size = static_cast<int>(block.signed_size(i));
    }
  }
  mutable Integers h;
};

void check_unnamed_methods(const Integers& f, const Integers& g, Integers expected) {
  if (expected.empty()) return;
  if (random_below(3) == 0)
    expected.resize(random_between(std::max(f.size(), g.size()), expected.size()));
  const Borrowed a(f);
  const Borrowed other(g);
  const Borrowed& b = &f == &g ? a : other;
  const auto gives_product = [&](auto method) {
    const Collector collector(expected.size());
    method(collector, expected.size(), a, b);
    return collector.h == expected;
  };
  BOOST_REQUIRE(gives_product(mul_by_schoolbook));
  // By name, this variant may take the lanes instead.
  BOOST_REQUIRE(gives_product(
      [](const auto&... product) { mul_by_substitution(Variant::four_point, product...); }));
  const NarrowLimbs narrow{random_between(0, a.bits / 64 + 1), random_between(0, b.bits / 64 + 1)};
  BOOST_REQUIRE(gives_product([&](const auto&... product) { mul_split(product..., narrow); }));
  for_each_instruction_set([&] {
    if (primes_suffice(a, b)) BOOST_REQUIRE(gives_product(mul_by_primes));
    if (plane_kernels().multiply != nullptr && planes_suffice(a, b)) {
      BOOST_REQUIRE(gives_product(plane_kernels().multiply));
    }
    if (word_kernels().multiply != nullptr && doubles_suffice(a, b)) {
      BOOST_REQUIRE(gives_product(word_kernels().multiply));
    }
    if (const InstructionSet set = active_instruction_set.get(); estimating_basis(set, a, b)) {
      BOOST_REQUIRE(
          gives_product([&](const auto&... product) { mul_with_estimates(product..., set); }));
    }
    const auto on_lanes = integer_lane_kernels().multiply;
    if (const auto format = integer_lane_format(a, b); format && on_lanes != nullptr) {
      BOOST_REQUIRE(gives_product([&](const auto&... product) { on_lanes(product..., *format); }));
    }
  });
}

void check(const Integers& f, const Integers& g) {
  const Integers expected = integer_schoolbook(f, g);
  BOOST_TEST_CONTEXT("lengths " << f.size() << " " << g.size() << ", bits " << Borrowed(f).bits
                                << " " << Borrowed(g).bits) {
    for (int number = 0; number <= static_cast<int>(Variant::four_point); ++number) {
      const Variant variant{number};
      Integers h(expected.size(), -5);
      if (&f == &g) {
        sqr_integer(array(h), array(f), f.size(), variant);
      } else {
        mul_integer(array(h), array(f), f.size(), array(g), g.size(), variant);
      }
      BOOST_REQUIRE_MESSAGE(h == expected, name(variant));
    }
    check_unnamed_methods(f, g, expected);
  }
}

/// Products whose middle coefficients reach the bound, with each sign and with alternating signs.
void check_extremes(size_t length, size_t f_bits, size_t g_bits) {
  Integers f(length, greatest(f_bits));
  Integers g(length + 2, greatest(g_bits));
  check(f, g);
  check(f, Integers(g.size(), -g[0]));
  for (size_t i = 1; i < f.size(); i += 2) f[i] = -f[i];
  for (size_t i = 1; i < g.size(); i += 2) g[i] = -g[i];
  check(f, g);
}

/// For operands that repeat one coefficient each, so that long products are known by counting their
/// terms. The signs are first left as they are, and then made to alternate.
template <class Method>
void check_constants(Integers f, Integers g, Method method) {
  Integers expected(f.size() + g.size() - 1, f[0] * g[0]);
  for (size_t k = 0; k < expected.size(); ++k) {
    expected[k] *= std::min({k + 1, f.size(), g.size(), expected.size() - k});
  }
  for (int round = 0; round < 2; ++round) {
    const Collector collector(expected.size());
    method(collector, expected.size(), Borrowed(f), Borrowed(g));
    BOOST_REQUIRE(collector.h == expected);
    for (Integers* x : {&f, &g, &expected}) {
      for (size_t i = 1; i < x->size(); i += 2) (*x)[i] = -(*x)[i];
    }
  }
}

/// Checks `mul_with_estimates` at each width after which it takes other primes, or gives up.
void check_last_widths(size_t shorter, size_t longer) {
  const InstructionSet set = active_instruction_set.get();
  const auto multiply = [&](const auto&... product) { mul_with_estimates(product..., set); };
  const auto cost = [&](size_t bits) {
    const auto basis =
        estimating_basis(set, {nullptr, shorter, bits / 2}, {nullptr, longer, bits - bits / 2});
    return basis ? basis->cost : 0;
  };
  BOOST_REQUIRE_EQUAL(cost(64) != 0, word_kernels().join != nullptr);
  for (size_t bits = 2; cost(bits) != 0; ++bits) {
    if (cost(bits) == cost(bits + 1)) continue;
    BOOST_TEST_INFO_SCOPE("lengths " << shorter << " " << longer << ", bits " << bits);
    const Integers f(shorter, greatest(bits / 2));
    check_constants(f, Integers(longer, greatest(bits - bits / 2)), multiply);
    check_constants(f, Integers(longer, -greatest(bits - bits / 2)), multiply);
    if (shorter * longer > 200000) continue;
    const Integers a = hard_integers(shorter, bits / 2 - 1);
    const Integers b = hard_integers(longer, bits - bits / 2);
    const Collector collector(shorter + longer - 1);
    if (!estimating_basis(set, Borrowed(a), Borrowed(b))) continue;
    multiply(collector, collector.h.size(), Borrowed(a), Borrowed(b));
    BOOST_REQUIRE(collector.h == integer_schoolbook(a, b));
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(integer_polynomials)

BOOST_AUTO_TEST_CASE(the_example_of_the_paper) {
  const Integers f = {274, 610, 887, 621};
  const Integers g = {553, 298, 424, 790};
  BOOST_CHECK(integer_schoolbook(f, g) ==
              Integers({151522, 418982, 788467, 1082839, 1043046, 964034, 490590}));
  check(f, g);
}

BOOST_AUTO_TEST_CASE(all_small_lengths) {
  for (size_t round = 0; round < rounds(12); ++round) {
    const size_t widest = round % 3 == 0 ? 4 : round % 3 == 1 ? 70 : 300;
    for (size_t lengths = 0; lengths < 100; ++lengths) {
      const Integers f = hard_integers(lengths / 10, random_between(1, widest));
      check(f, hard_integers(lengths % 10, random_between(1, widest)));
      if (lengths % 10 == 0) check(f, f);
    }
  }
}

BOOST_AUTO_TEST_CASE(extremes_at_every_slot_width) {
  for (size_t bits = 2; bits <= std::clamp<size_t>(rounds(530), 140, 1100); ++bits) {
    check_extremes(size_t{1} << bits % 3, bits / 2, bits - bits / 2);
    check_extremes(4, bits - 1, 1);
  }
}

BOOST_AUTO_TEST_CASE(both_sides_of_every_count_of_primes) {
  for (size_t primes = 1; primes <= most_system_primes; ++primes) {
    if (primes > rounds(most_system_primes) && primes != most_system_primes) continue;
    // Eight terms add three bits.
    const size_t bits = primes * system_prime_bits - 2 - 3;
    check_extremes(8, bits / 2, bits - bits / 2);
    check_extremes(8, bits - 1, 1);
    check_extremes(8, bits, 1);
  }
}

BOOST_AUTO_TEST_CASE(long_and_lopsided_operands) {
  for (size_t round = 0; round < rounds(12); ++round) {
    const Integers f = hard_integers(random_between(20, 200), random_between(1, 200));
    check(f, hard_integers(random_between(20, 300), random_between(1, 200)));
    check(f, f);
  }
  check(hard_integers(random_between(2100, 3100), 40), hard_integers(110, 20));
  for (const size_t bits : {48, 49, 50, 59, 60, 62, 63}) check_extremes(64, bits, bits);
  check(hard_integers(3, 100), hard_integers(1000, 9));
  check(hard_integers(100, 1500), hard_integers(100, 1500));
  check(hard_integers(5, 60000), hard_integers(4, 70000));
}

BOOST_AUTO_TEST_CASE(the_greatest_balanced_digits_in_the_longest_sums) {
  // The digits are 2^43 and -2^43 by turns, so that their differences are the greatest too.
  const auto extreme = [](size_t digits) {
    mpz_class c = 0;
    for (size_t j = 0; j < digits; ++j)
      c = (c << real_digit_bits) + greatest(43) * (j % 2 == 0 ? 1 : -1);
    return c;
  };
  for (const size_t digits : {1, 2, 3, 4, 8, 16, 35}) {
    const size_t bits = digits * real_digit_bits - 1;
    const Integers f(most_plane_terms / most_plane_pairs(bits, bits), extreme(digits));
    check(f, f);
    check(f, Integers(f.size() + 5, -f[0]));
  }
  check(Integers(3, extreme(most_real_digits - 2)), Integers(5, 1));
}

BOOST_AUTO_TEST_CASE(the_greatest_digits_at_the_last_length_of_each_lane_format) {
  // Every digit below the top one is -R/2, or R/2 - 1.
  const auto extreme = [](size_t digits, unsigned bits, bool lowest) {
    mpz_class c = greatest(bits - 3);
    for (size_t j = 1; j < digits; ++j) c = (c << bits) + greatest(bits - 1) + (lowest ? 1 : 0);
    return lowest ? mpz_class(-c) : c;
  };
  for (unsigned bits = 25; bits <= widest_quad_digit; ++bits) {
    for (const auto& [f_digits, g_digits] : {std::pair(2, 2), {8, 8}, {7, 1}, {13, 4}}) {
      const auto fits = [&, bits, a = f_digits, b = g_digits](size_t length) {
        const auto format =
            integer_lane_format({nullptr, length, a * bits - 2}, {nullptr, length, b * bits - 2});
        return format && format->digit_bits >= bits;
      };
      size_t length = 1;
      while (fits(length + 1)) ++length;
      if (length > rounds(300)) continue;
      for (const bool lowest : {false, true}) {
        Integers f(length, extreme(f_digits, bits, lowest));
        const Integers g(length, extreme(g_digits, bits, true));
        check(f, g);
        for (size_t i = 1; i < length; i += 2) f[i] = extreme(f_digits, bits, !lowest);
        check(f, g);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_greatest_terms_in_the_longest_sums_of_doubles) {
  check_extremes(9, 53, 49);
  check_extremes(9, 51, 51);
  for_each_instruction_set([] {
    if (word_kernels().multiply == nullptr) return;
    // The last two make terms whose rounding drops nearly half a unit.
    const mpz_class half = mpz_class(1) << 50;
    const Integers f(1024, greatest(51));
    for (const mpz_class& c : Integers{greatest(51), -greatest(51), half - 1, half + 1}) {
      check_constants(f, Integers(f.size(), c), word_kernels().multiply);
    }
  });
}

BOOST_AUTO_TEST_CASE(the_widest_operands_of_each_basis_with_the_complex_transform) {
  for_each_instruction_set([] {
    check_last_widths(1, 1);
    check_last_widths(30, 33);
    check_last_widths(60, 3000);
    check_last_widths(1024, 1024);
    check_last_widths(random_between(2, 600), random_between(600, 5000));
    check_last_widths(rounds(9000) + 1, rounds(9000) + 1);
  });
}

BOOST_AUTO_TEST_CASE(any_rounding_mode) {
  for (const int mode : {FE_UPWARD, FE_TOWARDZERO, FE_TONEAREST}) {
    std::fesetround(mode);
    for (const size_t bits : {12, 40, 300}) check(hard_integers(20, bits), hard_integers(30, bits));
    BOOST_CHECK_EQUAL(std::fegetround(), mode);
  }
}

BOOST_AUTO_TEST_CASE(wide_coefficients_and_zeros_are_split_off) {
  const auto split_of = [](const Integers& f, const Integers& g) {
    check(f, g);
    const Borrowed a(f);
    const Borrowed b(g);
    return fastest_split(a, b, fastest_integer_method(a, b).time);
  };
  const Integers narrow(200, 12345);
  Integers spiked = narrow;
  spiked[7] = -greatest(20000);
  Integers monomial(200);
  monomial.back() = greatest(300);
  BOOST_CHECK(!split_of(narrow, narrow));
  BOOST_CHECK_EQUAL(split_of(spiked, narrow).value().f, 1);
  BOOST_CHECK_EQUAL(split_of(spiked, spiked).value().g, 1);
  BOOST_CHECK_EQUAL(split_of(narrow, monomial).value().g, 0);
}

BOOST_AUTO_TEST_CASE(the_output_may_overlap_the_operands) {
  for (size_t shift = 0; shift < 12; ++shift) {
    Integers all = hard_integers(24, 90);
    const Integers expected = integer_schoolbook({&all[4], &all[7]}, {&all[6], &all[12]});
    mul_integer(array(all) + shift, array(all) + 4, 3, array(all) + 6, 6);
    BOOST_CHECK(Integers(&all[shift], &all[shift + 8]) == expected);
  }
}

BOOST_AUTO_TEST_CASE(bad_arguments_throw) {
  Integers f = {1};
  const auto square = [&](size_t length, Variant variant) {
    return [&, length, variant] { sqr_integer(array(f), array(f), length, variant); };
  };
  BOOST_CHECK(
      mentions(error_of<std::invalid_argument>(square(1, Variant::cube_roots)), "cube_roots"));
  BOOST_CHECK(!error_of<std::invalid_argument>(square(1, Variant{-1})).empty());
  BOOST_CHECK(!error_of<std::length_error>(square(SIZE_MAX, Variant::automatic)).empty());
}

BOOST_AUTO_TEST_SUITE_END()
