// Short products in Z[x] by the definition, on vectors. Plane a of an operand is the polynomial of
// its coefficients' digits a, and the product is the sum of the planes' products, with no primes.
#pragma once

#include "zx/residue_system.h"

namespace kronpoly::core {

/// How many planes an operand has.
constexpr size_t plane_count(size_t bits) { return bits / real_digit_bits + 1; }

/// A column sums at most this many products of digits.
inline constexpr size_t most_plane_terms = 256;

struct PlaneKernels {
  /// Writes the `count` lowest coefficients of the product, which has at least so many. Needs
  /// `planes_suffice`. It is null except on AVX2, since portable code has no vectors and IFMA no
  /// signed digits.
  void (*multiply)(const IntegerSink& h, size_t count, const IntegerPolynomial& shorter,
                   const IntegerPolynomial& longer);
};
KRONPOLY_KERNEL_TABLE(PlaneKernels, plane_kernels)

/// The most pairs a < b of planes in a column, with a in both operands and b in either; at least 1.
constexpr size_t most_plane_pairs(size_t f_bits, size_t g_bits) {
  const size_t fewer = plane_count(f_bits < g_bits ? f_bits : g_bits);
  const size_t more = plane_count(f_bits < g_bits ? g_bits : f_bits);
  return more >= 2 * fewer ? fewer : more == 1 ? 1 : more / 2;
}

inline bool planes_suffice(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  return std::min(f.length, g.length) * most_plane_pairs(f.bits, g.bits) <= most_plane_terms;
}

}  // namespace kronpoly::core
