// How the two halves of the accelerator meet. A front (preloaded.cpp or wrapped.cpp) receives the
// calls that are meant for NTL, and the engine (engine.cpp) answers them.
//
// They meet by the symbols of NTL's functions, so a front works with the engine of any later
// release, whatever has been added to the table.
#pragma once

#include <kronpoly/detail/export.h>

#include <cstddef>

#include <src/accel/symbols.h>
#include "ntl/table.h"

namespace kronpoly::accel {

using std::size_t;

/// Any function, which is cast back to its own type before it is called.
using Routine = void (*)();

/// The place of each function in this release's table, and its symbol.
enum Index : size_t {
#define KRONPOLY_ACCELERATED(Poly, name, ...) name##_##Poly,
#include "ntl/operations.def"
  symbol_count
};

inline constexpr const char* symbols[] = {
#define KRONPOLY_ACCELERATED(Poly, name, ...) KRONPOLY_SYMBOL_##name##_##Poly,
#include "ntl/operations.def"
};

/// routines[i] is NTL's own function of the symbol names[i]. The engine replaces those that it
/// takes over. Any thread may call this, any number of times.
extern "C" KRONPOLY_API void kronpoly_accel_connect(const char* const* names, Routine* routines,
                                                    size_t count) noexcept;

}  // namespace kronpoly::accel
