// What decides the speed of products modulo 2. Measured on a Zen 5, and fixed.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// What multiplies without carries. The constants follow it rather than the instruction set.
/// PMULL does what PCLMUL does, and borrows its constants.
enum class CarrylessUnit { software, pclmul, vpclmul_256, vpclmul_512, pmull };

struct CarrylessTuning {
  /// Below this the schoolbook's lanes are fuller, and it has no sums to store.
  size_t karatsuba_from_words;
  /// Nanoseconds: Karatsuba's method on n words takes the first times n^1.585, and a product by a
  /// transform of n points the second times n log n.
  double karatsuba_time;
  double transform_time;
};

constexpr CarrylessTuning carryless_tuning(CarrylessUnit unit) {
  constexpr CarrylessTuning by_unit[] = {
      {4, 14, 14}, {16, 1.9, 1.9}, {24, 1.05, 1}, {48, 0.7, 0.7}, {16, 1.9, 1.9}};
  return by_unit[static_cast<size_t>(unit)];
}

/// By instruction set: from this many terms in all, packing beats the base case.
inline constexpr size_t packed_from_terms[3] = {64, 400, 1000};

/// Under this many words in the shorter operand no transform pays, so nothing is estimated.
inline constexpr size_t least_additive_transform_words = 256;

/// Nanoseconds to pack or unpack a coefficient, and to start a product.
inline constexpr double bit_packing_time = 0.1;
inline constexpr double packed_call_time = 30;

}  // namespace kronpoly::core
