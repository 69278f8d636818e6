// The vector kernels of the bivariate substitutions, which move whole rows of residues.
#pragma once

#include <cstddef>

#include "arith/span.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// Row i starts at first + i * step. The step may be negative.
template <class Element>
struct BasicRows {
  Element* first;
  std::ptrdiff_t step;

  BasicRows(Element* start, size_t distance, bool descending = false)
      : first(start), step(static_cast<std::ptrdiff_t>(descending ? -distance : distance)) {}
  [[nodiscard]] Element* operator[](size_t i) const {
    return first + static_cast<std::ptrdiff_t>(i) * step;
  }
};
using Rows = BasicRows<Word>;
using ConstRows = BasicRows<const Word>;

struct RowKernels {
  /// Copies `count` rows of `width` words. No two of them overlap.
  void (*copy)(Rows to, ConstRows from, size_t count, size_t width);

  /// Reads `count` rows of width <= 2 * half out of two sums, in which the upper half of each row
  /// lies on the lower half of the next one (`forward`) or of the one before (`backward`). The rows
  /// of both sums can be read to 2 * half words.
  void (*recover)(Rows to, ConstRows forward, ConstRows backward, size_t count, size_t width,
                  size_t half, Word n);

  /// (a, b) becomes (a + b, a - b), or half of that for an odd n.
  void (*sum_and_difference)(Span a, Word* b, Word n);
  void (*halved_sum_and_difference)(Span a, Word* b, Word n);
};
KRONPOLY_KERNEL_TABLE(RowKernels, row_kernels)

}  // namespace kronpoly::core
