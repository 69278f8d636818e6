// How sums of products modulo x^n - 1 are put off and found. These decide only speed and memory.
#pragma once

#include <algorithm>
#include <cstddef>

namespace kronpoly::core::cyclic_tuning {

/// A sum keeps the operands of at most so many products alive, and then multiplies them out. That
/// costs one more inverse transform, which is little beside even the least of these counts.
constexpr std::size_t most_pending(std::size_t period) {
  return std::clamp<std::size_t>((std::size_t{1} << 24) / period, 16, 256);
}

/// An operand keeps at most so many transforms of different kinds.
inline constexpr std::size_t most_spectra = 4;

/// From this length of the shorter operands, a sum of products is cheaper through transforms.
inline constexpr std::size_t least_summed_terms = 24;

/// Splitting x^n - 1 pays once the product passes n by this fraction of it, and from this n.
inline constexpr std::size_t split_excess_ratio = 4;
inline constexpr std::size_t least_split = 256;

/// A lone product of residues that need more than one transform is dear enough to split sooner.
inline constexpr unsigned early_split_bits = 20;
inline constexpr std::size_t least_early_split = 64;

}  // namespace kronpoly::core::cyclic_tuning
