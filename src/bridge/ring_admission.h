// Whether a call should make the tables of a ring of rings.h, which cost more than a short call.
#pragma once

#include "bridge/bridge.h"

namespace kronpoly::bridge {

/// Whether this thread keeps a ring with these lowest words of p and of its defining polynomial.
KRONPOLY_API bool may_have_ring(Word p, Word defining);

/// Counts so many products of coefficients that missed the cache, and tells whether to make a ring.
KRONPOLY_API bool affords_ring(size_t products);

}  // namespace kronpoly::bridge
