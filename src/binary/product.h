// Products modulo 2, on packed bits.
#pragma once

#include "arith/modulus.h"
#include "binary/kernels.h"

namespace kronpoly::core {

/// Whether `mul_slice` comes here, if `packing_pays`. A method that the program has asked for is
/// obeyed instead.
inline bool multiplies_packed_bits(arrays::Method requested, const Modulus& modulus) {
  return modulus.value() == 2 && requested == arrays::Method::automatic;
}

inline bool packing_pays(size_t shorter, size_t longer) {
  return Wide{shorter} * longer >= packed_from_terms[tier(active_instruction_set.get())];
}

/// `mul_slice` modulo 2, for operands that are not empty and a slice inside the product.
void mul_binary(Span h, View shorter, View longer, size_t first);

/// Rough nanoseconds for a whole product by `mul_binary`.
double estimated_binary_time(size_t f_length, size_t g_length);

/// Rough nanoseconds for Karatsuba's method on so many words, and for `mul_packed` on so many bits.
double karatsuba_time(size_t longer, size_t shorter, const CarrylessKernels& kernels);
double packed_time(size_t a_length, size_t b_length, const CarrylessKernels& kernels);

/// The best unit that the processor has, within an instruction set that it has.
const CarrylessKernels& best_carryless(InstructionSet instruction_set);

/// h = a * b on packed bits, with the lengths that `CarrylessKernels` asks for, and a.size() >=
/// b.size().
void mul_packed(Word* h, View a, View b, const CarrylessKernels& kernels);

}  // namespace kronpoly::core
