// What the instruction sets of different architectures have in common.
#pragma once

#include <kronpoly/arrays.h>

#include <cstddef>

namespace kronpoly::core {

/// This architecture's instruction set with four lanes and no wide product. AVX2 and NEON run the
/// same kernels, with the same primes and bounds.
#if defined(__aarch64__)
inline constexpr auto quad_set = arrays::InstructionSet::neon;
#else
inline constexpr auto quad_set = arrays::InstructionSet::avx2;
#endif

/// An instruction set's index in the tables that have three rows: portable, `quad_set`, IFMA.
constexpr std::size_t tier(arrays::InstructionSet instruction_set) {
  return instruction_set == quad_set ? 1 : static_cast<std::size_t>(instruction_set);
}

}  // namespace kronpoly::core
