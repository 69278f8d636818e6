// What decides only speed over extensions and large moduli, and in division over Z. Lengths count
// coefficients.
#pragma once

#include <cstddef>

namespace kronpoly::core::cutoff {

/// An operand this many times shorter than what was prepared for is multiplied apart.
inline constexpr std::size_t ring_short_ratio = 4;

/// A short divisor still yields this much of a quotient at a time, to spread the cost of the calls.
inline constexpr std::size_t ring_least_block = 32;

/// A monic divisor goes term by term if it has so many below its leader. A few of them may be other
/// than 1 or -1, if the gap below the leader is long enough to spread the cost of their products.
inline constexpr std::size_t ring_sparse_terms = 8;
inline constexpr std::size_t ring_sparse_products = 2;
inline constexpr std::size_t ring_sparse_gap = 16;

/// Wider windows of an exponent save under 3%, and each odd power holds its transforms.
inline constexpr std::size_t ring_widest_window = 4;

/// Euclid goes one step at a time up to this length, and up to this one if it carries a matrix.
inline constexpr std::size_t ring_half_gcd_length = 100;
inline constexpr std::size_t ring_euclid_budget = 16;

/// Points are taken one by one up to this length and so many times the ring's `dot_length`, which
/// stands for how cheap its dot products are. A tree that is already built halves the limit.
inline constexpr std::size_t ring_direct_length = 32;
inline constexpr std::size_t ring_direct_ratio = 6;

/// A tree's transforms take some fifty times the room of its points. Past so many words of points
/// they are found again in each pass.
inline constexpr std::size_t ring_imaged_tree_words = 1 << 17;

/// Under a large p, scalar dot products beat the vector kernels, with their conversions, for an
/// operand up to `length` and a result up to `columns`. By instruction set. They have not been
/// measured against IFMA, which so takes none.
struct Dots {
  std::size_t length;
  std::size_t columns;
};
inline constexpr Dots large_dots[3] = {{16, 64}, {16, 64}, {0, 0}};

/// Their cost grows with the square of the limbs, so the operand has no more than this in all.
inline constexpr std::size_t large_dot_limbs = 96;

/// Over a word p, they win for an operand of up to so many residues.
inline constexpr std::size_t extension_dot_residues = 12;

/// Under a large p, a matrix product goes by the primes once each side has this length.
inline constexpr std::size_t large_matrix_side = 16;

/// Products of elements are unrolled for so many limbs. GMP's loops are as fast on more.
inline constexpr std::size_t most_unrolled_limbs = 12;

/// Up to this degree of an extension, two elements are multiplied by the definition.
inline constexpr std::size_t ring_dot_degree = 32;

/// Up to this degree of an extension, a product by an element is fastest as a matrix.
inline constexpr std::size_t ring_matrix_degree = 64;

/// The rows and columns of one such matrix product: enough to pay for transposing its operands, and
/// few enough for the cache.
inline constexpr std::size_t ring_matrix_rows = 128;
inline constexpr std::size_t ring_batch_length = 64;

/// Over a word p, an operand up to this length multiplies by its matrices, if the other is so many
/// times longer.
inline constexpr std::size_t extension_combined_length = 2;
inline constexpr std::size_t extension_combined_ratio = 8;

/// Below this length of an operand, the multipoint substitution beats shared transforms.
inline constexpr std::size_t extension_transform_length = 6;

/// Under a large p, a product by an operand up to this length costs less than the way to the primes
/// and back; over an extension, up to this many residues in it.
inline constexpr std::size_t large_combined_length = 6;
inline constexpr std::size_t large_extension_combined_residues = 12;

/// From this length of an operand, the products modulo each prime transform.
inline constexpr std::size_t large_transform_length = 32;

/// Products that may wrap have shorter transforms, and share them more. By instruction set.
inline constexpr std::size_t large_wrapped_length[3] = {32, 16, 32};

/// Over Z, a divisor of up to so many terms is subtracted term by term, and so is any within a
/// block of the quotient up to this length.
inline constexpr long integer_sparse_terms = 24;
inline constexpr long integer_division_block = 12;

}  // namespace kronpoly::core::cutoff
