// Which method serves a fixed list of points. These decide only speed.
#pragma once

#include <cstddef>

namespace kronpoly::core::point_tuning {

/// Up to this many terms or points, Horner's rule on vectors beats any product.
inline constexpr std::size_t most_direct_terms = 16;

/// From so many points, which must be at least 2, the method for a geometric progression beats the
/// tree.
inline constexpr std::size_t least_geometric = 16;

/// The method for an arithmetic one saves on the levels of the tree and loses at the leaves, so it
/// needs the points of this many leaves.
inline constexpr std::size_t least_arithmetic_leaves = 4;

}  // namespace kronpoly::core::point_tuning
