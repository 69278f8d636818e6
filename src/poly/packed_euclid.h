// Euclid's steps modulo 2, on packed bits.
#pragma once

#include "poly/kernels.h"

namespace kronpoly::core {

/// As `EuclidKernels::run` modulo 2, where a step is a shift and an exclusive or.
void run_packed_euclid(EuclidState& state);

}  // namespace kronpoly::core
