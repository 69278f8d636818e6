// A double in each lane of a vector of words. For kernel sources only, and only where `Words` is a
// vector. Whoever calls such a kernel holds a RoundToNearest.
#pragma once

#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

using Reals = LanesOf<double>;

inline Reals as_reals(Words bits) { return lanes_as<Reals>(bits); }
inline Words as_words(Reals x) { return lanes_as<Words>(x); }
inline Reals broadcast_real(double x) { return x - Reals{}; }

/// c + a * b, with one rounding.
inline Reals add_product(Reals c, Reals a, Reals b) {
#if defined(KRONPOLY_TARGET_AVX512)
  return _mm512_fmadd_pd(a, b, c);
#elif defined(KRONPOLY_HAS_QUADS)
  return mul_add(a, b, c);
#else
  for (std::size_t i = 0; i < lane_count; ++i) c[i] = __builtin_fma(a[i], b[i], c[i]);
  return c;
#endif
}

/// c - a * b, likewise.
inline Reals sub_product(Reals c, Reals a, Reals b) {
#if defined(KRONPOLY_TARGET_AVX512)
  return _mm512_fnmadd_pd(a, b, c);
#elif defined(KRONPOLY_HAS_QUADS)
  return sub_mul(a, b, c);
#else
  return add_product(c, -a, b);
#endif
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
