// Where the algorithms of src/series, src/factor and src/text hand over to each other. The values
// are measured, and decide only speed.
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

/// The same modulo 2, where the general method runs on packed bits.
inline constexpr size_t structured_binary_degree = 128;

/// For an irreducible g, the factors of g(x^k) have degrees that are multiples of deg g. Trying
/// those in turn beats baby steps and giant steps while k is at most this many times deg g.
inline constexpr size_t most_stride_per_degree = 4;

/// From this length of the result, a series or a polynomial in x^k is worth a copy without its
/// zeros.
inline constexpr size_t deflated_length = 16;

/// Up to this bound, trial division finds a small prime of the modulus sooner than factoring it.
inline constexpr size_t most_trial_divisor = 2048;

/// For each degree of a polynomial, this many values cost as much as its gcd with x^p - x, and as
/// splitting it into linear factors.
inline constexpr size_t values_per_gcd = 16;
inline constexpr size_t values_per_splitting = 100;

/// A table of all values may be much longer than the polynomial only up to this length.
inline constexpr size_t roomy_evaluation_points = size_t{1} << 20;

/// From this length of a polynomial, one product gives all its values sooner than Horner's rule.
inline constexpr size_t chirp_length = 24;

/// A search for one root tries so many points before that product, or in its first batch. It is
/// below the length above.
inline constexpr size_t trial_roots = 16;

/// Up to this many coefficients times repeated roots, dividing by each root in turn beats gcds. Up
/// to a quarter of it, that beats a derivative for the simple roots too.
inline constexpr size_t root_division_terms = 256;

/// Under a prime up to 7, a polynomial of up to this length is simply tried at every unit.
inline constexpr size_t trial_root_length = 256;

/// Shorter sums of vectors spend their time in the calls.
inline constexpr size_t least_fold_width = 256;

/// A test for irreducibility searches at least for the factors up to this degree, and up to the
/// second if the candidate is random. Only one in thirty of those is left by then.
inline constexpr size_t least_search_reach = 4;
inline constexpr size_t random_search_reach = 16;

/// It searches on while its steps cost less than this many products modulo f for each unit of the
/// square root of the degree; and modulo 2, up to the degree over the second number.
inline constexpr double products_per_doubling = 4;
inline constexpr size_t binary_search_ratio = 64;

/// Up to this degree, trial division within a word beats all else modulo 2.
inline constexpr size_t binary_trial_degree = 16;

/// Modulo 2, a gcd costs about five degrees of a search. It follows between these many of them.
inline constexpr size_t least_binary_interval = 8;
inline constexpr size_t most_binary_interval = 64;

/// Modulo 2, arithmetic modulo a sparse polynomial costs as much as modulo a dense one that is this
/// many times shorter.
inline constexpr size_t dense_binary_penalty = 3;

/// Modulo 2, a table of powers and two compositions cost this many squarings for each power.
inline constexpr size_t squarings_per_power = 10;

/// With fewer terms than one in this many places, sorting the terms of a formula beats a product or
/// a pass on all its coefficients.
inline constexpr size_t places_per_sparse_term = 4;

}  // namespace kronpoly::core::cutoff
