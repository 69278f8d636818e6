// What decides the speed of products in Z[x]. Times are nanoseconds, fitted to a grid of lengths
// and widths on a Zen 5, and fixed. Only their ratios matter.
#pragma once

#include <kronpoly/kronecker/variant.h>

#include "arith/word.h"
#include "simd/tier.h"

namespace kronpoly::core {

/// The time of the schoolbook method on single limbs, for each coefficient of the product and for
/// each term.
struct WordSumTimes {
  double coefficient;
  double term;
};
inline constexpr WordSumTimes zx_two_word_times{4.2, 0.35};
inline constexpr WordSumTimes zx_three_word_times{6.5, 1.7};

/// Its time on longer integers: for each limb of the product, and to start each term.
inline constexpr double zx_written_limb_time = 0.3;
inline constexpr double zx_term_call_time = 7.4;

/// Under this many limbs, a term costs what it does in portable code.
inline constexpr size_t zx_gmp_term_limbs = 32;

/// A schoolbook product that takes less than this has no rival worth an estimate.
inline constexpr double zx_estimates_from_time = 130;

/// The time of the definition in doubles: for a call, a coefficient of the product, and a term.
/// This and the next were fitted on a Zen 3, and scaled as the other times there.
struct DoublesTimes {
  double call;
  double coefficient;
  double term;
  double unrivalled;  ///< no other method ever takes less than this
};
inline constexpr DoublesTimes zx_doubles_times{15, 1.55, 0.1, 300};

/// The time of a product with the complex transform: for a call, a coefficient of the product, and
/// a unit of `PricedBasis::cost`.
struct EstimatingTimes {
  double call;
  double coefficient;
  double cost;
};
inline constexpr EstimatingTimes zx_estimating_times{120, 0.9, 0.053};

/// The time to split off wide coefficients: for each coefficient of the product, and for each zero
/// that is passed over.
inline constexpr double zx_split_coefficient_time = 12;
inline constexpr double zx_skipped_term_time = 1;

/// The time of the method of planes.h: for a call, a digit of the product, and a product of two
/// digits.
struct PlaneTimes {
  double call;
  double digit;
  double term;
};
inline constexpr PlaneTimes zx_plane_times{38, 2.1, 0.107};

/// The time of four-point on lanes: for a call, a coefficient and a limb of the product, a product
/// of two quads, and a quad that Karatsuba's method adds. Fitted on a Zen 3, and scaled as the
/// other times there.
struct LaneTimes {
  double call;
  double coefficient;
  double limb;
  double term;
  double sum;
};
inline constexpr LaneTimes zx_lane_times{50, 5.6, 2.4, 0.19, 1.17};

/// The lanes are not tried with digits of fewer bits, where transforms are faster.
inline constexpr unsigned zx_narrowest_lane_digit = 23;

/// When four-point is asked for, the lanes beat four products of limbs up to so many digits.
inline constexpr size_t zx_most_lane_digits = 1300;

/// The time of a product modulo many primes. All times but the first two are for each prime.
struct PrimeTimes {
  double call;
  double coefficient;
  double prime;
  double residue;
  double limb;       ///< converted, in either direction
  double term;       ///< of a product by the definition
  double butterfly;  ///< for a coefficient and a level of the transform
  size_t lanes;      ///< so many coefficients are converted together
};

/// What a substitution spends beside its integer products.
struct SubstitutionTimes {
  kronecker::Variant variant;  ///< the fastest: IFMA multiplies too fast for a second point to pay
  double call;
  double coefficient;
  double limb;
};

/// A product of integers grows as the square up to `quadratic_limbs`, and then as the power 3/2
/// until the NTT makes it linear.
struct LimbProductTimes {
  double limb_pair;
  double quadratic_limbs;
  double most_pairs_per_limb;
};

struct ZxTuning {
  size_t transform_from;  ///< the length from which one prime's transform beats the definition
  PrimeTimes primes;
  SubstitutionTimes substitution;
  LimbProductTimes limbs;
};

inline constexpr ZxTuning zx_tunings[3] = {
    {36,
     {51, 3.9, 3, 7.8, 0.42, 0.62, 1.67, 1},
     {kronecker::Variant::negated, 26, 13, 2.2},
     {0.56, 20, 220}},
    {48,
     {57, 3.4, 29, 2.1, 0.12, 0.1, 0.42, 4},
     {kronecker::Variant::negated, 19, 13, 3.3},
     {0.42, 30, 90}},
    {60,
     {41, 2.2, 29, 1, 0.053, 0.044, 0.16, 8},
     {kronecker::Variant::standard, 28, 14, 1.3},
     {0.48, 2, 25}},
};

inline const ZxTuning& zx_tuning(arrays::InstructionSet instruction_set) {
  return zx_tunings[tier(instruction_set)];
}

/// Below this many bits in an evaluation, a second point costs more than it saves.
inline constexpr double zx_two_point_from_bits = 1024;

/// From this many limbs in a product, each integer product of a substitution is worth a thread.
inline constexpr size_t zx_threaded_limbs = 2048;

/// A much longer operand is cut into pieces, each transformed at about this length.
constexpr size_t zx_piece_points(size_t shorter) { return shorter < 128 ? 1024 : 8 * shorter; }

}  // namespace kronpoly::core
