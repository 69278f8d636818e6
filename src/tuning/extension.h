// What decides the speed of products in two variables and over GF(p^n). These are fixed.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// What evaluation and recovery add to each product, in nanoseconds, by instruction set.
struct RowOverhead {
  double per_call;
  double per_row;
  double per_word;
};
inline constexpr RowOverhead row_overheads[3] = {{40, 1.5, 2}, {40, 1.5, 0.7}, {30, 1.5, 0.4}};

/// A product with fewer bits in an operand takes about as long as estimating its variants does.
inline constexpr size_t least_estimated_bivariate_bits = 2500;

/// The estimates are rough, so a variant must take less than this part of the standard one's time.
inline constexpr double bivariate_variant_margin = 0.95;

/// From this length, each product of a substitution is worth a thread.
inline constexpr size_t threaded_bivariate_length = 4096;

/// Up to this degree a matrix reduces a row faster than two products do.
inline constexpr size_t most_reduction_matrix_degree = 160;

/// Up to this degree, vectors along a row are so empty that it pays to transpose the rows.
inline constexpr size_t most_transposed_degree = 7;

/// Past this degree, the table for wide moduli on AVX2 no longer fits a second-level cache.
inline constexpr size_t most_halved_degree = 96;

/// The rows of one matrix product stay in the first cache.
inline constexpr size_t reduction_batch_words = 2048;

/// From this many words, the reduction is worth a second thread.
inline constexpr size_t threaded_reduction_words = size_t{1} << 15;

/// A thread keeps the tables of so many extensions, for programs that go to and fro among a few.
inline constexpr size_t most_recent_extensions = 8;

}  // namespace kronpoly::core
