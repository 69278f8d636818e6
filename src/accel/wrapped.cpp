// The front for a static NTL. The linker's --wrap sends calls of a symbol to __wrap_symbol, and
// keeps NTL's own routine within reach as __real_symbol, which a second definition would not.
#include <atomic>

#include "accel/routines.h"

namespace kronpoly::accel {

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  extern "C" void __real_##symbol parameters;
#include "accel/functions.inc"

namespace {

constexpr Routines own = {
    nullptr,
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) __real_##symbol,
#include "accel/functions.inc"
};

/// No thread waits for another, which may be gone after `fork`. Each that comes early attaches.
const Routines& routines() {
  static std::atomic<const Routines*> chosen;
  const Routines* known = chosen.load(std::memory_order_acquire);
  if (known != nullptr) return *known;
  known = kronpoly_accel_attach(&own);
  chosen.store(known, std::memory_order_release);
  return *known;
}

}  // namespace

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  extern "C" KRONPOLY_API void __wrap_##symbol parameters { routines().at##symbol arguments; }
#include "accel/functions.inc"

}  // namespace kronpoly::accel
