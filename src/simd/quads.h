// More operations, for the kernels that give each of four lanes an integer of its own. For kernel
// sources only, and only with KRONPOLY_HAS_QUADS. avx2_quads.h has the contracts.
#pragma once

#include "simd/lanes.h"

#if defined(KRONPOLY_TARGET_NEON)
#include "simd/neon_quads.h"
#else
#include "simd/avx2_quads.h"
#endif
