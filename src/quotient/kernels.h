// The vector kernel under short_ring.h.
#pragma once

#include "linear/kernels.h"

namespace kronpoly::core {

inline constexpr size_t most_table_degree = 32;

struct RingKernels {
  /// As `ShortRing::mul`. Row i of the table is x^(n + i) modulo f, and runs on to a whole vector.
  void (*mul)(Word* out, View a, View b, const MatrixView& table, const Modulus& modulus);
};
KRONPOLY_KERNEL_TABLE(RingKernels, ring_kernels)

}  // namespace kronpoly::core
