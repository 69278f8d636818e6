#include "binary/product.h"

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "binary/units.h"
#include "mul/product.h"
#include "support/support.h"

#if defined(__linux__)
#include <sys/auxv.h>
#endif

namespace kronpoly::test {
namespace {

using arrays::Method;
using core::CarrylessKernels;
using std::size_t;

const arrays::Modulus two(2);

/// Random words, or all ones, which is the worst for the software unit.
Poly packed_poly(size_t words) {
  Poly f(words, ~Word{0});
  if (random_below(4) != 0) std::generate(f.begin(), f.end(), random_word);
  return f;
}

Poly unpacked(const Poly& bits) {
  Poly f(64 * bits.size());
  for (size_t i = 0; i < f.size(); ++i) f[i] = bits[i / 64] >> i % 64 & 1;
  return f;
}

/// By the number-theoretic transform, which shares no code with the packed products.
Poly slice_by_ntt(const Poly& f, const Poly& g, size_t first, size_t count) {
  Poly h(count);
  core::mul_slice(h, f, g, first, two, Method::ntt);
  return h;
}

/// Checks multiply(h, a, b) on so many vectors of the unit.
template <class Multiply>
void check_packed(const CarrylessKernels& kernels, size_t longer, size_t shorter,
                  Multiply multiply) {
  const Poly a = packed_poly(longer * kernels.width);
  const Poly b = packed_poly(shorter * kernels.width);
  Poly h = packed_poly(a.size() + b.size());
  multiply(h.data(), a, b);
  BOOST_REQUIRE_MESSAGE(unpacked(h) == slice_by_ntt(unpacked(a), unpacked(b), 0, 64 * h.size()),
                        a.size() << " by " << b.size() << " words, width " << kernels.width);
}

void check_slice(const Poly& f, const Poly& g, size_t first, size_t count, Word n) {
  Poly whole = schoolbook(f, g, n);
  whole.resize(first + count);
  Poly h(count, 7);
  core::mul_slice(h, f, g, first, arrays::Modulus(n), Method::automatic);
  BOOST_REQUIRE_MESSAGE(std::equal(h.begin(), h.end(), whole.data() + first),
                        f.size() << " by " << g.size() << " from " << first);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(binary_product)

BOOST_AUTO_TEST_CASE(karatsuba_and_the_transform_on_every_unit) {
  for_each_unit([](const CarrylessKernels& kernels) {
    for (size_t round = 0; round < rounds(60); ++round) {
      const size_t longer = random_between(1, round % 2 == 0 ? 6 : 50);
      const size_t shorter = random_between(1, longer);
      check_packed(kernels, longer, shorter, [&](Word* h, const Poly& a, const Poly& b) {
        Poly work(core::karatsuba_work(a.size(), kernels.width));
        kernels.karatsuba(h, a, b, work.data());
      });
      check_packed(kernels, longer, shorter, [&](Word* h, const Poly& a, const Poly& b) {
        const size_t points = core::transform_points(a.size() + b.size(), kernels.width);
        Poly work = packed_poly(3 * points);
        kernels.transform(h, a, b, points, work.data());
      });
    }
  });
}

BOOST_AUTO_TEST_CASE(long_operands_whole_and_in_pieces) {
  for_each_unit([](const CarrylessKernels& kernels) {
    const auto multiply = [&](Word* h, const Poly& a, const Poly& b) {
      core::mul_packed(h, a, b, kernels);
    };
    check_packed(kernels, 2048 / kernels.width, 2048 / kernels.width, multiply);
    check_packed(kernels, 1064 / kernels.width, 1032 / kernels.width, multiply);
    check_packed(kernels, 6000 / kernels.width, 2048 / kernels.width + 1, multiply);
  });
}

BOOST_AUTO_TEST_CASE(slices_and_squares_match_schoolbook) {
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(600); ++round) {
      const Poly f = hard_poly(random_between(1, round % 3 == 0 ? 20 : 300), 2);
      const Poly other = hard_poly(random_between(1, 200), 2);
      const Poly& g = round % 5 == 0 ? f : other;
      const size_t length = f.size() + g.size() - 1;
      check_slice(f, g, round % 2 == 0 ? 0 : random_below(length),
                  round % 4 == 0 ? length : random_below(length + 9), 2);
    }
  });
}

BOOST_AUTO_TEST_CASE(slices_of_operands_with_low_zeros) {
  for (size_t round = 0; round < rounds(400); ++round) {
    const Word n = round % 2 == 0 ? 2 : 101;
    const auto shifted = [n] {
      Poly f = random_poly(random_between(1, 40), n);
      std::fill_n(f.begin(), random_between(0, f.size()), 0);
      return f;
    };
    const Poly f = shifted();
    const Poly other = shifted();
    check_slice(f, round % 3 == 0 ? f : other, random_below(50), random_below(80), n);
  }
}

#if defined(__AARCH64EL__) && defined(__linux__)
BOOST_AUTO_TEST_CASE(pmull_is_used_where_the_processor_has_it) {
  const bool present = (getauxval(AT_HWCAP) & HWCAP_PMULL) != 0;
  BOOST_TEST((core::best_carryless(arrays::InstructionSet::neon).unit ==
              (present ? core::CarrylessUnit::pmull : core::CarrylessUnit::software)));
}
#endif

BOOST_AUTO_TEST_CASE(the_cap_and_a_forced_method_are_obeyed) {
  BOOST_TEST((core::best_carryless(arrays::InstructionSet::portable).unit ==
              core::CarrylessUnit::software));
  BOOST_TEST(core::multiplies_packed_bits(Method::automatic, two));
  BOOST_TEST(!core::multiplies_packed_bits(Method::automatic, arrays::Modulus(4)));
  for (const Method method : {Method::kronecker, Method::basecase, Method::ntt}) {
    BOOST_TEST(!core::multiplies_packed_bits(method, two));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
