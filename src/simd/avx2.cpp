#include <cpuid.h>

#include "simd/dispatch.h"

namespace kronpoly::core {
namespace {

/// Not every compiler's builtin knows this one.
bool has_lzcnt() {
  unsigned words[4] = {};
  __get_cpuid(0x80000001, &words[0], &words[1], &words[2], &words[3]);
  return (words[2] & bit_LZCNT) != 0;
}

}  // namespace

// The builtin reports a vector extension only if XCR0 says that the system saves its registers.
bool avx2_usable() {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
         __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") && has_lzcnt();
}

}  // namespace kronpoly::core
