// The steps of a substitution with one point to each lane. integer/quads.h explains the integers.
//
// The lanes hold the values at X, 1/X, -X and -1/X. A variant without the reciprocals or without
// the negatives repeats its own points in their lanes.
#pragma once

#include "arith/modulus.h"
#include "integer/quads.h"
#include "kronecker/word_points.h"

namespace kronpoly::core {

/// Up to here a remainder's sign shows in a word.
inline constexpr Word greatest_lane_modulus = Word{1} << 63;

/// Of 63-bit residues in the standard substitution, with as many terms as the lanes take.
inline constexpr unsigned greatest_lane_spacing = 140;

struct LaneFormat {
  WordPoints points;
  unsigned digit_bits;
};

/// Null on the instruction sets that do not have four lanes.
struct LaneKernels {
  /// Fills `digits`, an even number of quads. Needs every coefficient below X^2.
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

/// floor(x / d) by one product, for x < 2^55 and 1 <= d <= greatest_lane_spacing: the reciprocal is
/// too great by at most 1 in 2^63, which moves x / d by less than 1 / d.
class SmallDivisor {
 public:
  constexpr SmallDivisor() = default;
  explicit constexpr SmallDivisor(unsigned d) : reciprocal_((Word{1} << 63) / d + 1) {}
  [[nodiscard]] constexpr size_t divide(size_t x) const {
    return high_word(Wide{2 * x} * reciprocal_);
  }

 private:
  Word reciprocal_ = 0;
};

/// For each small number, its divisor, and itself: a load spreads it over the lanes at no cost.
struct SmallNumbers {
  SmallDivisor divisors[greatest_lane_spacing + 1];
  Word values[greatest_lane_spacing + 1];
};
extern const SmallNumbers small_numbers;

}  // namespace kronpoly::core
