#include "simd/dispatch.h"

#if defined(__linux__) || defined(__FreeBSD__)
#include <sys/auxv.h>
#endif

namespace kronpoly::core {

// Every ARM processor that Apple's systems run on has PMULL. On a system that cannot be
// asked, PMULL is not used.
bool pmull_usable() {
#if defined(__APPLE__) || defined(__ARM_FEATURE_AES)
  return true;
#elif defined(__linux__) && defined(HWCAP_PMULL)
  return (getauxval(AT_HWCAP) & HWCAP_PMULL) != 0;
#elif defined(__FreeBSD__)
  unsigned long features = 0;
  return elf_aux_info(AT_HWCAP, &features, sizeof features) == 0 && (features & HWCAP_PMULL) != 0;
#else
  return false;
#endif
}

}  // namespace kronpoly::core
