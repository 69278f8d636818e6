#include "simd/dispatch.h"

namespace kronpoly::core {

// The builtin reports a vector extension only if XCR0 says that the system saves its registers.
bool avx2_usable() {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
         __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
}

}  // namespace kronpoly::core
