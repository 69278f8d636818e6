// What decides the speed of products modulo 2. Measured on a Zen 5, and fixed.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// What multiplies without carries. The constants follow it rather than the instruction set.
/// PMULL does what PCLMUL does, and borrows its constants.
enum class CarrylessUnit { software, pclmul, vpclmul_256, vpclmul_512, pmull };

struct CarrylessTuning {
  /// Below this the schoolbook's lanes are fuller, and it has no sums to store.
  size_t karatsuba_from_words;
  /// Nanoseconds: Karatsuba's method on n words takes the first times n^1.585, and a product by a
  /// transform of n points the second times n log n.
  double karatsuba_time;
  double transform_time;
  /// Up to this many products of words, padding the operands to vectors costs more than it saves.
  size_t most_short_terms;
  /// Euclid's algorithm halves a fall in degree of this many words. Below it, the passes over the
  /// rows cost less than products of matrices.
  size_t halving_from_words;
  /// A product by one word costs as much as this many shifted sums.
  size_t shifts_per_product;
  /// Division goes a word at a time, in quadratic time, while the divisor or the quotient has at
  /// most this many.
  size_t most_word_division_words;
};

inline constexpr CarrylessTuning carryless_tunings[] = {{4, 14, 14, 9, 12, 24, 4},
                                                        {16, 1.9, 1.9, 32, 64, 2, 48},
                                                        {24, 1.05, 1, 32, 96, 2, 64},
                                                        {48, 0.7, 0.7, 48, 128, 2, 64},
                                                        {16, 1.9, 1.9, 32, 64, 2, 48}};

constexpr const CarrylessTuning& carryless_tuning(CarrylessUnit unit) {
  return carryless_tunings[static_cast<size_t>(unit)];
}

/// By instruction set: from this many terms in all, packing beats the base case.
inline constexpr size_t packed_from_terms[3] = {64, 400, 1000};

/// From this many terms in the quotient times the divisor, a division packs its operands.
inline constexpr size_t packed_division_terms = 100;

/// Under this many words in the shorter operand no transform pays, so nothing is estimated.
inline constexpr size_t least_additive_transform_words = 256;

/// An operand of up to this many words multiplies a long one a word at a time, with no padding.
inline constexpr size_t most_row_words = 3;

/// A short divisor still yields this many words of a quotient at a time, to spread the calls.
inline constexpr size_t least_quotient_block_words = 8;

/// For a quotient of up to this many words, looking at the divisor's terms costs more than it
/// saves.
inline constexpr size_t most_unprepared_words = 12;

/// A divisor of more terms is taken as dense without counting further.
inline constexpr size_t most_sparse_binary_terms = 16;

/// A divisor needs no reciprocal if the gap under its leading term lets a quotient as long as
/// itself be read off in this many blocks; or, if it is sparse, in blocks of this many words.
inline constexpr size_t most_gap_blocks = 4;
inline constexpr size_t least_sparse_gap_words = 2;

/// Wider windows of an exponent save little, and each odd power takes memory.
inline constexpr size_t widest_binary_window = 6;

/// Over GF(2^k), an operand of up to the first length goes by rows. If neither is longer than the
/// second, estimates would cost more than they save.
inline constexpr size_t most_row_length = 2;
inline constexpr size_t most_unplanned_length = 16;

/// The times of products over GF(2^k), in nanoseconds. The reduction, which all share, is left out.
struct ExtensionTuning {
  double row_term;           ///< for a product of two words, by rows
  double convolution_ratio;  ///< of Karatsuba's method on elements to that on as many packed words
  double call;               ///< to start a product of words, or to pack two operands
  // For each word of the operands:
  double plane_word;       ///< to form the planes and add up the columns, times an element's words
  double standard_word;    ///< to pack and recover
  double reciprocal_word;  ///< the same
};

inline constexpr ExtensionTuning extension_tunings[] = {{14, 1, 30, 1, 2, 4},
                                                        {0.8, 1.1, 30, 1, 2, 4},
                                                        {0.4, 0.95, 30, 1, 1.3, 3},
                                                        {0.3, 1.1, 30, 1, 1.2, 2.4},
                                                        {0.8, 1.1, 30, 1, 2, 4}};

constexpr const ExtensionTuning& extension_tuning(CarrylessUnit unit) {
  return extension_tunings[static_cast<size_t>(unit)];
}

/// Below this degree, packing each element of more rows than these costs more than it saves.
inline constexpr size_t least_packed_extension_degree = 7;
inline constexpr size_t most_thin_rows = 32;

/// Reductions on vectors take quadratic time, which other methods beat above this degree.
inline constexpr size_t most_packed_extension_degree = 8192;

/// A table of squares modulo f over GF(2^k) costs about five squares, and beats division up to this
/// degree of f. Small fields have faster products, and a larger table leaves the cache.
inline constexpr size_t least_tabled_squares = 6;
constexpr size_t most_tabled_degree(size_t k) { return k < 32 ? 16 * k : 512; }

/// Over GF(2^k), Horner's rule on vectors beats a product tree up to so many points or
/// coefficients. Only the tree gains from a small k.
constexpr size_t most_directly_evaluated(size_t k) { return k <= 16 ? 1024 : 2048; }

/// In root finding, a quotient of up to this length comes by long division.
inline constexpr size_t most_long_division_steps = 20;

/// In GF(2^k) up to this k, roots are found fastest by trying every element.
inline constexpr size_t most_searched_degree = 11;

/// Evaluation over GF(2^k) sums this many terms between reductions, which hides their latency.
inline constexpr size_t binary_evaluation_block = 8;

/// What the accelerator leaves to NTL, which has less to set up: divisions over GF2E of fewer
/// products, and gcds and factoring on GF2X of a lower degree.
inline constexpr long least_binary_division_terms = 8;
inline constexpr long least_binary_gcd_degree = 12;
inline constexpr long least_binary_factored_degree = 8;

/// Nanoseconds to pack or unpack a coefficient, and to start a product.
inline constexpr double bit_packing_time = 0.1;
inline constexpr double packed_call_time = 30;

}  // namespace kronpoly::core
