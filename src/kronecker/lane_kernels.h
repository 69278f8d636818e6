// The steps of a substitution with one point to each lane. integer/quads.h explains the integers.
//
// The lanes hold the values at X, 1/X, -X and -1/X. A variant without the reciprocals or without
// the negatives repeats its own points in their lanes.
#pragma once

#include "arith/modulus.h"
#include "integer/quads.h"
#include "kronecker/word_points.h"

namespace kronpoly::core {

/// The spacing of 64-bit residues in the standard substitution, with as many terms as the lanes
/// take.
inline constexpr unsigned greatest_lane_spacing = 140;

/// The limit on an operand's length, so that a product has fewer than 2^22 coefficients and 2^26
/// bits.
inline constexpr size_t greatest_lane_length = size_t{1} << 17;

struct LaneFormat {
  WordPoints points;
  unsigned digit_bits;
};

/// The words of work space for `evaluate`: each coefficient twice, and as many zeros as two digits
/// can reach past the end.
constexpr size_t evaluation_work(size_t length) {
  return 2 * length + quad * (widest_quad_digit + 6);
}

/// These are null on the instruction sets that do not have four lanes.
struct LaneKernels {
  /// Fills `digits`, an even number of quads, and spoils `evaluation_work` words after them. Needs
  /// every coefficient below X^2.
  void (*evaluate)(Span digits, View f, LaneFormat format);

  /// As `QuadKernels::multiply`. Lanes that would repeat a product share its work instead.
  void (*multiply)(Word* columns, View a, View b, WordPoints points);

  /// Turns columns into windows, in place: quad i becomes the last 64 bits of the digits 0 to i.
  /// Only the first `count` words are columns; the rest count as zero. `separate` first replaces
  /// the lanes by their sums (0 and 1) and differences (2 and 3) between X and -X.
  void (*carry)(Span windows, size_t count, unsigned digit_bits);
  void (*separate)(Span windows, size_t count, unsigned digit_bits);

  /// h = the coefficients from number `first` on, modulo n, from slots that do not overlap. Reads
  /// windows up to three slots past them.
  void (*read)(Span h, size_t first, const Word* windows, LaneFormat format,
               const Modulus& modulus);

  /// h = the whole product, of two or more coefficients, from slots that overlap. Reads windows up
  /// to the slot after the last of each stream.
  void (*recover)(Span h, const Word* windows, LaneFormat format, const Modulus& modulus);
};
KRONPOLY_KERNEL_TABLE(LaneKernels, lane_kernels)

/// Tables that stand in for divisions, and for moves from a scalar register to all lanes.
///
/// x * reciprocals[d] is x / d with `point` binary places, too great by at most x in the last. For
/// x < 2^26 that changes neither the whole part nor, for a digit's width, the first five places.
struct LaneTables {
  static constexpr unsigned point = 42;
  static constexpr unsigned phases = 32;
  static_assert(phases >= widest_quad_digit);

  Word reciprocals[greatest_lane_spacing + 1];
  Word identity[greatest_lane_spacing];
  /// [d - narrowest_quad_digit][the first five places of x / d] is x modulo d.
  Word remainders[widest_quad_digit - narrowest_quad_digit + 1][phases];

  [[nodiscard]] size_t divide(size_t x, unsigned d) const { return x * reciprocals[d] >> point; }
};
extern const LaneTables lane_tables;

}  // namespace kronpoly::core
