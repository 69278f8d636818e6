// What code that gives each of four lanes a job of its own needs beyond lanes.h. For kernel sources
// only, and only with KRONPOLY_HAS_QUADS. avx2_quads.h has the contracts.
#pragma once

#include "simd/lanes.h"

#if defined(KRONPOLY_TARGET_NEON)
#include "simd/neon_quads.h"
#else
#include "simd/avx2_quads.h"
#endif
