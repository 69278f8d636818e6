// Storing the part of a vector that falls in a slice. For kernel sources only.
#pragma once

#include "arith/span.h"
#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// `h` holds the places from `first` on, and the first `size` lanes of `x` those from `index` on.
/// Copies the places that are in both, of which there must be at least one.
KRONPOLY_INLINE inline void store_slice(Span h, size_t first, size_t index, size_t size, Words x) {
  const size_t count = std::min(size, first + h.size() - index);
  if (__builtin_expect(index >= first, 1)) return store_at_most(&h[index - first], x, count);
  Word lanes[2 * lane_count] = {};
  store(lanes, x);
  store_first(h.data(), load(lanes + (first - index)), count - (first - index));
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
