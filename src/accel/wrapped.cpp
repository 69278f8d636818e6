// The front for a static NTL. The linker's --wrap sends calls of a symbol to __wrap_symbol, and
// keeps NTL's own routine within reach as __real_symbol, which a second definition would not.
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

const Routines& routines() {
  static const Routines* const chosen = kronpoly_accel_attach(&own);
  return *chosen;
}

}  // namespace

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  extern "C" KRONPOLY_API void __wrap_##symbol parameters { routines().at##symbol arguments; }
#include "accel/functions.inc"

}  // namespace kronpoly::accel
