// How matrix products and elimination are cut into blocks. These decide only speed.
#pragma once

#include <cstddef>

namespace kronpoly::core::matrix_tuning {

/// So many packed rows, of a kilobyte each, take about half of a level-2 cache.
inline constexpr std::size_t packed_rows = 264;

/// From this least dimension, a step of Strassen's method saves more in products than its sums
/// cost. The cheaper a product, the later that is: the three are for 16-bit multiply-adds, for one
/// vector product a term, and for anything slower. IFMA has not been timed, and takes no such step.
inline constexpr std::size_t strassen_quarters = 2048;
inline constexpr std::size_t strassen_halves = 512;
inline constexpr std::size_t strassen_words = 256;

/// From this many terms in all, a second thread earns its start.
inline constexpr std::size_t threaded_terms = std::size_t{1} << 22;

/// Elimination takes up to this many columns a pivot at a time, and more by products.
inline constexpr std::size_t narrow_columns = 8;

/// Merging the operations of a panel is extra work, which grows with its width. A narrow panel
/// makes products of few terms, whose reductions cost as much as their sums.
constexpr std::size_t panel_columns(std::size_t width) {
  return narrow_columns * (width < 768 ? width / 48 + 1 : 16);
}

}  // namespace kronpoly::core::matrix_tuning
