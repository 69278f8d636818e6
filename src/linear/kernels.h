// The vector kernels under matrix.h, and whose kernels serve a modulus.
#pragma once

#include "linear/matrix.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// Up to this width of residues, a word holds a sum of 16 products.
inline constexpr unsigned single_word_sum_bits = 30;

inline constexpr unsigned most_packed_bits = 61;

/// Whose kernels serve a modulus. AVX2 has no wide product, and loses to scalar code without one.
inline InstructionSet kernel_set(const Modulus& modulus) {
  const InstructionSet active = active_instruction_set.get();
  const bool too_wide = active == quad_set && residue_bits(modulus) > single_word_sum_bits;
  return too_wide ? InstructionSet::portable : active;
}

/// matrix.h has the contracts.
struct MatrixKernels {
  Word (*dot)(const Word* a, const Word* b, size_t count, const Modulus& modulus);
  void (*multiply)(const MatrixSpan& out, const MatrixView& a, const MatrixView& b, bool accumulate,
                   const Modulus& modulus);
  /// The same, for a.columns >= 1 and up to `most_packed_bits`. It first rewrites the operands,
  /// which only a large product repays. Null where no other form is faster.
  decltype(multiply) multiply_packed;
  void (*transpose)(const MatrixSpan& out, const MatrixView& a);
};
KRONPOLY_KERNEL_TABLE(MatrixKernels, matrix_kernels)

}  // namespace kronpoly::core
