// Where each method takes over. The values are in threshold_table.cpp, which `make tune` measures
// and rewrites. They decide only speed: every method is right at every size.
#pragma once

#include <cstdint>

#include "arith/modulus.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// The threshold of a method that was not the fastest at any size that was timed.
inline constexpr std::uint32_t never = ~std::uint32_t{0};

/// Where each integer product takes over, by the length of the shorter operand.
struct IntegerThresholds {
  size_t digits_from_limbs;  ///< where IFMA beats GMP, with the time to convert the radix
  size_t karatsuba_from_digits;
  size_t ntt_from_digits;
  size_t ntt_from_limbs;
};

/// The base case runs below `kronecker_from`, and the NTT from `ntt_from` on.
struct Ranges {
  std::uint32_t kronecker_from;
  std::uint32_t ntt_from;
};

/// For one instruction set and width of modulus, by the length of two equal operands.
struct WordThresholds {
  Ranges product;
  Ranges square;
  Ranges reused;  ///< one operand's transform serves many products, or a much longer operand
  std::uint32_t native_ntt_from;  ///< of a product whose modulus is a transform prime

  /// Among the substitutions: standard, then `two_point`, then four-point.
  std::uint32_t two_point_from;
  std::uint32_t four_point_from;
  arrays::Method two_point;
};

/// Row i of `by_width` is for residues of up to (i + 1) * width_step bits.
inline constexpr unsigned width_step = 2;

struct Thresholds {
  IntegerThresholds integer;
  WordThresholds by_width[64 / width_step];
};

/// By instruction set. Only the tuner and the tests write to it, while nothing multiplies.
extern Thresholds threshold_table[4];

inline const IntegerThresholds& integer_thresholds() {
  return threshold_table[static_cast<size_t>(active_instruction_set.get())].integer;
}

inline const WordThresholds& word_thresholds(const Modulus& modulus) {
  const auto row = static_cast<size_t>(active_instruction_set.get());
  return threshold_table[row].by_width[excess(residue_bits(modulus), 1) / width_step];
}

}  // namespace kronpoly::core
