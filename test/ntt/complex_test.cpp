// The premises and the conclusion of the proof in complex.h, against long doubles and integers.
#include "ntt/complex.h"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <cstring>

#include "ntt/plan.h"
#include "support/support.h"

using namespace kronpoly::core;
using namespace kronpoly::test;

namespace {

double as_double(Word bits) {
  double real = 0;
  std::memcpy(&real, &bits, sizeof real);
  return real;
}

/// The greatest error of a heap under node `index` of each lane's `level`, in units of 2^-53.
long double heap_error(const Word* heap, size_t lanes, Direction direction, unsigned level,
                       size_t index, unsigned levels) {
  long double worst = 0;
  for (size_t node = 1; node < size_t{1} << levels; ++node) {
    const unsigned depth = bit_length(node) - 1;
    for (size_t lane = 0; lane < lanes; ++lane) {
      size_t bits = ((((2 * lanes + lane) << level) + index - 1) << depth) + node;
      long double angle = 0;
      for (long double part = std::acos(0.0L); bits != 0; bits /= 2, part /= 2) {
        if (bits % 2 != 0) angle += direction == forward_roots ? part : -part;
      }
      const Word* root = heap + 2 * lanes * node + lane;
      worst = std::max(worst, std::hypot(as_double(root[0]) - std::cos(angle),
                                         as_double(root[lanes]) - std::sin(angle)));
    }
  }
  return worst * 0x1p53L;
}

/// Of the greatest magnitude, with signs that are constant, alternate in blocks, or are random.
Poly extreme_poly(size_t length, Word n) {
  const size_t block = random_below(3) == 0 ? length : random_between(1, 64);
  const bool at_random = random_below(3) == 0;
  Poly f(length);
  for (size_t i = 0; i < length; ++i) {
    f[i] = (at_random ? random_below(2) : i / block % 2) == 0 ? n / 2 : n - n / 2;
  }
  return f;
}

/// Measures a sample of the coefficients in units of 1/16 of the bound on their error.
void check_error(const Basis& basis, size_t length, Word n) {
  const Modulus modulus(n);
  const Plan plan({&basis, 1}, 2 * length, &modulus);
  const Poly f = extreme_poly(length, n);
  const Poly g = extreme_poly(length, n);
  const Word half = n / 2;
  const long double square = static_cast<long double>(half) * half;
  const long double bound = square * length * complex_error(bit_length(plan.length()) - 4, 1, n);
  const auto scale = static_cast<double>(16 / bound);
  Poly h(2 * length - 1);
  plan.convolve(
      {Destination::Form::estimates, {h.data()}, 0, h.size(), &modulus, 0, nullptr, scale}, f, g);
  for (size_t round = 0; round < 50; ++round) {
    const size_t k = round == 0 ? length - 1 : random_below(h.size());
    SignedWord signs = 0;
    for (size_t i = excess(k + 1, length); i <= std::min(k, length - 1); ++i) {
      signs += f[i] == g[k - i] ? 1 : -1;
    }
    BOOST_REQUIRE(std::abs(square * signs * scale - static_cast<SignedWord>(h[k])) < 16);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(complex_transform)

BOOST_AUTO_TEST_CASE(roots_are_as_accurate_as_the_proof_needs) {
  for_each_instruction_set([] {
    const TransformKernels& kernels = complex_kernels();
    if (kernels.lanes == 0) return;
    const Prime prime(kernels);
    for (const Direction direction : {forward_roots, inverse_roots}) {
      BOOST_TEST(heap_error(prime.cached[direction].data(), kernels.lanes, direction, 0, 0,
                            prime.cached_depth) < 1);
      constexpr unsigned levels = 8;
      constexpr unsigned level = most_complex_depth - levels;
      Poly heap(kernels.node_words << levels);
      for (const size_t index : {low_mask(level), random_below(Word{1} << level)}) {
        kernels.spread_roots(heap.data(), prime.roots[direction], level, index, levels, {});
        BOOST_TEST(heap_error(heap.data(), kernels.lanes, direction, level, index, levels) < 4);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(coefficients_stay_within_the_bound) {
  for_each_instruction_set([] {
    if (complex_kernels().lanes == 0) return;
    const Basis basis(complex_kernels());
    for (const unsigned bits : {2U, 30U, 52U, 53U, 64U}) {
      for (size_t round = 0; round < rounds(4); ++round) {
        check_error(basis, random_between(64, size_t{256} << round % 4 * 3),
                    random_modulus(bits) | 1);
      }
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
