// The bounds of the lane layout, each met by its worst input.
#include <gmpxx.h>

#include <boost/test/unit_test.hpp>

#include "kronecker/word.h"
#include "support/support.h"

using namespace kronpoly::core;
using namespace kronpoly::test;

namespace {

constexpr Method variants[] = {Method::standard, Method::reciprocal, Method::negated,
                               Method::four_point};

void on_lanes(const std::function<void()>& body) {
  for_each_instruction_set([&] {
    BOOST_REQUIRE((lane_kernels().evaluate == nullptr) == (quad_kernels().multiply == nullptr));
    if (lane_kernels().evaluate != nullptr) body();
  });
}

/// By lane: all least, all greatest, the two in turn, and random.
Poly extreme_digits(size_t count, unsigned bits) {
  const Word half = Word{1} << (bits - 1);
  Poly digits;
  for (size_t i = 0; i < count; ++i) {
    digits.insert(digits.end(),
                  {-half, half - 1, i % 2 == 0 ? -half : half - 1, random_below(2 * half) - half});
  }
  return digits;
}

void check_columns(const Poly& a, const Poly& b) {
  Poly columns(a.size() + b.size(), 1);
  quad_kernels().multiply(columns.data(), a, b);
  std::vector<SignedWide> expected(columns.size());
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = i % quad; j < b.size(); j += quad) {
      expected[i + j - i % quad] += SignedWide{SignedWord(a[i])} * SignedWord(b[j]);
    }
  }
  const auto same = [](Word column, SignedWide sum) { return SignedWord(column) == sum; };
  BOOST_REQUIRE_MESSAGE(std::equal(columns.begin(), columns.end(), expected.begin(), same),
                        "sizes " << a.size() / quad << " " << b.size() / quad);
}

mpz_class integer_in(const Poly& quads, size_t lane, unsigned bits) {
  mpz_class value;
  for (size_t i = quads.size(); i != 0; i -= quad)
    value = (value << bits) + static_cast<long>(quads[i - quad + lane]);
  return value;
}

Poly alternating(size_t length, Word n, size_t parity) {
  Poly f(length);
  for (size_t i = parity; i < length; i += 2) f[i] = n - 1;
  return f;
}

void check_product(Method variant, const Poly& f, const Poly& g, Word n) {
  const Modulus modulus(n);
  Poly expected(f.size() + g.size() - 1);
  if (f.size() * g.size() < 2000) {
    expected = schoolbook(f, g, n);
  } else {
    with_method(Method::basecase, [&] {
      kronpoly::arrays::mul(expected.data(), f.data(), f.size(), g.data(), g.size(), modulus);
    });
  }
  const size_t first = random_below(2) * random_below(expected.size());
  Poly h(first == 0 ? expected.size() : random_between(1, expected.size() - first), n);
  mul_by_substitution(variant, h, f, g, first, modulus);
  BOOST_REQUIRE_MESSAGE(std::equal(h.begin(), h.end(), &expected[first]),
                        name(variant)
                            << ", n " << n << ", lengths " << f.size() << " " << g.size());
}

void check_extremes(Method variant, size_t length, Word n) {
  const Poly maximal(length, n - 1);
  check_product(variant, maximal, maximal, n);
  check_product(variant, maximal, Poly(length + 1, n - 1), n);
  check_product(variant, alternating(length, n, 0), alternating(length, n, 1), n);
  check_product(variant, hard_poly(length, n), hard_poly(length + random_below(3), n), n);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(lane_substitutions)

BOOST_AUTO_TEST_CASE(columns_of_all_small_sizes) {
  on_lanes([] {
    for (size_t size = 1; size <= most_quad_digits(29); ++size) {
      const Poly a = extreme_digits(size, 29);
      check_columns(a, a);
      check_columns(a, extreme_digits(size, 29));
      check_columns(a, extreme_digits(random_between(1, 150), 29));
    }
    // The last part is the shortest just past each power of two, where it takes fewer levels.
    for (const size_t size : {65, 66, 67, 129, 130, 131, 133, 257, 259, 261, 513}) {
      const Poly a = extreme_digits(size, 26);
      check_columns(a, a);
      check_columns(a, extreme_digits(size, 26));
    }
  });
}

BOOST_AUTO_TEST_CASE(the_most_digits_of_each_width_multiply_and_separate) {
  on_lanes([] {
    for (unsigned bits = 26; bits <= widest_quad_digit; ++bits) {
      const size_t size = most_quad_digits(bits);
      const Poly a = extreme_digits(size, bits);
      check_columns(a, a);
      check_columns(a, extreme_digits(size + 5, bits));

      // The greatest sum of two columns in lane 0, and the least in lane 1.
      const Word half = Word{1} << (bits - 1);
      const Poly least(quad * size, -half);
      Poly mixed = least;
      for (size_t i = 1; i < mixed.size(); i += 2) mixed[i] = half - 1;
      Poly windows(quad * (2 * size + 2));
      quad_kernels().multiply(windows.data(), least, mixed);
      lane_kernels().separate(windows, 2 * quad * size, bits);
      for (size_t lane = 0; lane < 2; ++lane) {
        mpz_class rest = 2 * integer_in(least, lane, bits) * integer_in(mixed, lane, bits);
        for (size_t i = lane; i < windows.size(); i += quad, rest >>= bits) {
          BOOST_REQUIRE(windows[i] >> (64 - bits) == mpz_class(rest & low_mask(bits)));
        }
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(every_short_length_at_every_width) {
  on_lanes([] {
    for (unsigned bits = 1; bits <= 64; ++bits) {
      for (size_t length = 2; length <= 2 + rounds(30); ++length)
        check_extremes(variants[(length + bits) % 4], length,
                       bits < 64 ? Word{1} << bits : ~Word{0});
    }
  });
}

BOOST_AUTO_TEST_CASE(both_sides_of_each_step_in_spacing_or_digit_width) {
  on_lanes([] {
    for (size_t round = 0; round < rounds(24); ++round) {
      const Word n = random_modulus(static_cast<unsigned>(random_between(2, 64)));
      const Method variant = round % 2 == 0 ? Method::four_point : variants[random_below(3)];
      const auto format = [&](size_t terms) {
        const Substitution substitution(variant, terms, Modulus(n));
        return std::pair(substitution.spacing(), substitution.storage_size(10000));
      };
      BOOST_REQUIRE(Substitution(variant, 2, Modulus(n)).on_lanes());
      for (size_t length = 2; length < 1100; ++length) {
        if (format(length) == format(length + 1)) continue;
        check_extremes(variant, length, n);
        check_extremes(variant, length + 1, n);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(the_narrowest_and_the_widest_pieces_of_half_a_word) {
  on_lanes([] {
    // Up to 256 terms, these moduli lie on both sides of slots of 37 and of 60 bits.
    for (const unsigned bits : {31, 32, 33, 34, 35, 55, 56, 57, 58, 59}) {
      for (size_t round = 0; round < rounds(12); ++round) {
        const Word power = Word{1} << (bits - round % 2);
        const Word n = round < 4 ? power + round / 2 : random_modulus(bits);
        const Method variant = round % 3 == 2 ? Method::reciprocal : Method::four_point;
        check_extremes(variant, size_t{4} << 2 * random_below(4), n);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_long_operand_goes_in_pieces) {
  on_lanes([] {
    for (size_t round = 0; round < rounds(40); ++round) {
      const Word n = random_modulus(static_cast<unsigned>(random_between(2, 64)));
      check_product(variants[round % 4], hard_poly(random_between(1000, 3000), n),
                    hard_poly(random_between(2, 300), n), n);
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
