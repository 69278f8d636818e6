// The front for a static NTL. The linker's --wrap sends calls of a symbol to __wrap_symbol, and
// keeps NTL's own routine within reach as __real_symbol, which a second definition would not.
#include <atomic>

#include "accel/front.h"

namespace kronpoly::accel {

#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds)        \
  Result real_##name##_##Poly(KRONPOLY_PARAMETERS(Poly, kinds)) __asm__( \
      "__real_" KRONPOLY_SYMBOL_##name##_##Poly);
#include "ntl/operations.def"

namespace {

std::atomic<Routine> chosen[symbol_count];

/// No thread waits for another, which may be gone after `fork`. Each that comes early connects.
[[gnu::cold, gnu::noinline]] Routine connect(size_t index) {
  Routine routines[] = {
#define KRONPOLY_ACCELERATED(Poly, name, ...) reinterpret_cast<Routine>(real_##name##_##Poly),
#include "ntl/operations.def"
  };
  kronpoly_accel_connect(symbols, routines, symbol_count);
  for (size_t i = 0; i < symbol_count; ++i) chosen[i].store(routines[i], std::memory_order_release);
  return routines[index];
}

Routine routine(size_t index, const void* /*return_address*/) {
  const Routine known = chosen[index].load(std::memory_order_acquire);
  return known != nullptr ? known : connect(index);
}

}  // namespace

#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds) \
  KRONPOLY_ENTRANCE("__wrap_", routine, name##_##Poly, Result, Poly, kinds)
#include "ntl/operations.def"

}  // namespace kronpoly::accel
