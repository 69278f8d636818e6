// Where one algorithm above the product hands over to another. The values are measured, and decide
// only speed: each algorithm is right at every size that a cut-off can give it.
//
// Whether transforms are shared is not decided here, but by the thresholds of the product.
#pragma once

#include "arith/modulus.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// What depends on the cost of a lane's product, and so on the processor and the modulus.
/// `make tune` measures every field but the first.
struct Cutoffs {
  /// The width of the greatest residues that this row is for. Rows end where a transform takes one
  /// more prime, or where the kernels change their sums.
  unsigned most_bits;

  /// Up to this degree, at most `most_table_degree`, a table of the powers of x reduces a product
  /// in one step, where the reciprocal takes two.
  size_t table_degree;

  /// Half-gcd does twice the work of Euclid's kernel but in fast products. It takes over from this
  /// drop in degree, and from this length of a gcd without cofactors.
  size_t halving_drop;
  size_t halving_length;

  /// Up to this many points, a node of a product tree does its work in quadratic time.
  size_t leaf_points;

  /// Evaluation must first build the tree and divide by its root, so it starts later.
  size_t tree_points;

  /// Up to these lengths, an inverse series and a quotient are found
  /// in quadratic time, a vector at a time.
  size_t inverse_length;
  size_t quotient_length;
};

inline constexpr size_t cutoff_rows = 8;

/// By instruction set, with the rows ascending to 64 bits. Only tests and `make tune` write to it.
extern Cutoffs cutoff_table[4][cutoff_rows];

inline const Cutoffs& cutoffs(const Modulus& modulus) {
  const Cutoffs* row = cutoff_table[static_cast<size_t>(active_instruction_set.get())];
  while (residue_bits(modulus) > row->most_bits) ++row;
  return *row;
}

/// The rest are fixed, and `make tune` leaves them alone: they weigh scalar work against the cost
/// of a call, which is much the same on every processor.
namespace cutoff {

/// Up to this length, the scalar recurrence finds a quotient or a series faster than vectors do.
inline constexpr size_t recurrence_length = 24;

/// Up to this length, a quotient comes sooner by the recurrence than by a prepared reciprocal.
inline constexpr size_t unprepared_quotient_length = 3;

/// Blocks of a long quotient are at least this long, so that the calls cost less than the work.
inline constexpr size_t least_quotient_block = 32;

/// Below this degree of a divisor, the recurrence beats blocks for a quotient of any length.
inline constexpr size_t blocked_divisor_degree = 16;

/// A divisor is taken a term at a time if it has at most this many below its leading one, and at
/// most one for so many degrees: each term costs two calls of a vector kernel.
inline constexpr size_t most_sparse_terms = 8;
inline constexpr size_t degree_per_sparse_term = 16;

/// With a shorter gap below its leading term, a sparse divisor's quotient comes a word at a time.
/// That beats a reciprocal only from the second of these degrees.
inline constexpr size_t sparse_block = 16;
inline constexpr size_t serial_sparse_degree = 256;

/// An operand this many times shorter than the one that transforms were prepared for is cheaper
/// without them.
inline constexpr size_t prepared_length_ratio = 4;

/// Up to this many coefficients past a length of transform are found apart, in quadratic time. That
/// costs under half of what the next length would.
inline constexpr size_t most_trimmed = 16;

/// Up to this length, a gcd is over before the vector kernel would have started.
inline constexpr size_t scalar_gcd_length = 16;

/// Euclid's kernel takes a first quotient up to this length, and an eighth of the dividend's more.
/// A division is faster for a longer one.
inline constexpr size_t short_euclid_gap = 8;

/// A test for a prime takes about as long as this many inversions.
inline constexpr size_t inversions_per_prime_test = 64;

/// From this degree, a product by a table fills enough lanes to beat scalar code.
inline constexpr size_t vector_table_degree = 6;

/// From this length, a dot product outlasts the reduction and the sum of its lanes.
inline constexpr size_t vector_dot_length = 32;

/// From so many rows, and so many terms and columns, a matrix product repays packing its operands.
inline constexpr size_t packed_matrix_rows = 4;
inline constexpr size_t packed_matrix_terms = 8;

/// From this length, a composition repays its tables; below it, Horner's rule needs none.
inline constexpr size_t tabulated_composition_length = 5;

/// Up to this length, a composition by halves ends in Horner's rule.
inline constexpr size_t halved_composition_length = 8;

/// A table of powers may be this long however short the ring, since it is still small.
inline constexpr size_t short_ring_powers = 128;

/// At one point: from this length, powers and dot products beat Horner's serial chain.
inline constexpr size_t blocked_horner_length = 24;

/// Fewer points than this leave most lanes empty, and are cheaper one at a time.
inline constexpr size_t vector_points = 4;

/// From this many points, vectors beat scalar code at multiplying out, and at interpolation.
inline constexpr size_t vector_roots = 11;
inline constexpr size_t vector_interpolation_points = 10;

/// A product tree that is built already evaluates faster from this part of `tree_points` on.
inline constexpr size_t built_tree_gain = 4;

/// Without vectors, a leaf of up to so many points interpolates faster by Horner's rule than by a
/// matrix product.
inline constexpr size_t scalar_cofactor_points = 32;

/// A larger product tree keeps no transforms, which would take several times the memory of its
/// products.
inline constexpr size_t most_points_with_spectra = size_t{1} << 18;

/// From this many numbers, their joint inversion goes by vector products.
inline constexpr size_t vector_inversions = 32;

}  // namespace cutoff
}  // namespace kronpoly::core
