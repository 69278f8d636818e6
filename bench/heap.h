// A heap that behaves the same in every cell.
#pragma once

#include <cstdlib>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

namespace kronpoly::bench {

/// The peers allocate in every call. Left alone, glibc makes them pay for fresh pages or not,
/// depending on which cells came before; this gives them the better case throughout.
inline void keep_freed_memory() {
#if defined(__GLIBC__)
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
}

}  // namespace kronpoly::bench
