// The arithmetic of the conversions to and from residues, with one integer to a lane. Each
// conversion is a matrix product, of digits by weights or of residues by the digits of the
// cofactors. For kernel sources only. columns_words.h has the contracts.
#pragma once

#include "simd/lanes.h"
#include "zx/residue_system.h"

#if defined(KRONPOLY_HAS_QUADS)
#include "zx/columns_doubles.h"
#else
#include "zx/columns_words.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr size_t widest_tile = 4 * lane_count;

/// Calls tile(vectors, first) on tiles that cover `length` integers. The widest have enough sums to
/// hide the latency of the products.
template <class Tile>
KRONPOLY_INLINE inline void for_each_tile(size_t length, Tile tile) {
  size_t first = 0;
  for (; first + 3 * lane_count < length; first += widest_tile) {
    tile(std::integral_constant<size_t, 4>{}, first);
  }
  if (first + lane_count < length) {
    tile(std::integral_constant<size_t, 2>{}, first);
    first += 2 * lane_count;
  }
  if (first < length) tile(std::integral_constant<size_t, 1>{}, first);
}

/// Calls use(v, column) with the sum of rows[j][v] * factors[j], for each vector v.
template <size_t Vectors, class Use>
KRONPOLY_INLINE inline void sum_rows(const Words (*rows)[Vectors], const Word* factors,
                                     size_t count, Use use) {
  // GCC would fill a shorter list by a loop, and then keep the sums in memory.
  Column sums[4] = {{}, {}, {}, {}};
  for (size_t j = 0; j < count; ++j) {
    const auto factor = Column::factor_at(factors + j);
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { sums[v].add(rows[j][v], factor); });
  }
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { use(v, sums[v]); });
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
