// The transform over the complex numbers, in doubles, and the proof of how far off it can be.
//
// It gives the leading 41 to 46 bits of each coefficient of a product, for less than a narrow prime
// costs. Small coefficients need nothing more, and primes need to give only the rest of large ones.
// The substitution x^N = i halves its length, by pairing the coefficients as `listed_basis` does.
#pragma once

#include "ntt/kernels.h"
#include "tuning/transforms.h"

namespace kronpoly::core {

/// Stands for the pairing point i of the complex basis.
inline constexpr Word pairing_by_i = ~Word{0};

/// The accuracy of the roots is proved up to this many levels under the lanes.
inline constexpr unsigned most_complex_depth = 27;

/// A complex transform of so many `levels` in all gives each coefficient of a sum of `products`
/// products f g to within this times a bound B on the sum of their |f| |g|, where |.| is the
/// Euclidean norm. B is taken as if every coefficient were n/2; the true sum is at most `share` B.
///
/// Errors are relative, in units of 2^-53. A complex sum is off by 1. A complex product is off by
/// 2: its two plain products are the parts of one complex number, as are its two fused ones. A
/// cached root is off by 1, and one that is made from two others by 4. So a level is off by 4,
/// or 7.
///
/// Forward, a level is a unitary map times the square root of 2. So its errors add up in the
/// Euclidean norm, with 8 for an operand that is cut to 52 bits, which alone is relative to B.
/// With K leaves, by Cauchy and
/// Schwarz, the products of their norms add up to at most K |f| |g|, and each forward transform
/// changes that by its own error. The leaves add a product by a root, and 20 for chains of 14
/// roundings in each of two parts; each further product adds 1. Back, a coefficient is the mean of
/// one term from each leaf, which meets the error of every level once. 6 more cover a division by
/// the product of some primes, and 1 the terms of higher order.
constexpr double complex_error(unsigned levels, size_t products, Word n, double share = 1) {
  const size_t level = levels <= transform_tuning::cached_twiddle_bits ? 4 : 7;
  const double cut = n >> 52 != 0 ? 8 : 0;
  const size_t units = 3 * levels * level + (level - 1) + 20 + (products - 1) + 7;
  return (static_cast<double>(static_cast<SignedWord>(units)) * share + 2 * cut) * 0x1p-53;
}

/// Writes the twiddles of node `index` of each lane's `level`, as in a Subtree.
void write_complex_node(Word* node, const Roots& roots, unsigned level, size_t index, size_t lanes);

}  // namespace kronpoly::core
