// Where the algorithms of src/series and src/factor hand over to each other. The values are
// measured, and decide only speed.
#pragma once

#include "arith/word.h"

namespace kronpoly::core::cutoff {

/// A series is solved in this many blocks. More of them save transforms, but the products of
/// spectra grow with their square.
inline constexpr size_t series_blocks = 4;

/// A short operand allows short blocks. Below this length their calls cost more than their work.
inline constexpr size_t least_series_block = 64;

/// Up to this length, an exponential or a square root is found a coefficient at a time.
inline constexpr size_t series_recurrence_length = 32;

/// So are blocks of an exponential up to this length, by instruction set. That saves two products
/// for each. It has not been timed on IFMA, where those cost least.
inline constexpr size_t series_recurrence_block[3] = {32, 32, 0};

/// Up to this length of the operand, a recurrence gives a result of any length, and powers too.
inline constexpr size_t series_recurrence_reach = 12;

/// Up to this many products, binary powering beats a logarithm and an exponential.
inline constexpr unsigned most_powering_products = 5;

/// From this length, running products go in several chains, which hide each other's latency.
inline constexpr size_t chained_products_length = 32;

/// Up to this length, Horner's rule beats both factorials and halving at shifting a polynomial.
inline constexpr size_t horner_shift_length = 12;

/// Up to this length of the inner polynomial, halving the outer one is the fastest composition.
inline constexpr size_t halved_composition_reach = 8;

/// Up to these lengths, the square root of the length in products of series beats its logarithm in
/// products in two variables.
inline constexpr size_t stepped_composition_length = 400;
inline constexpr size_t stepped_reversion_length = 200;

/// A composition keeps up to this many words of spectra for its way back. More would not fit the
/// scratch memory that a thread retains, and fresh pages cost as much as the transforms.
inline constexpr size_t most_kept_spectrum_words = size_t{1} << 22;

/// From this degree, the structure of a binomial or a cyclotomic polynomial repays its tables.
inline constexpr size_t structured_factoring_degree = 12;

}  // namespace kronpoly::core::cutoff
