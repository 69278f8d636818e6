// Linked in place of avx512.cpp into the test program that runs on emulated lanes.
#include "simd/dispatch.h"

namespace kronpoly::core {

bool avx512_usable() { return true; }

}  // namespace kronpoly::core
