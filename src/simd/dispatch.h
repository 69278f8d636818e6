// The run-time choice of instruction set, and the tables of kernels that it selects among.
#pragma once

#include <kronpoly/arrays.h>

#include "simd/setting.h"
#include "simd/tier.h"

// The kernels take the low half of a word for the first of its two.
#if defined(__aarch64__) && defined(__AARCH64EL__)
#define KRONPOLY_HAS_NEON_KERNELS
#endif

namespace kronpoly::core {

using arrays::InstructionSet;
using arrays::Word;

/// Whether both the processor and the operating system support the kernels. On x86 only.
bool avx2_usable();
bool avx512_usable();

/// Whether the processor multiplies without carries. On ARM only, where NEON itself is always
/// there.
bool pmull_usable();

InstructionSet instruction_set_from_environment();
inline Setting<InstructionSet, instruction_set_from_environment> active_instruction_set;

}  // namespace kronpoly::core

/// Declares `name_table` in each instruction set's namespace, for a kernel source to define, and
/// `name(instruction_set)`, which returns one of them: by default the active one.
#if defined(__x86_64__)
#define KRONPOLY_KERNEL_TABLE(Table, name)                                              \
  namespace portable {                                                                  \
  extern const Table name##_table;                                                      \
  }                                                                                     \
  namespace avx2 {                                                                      \
  extern const Table name##_table;                                                      \
  }                                                                                     \
  namespace avx512 {                                                                    \
  extern const Table name##_table;                                                      \
  }                                                                                     \
  inline const Table& name(InstructionSet which = active_instruction_set.get()) {       \
    if (which == InstructionSet::avx512) return avx512::name##_table;                   \
    return which == InstructionSet::avx2 ? avx2::name##_table : portable::name##_table; \
  }
#elif defined(KRONPOLY_HAS_NEON_KERNELS)
#define KRONPOLY_KERNEL_TABLE(Table, name)                                              \
  namespace portable {                                                                  \
  extern const Table name##_table;                                                      \
  }                                                                                     \
  namespace neon {                                                                      \
  extern const Table name##_table;                                                      \
  }                                                                                     \
  inline const Table& name(InstructionSet which = active_instruction_set.get()) {       \
    return which == InstructionSet::neon ? neon::name##_table : portable::name##_table; \
  }
#else
#define KRONPOLY_KERNEL_TABLE(Table, name)                                           \
  namespace portable {                                                               \
  extern const Table name##_table;                                                   \
  }                                                                                  \
  inline const Table& name(InstructionSet /*only*/ = active_instruction_set.get()) { \
    return portable::name##_table;                                                   \
  }
#endif
