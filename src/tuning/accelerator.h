// Where the adapter and the accelerator change course, and what they keep between calls.
#pragma once

#include <cstddef>

#include "simd/tier.h"

namespace kronpoly::core::accelerator_tuning {

/// The bounds on each of a thread's caches: its entries, and the words of their polynomials. What
/// is prepared for a polynomial takes up to about 40 times its words.
inline constexpr std::size_t most_cached_entries = 8;
inline constexpr std::size_t most_cached_size = std::size_t{1} << 18;

/// Preparing a ring costs about 256 products of its coefficients. It is done once in 16 times as
/// many that have missed the cache. Operands of n coefficients in all count as n^2 / 4.
inline constexpr std::size_t products_per_new_ring = 16 * 256;

// ---- Drivers

/// Under a large modulus or over an extension, NTL finds minimal polynomials as fast below this
/// degree.
inline constexpr long least_minimal_degree = 8;

/// A table of powers is made no larger than suits so many compositions.
inline constexpr long most_table_uses = 8;

/// A composition modulo a polynomial of degree n costs about so many times sqrt(n) squares.
inline constexpr long squarings_per_composition_root = 3;

/// The distinct-degree step takes one gcd for so many intervals of degrees.
inline constexpr std::size_t intervals_per_gcd = 4;

// ---- Moduli of one word

/// Preparing a modulus of up to this length costs several products by it, so for single products it
/// is done once in so many misses of the cache.
inline constexpr std::size_t longest_short_modulus = 33;
inline constexpr std::size_t misses_per_short_entry = 97;

/// Up to this degree, a single product modulo a monic f gains nothing from what is prepared.
inline constexpr long most_unprepared_degree = 7;

/// Operands of a lower degree, and fewer points, are left to NTL: it has less to set up.
inline constexpr long least_degree = 2;
inline constexpr long least_dividend_degree = 3;
inline constexpr long least_points = 4;

/// A linear divisor gains on a quotient of more coefficients than this.
inline constexpr long least_linear_steps = 16;

/// Where we cannot write a result of zz_pX in place, NTL takes a step or two of long division over
/// this many coefficients in less time than we need to begin.
inline constexpr long most_short_steps = 2;
inline constexpr long most_short_step_length = 32;

/// Euclid's algorithm on operands with at most so many terms in twelve may end in a few steps.
/// Below this degree NTL then takes just those, where we start a half-gcd.
inline constexpr long thin_word_twelfths = 1;
inline constexpr long least_thin_euclid_degree = 1200;

/// The least degree of a polynomial that is composed modulo a linear one.
inline constexpr long least_linear_composition = 3;

/// A half-gcd has six results to hand back, which a few short steps do not pay for.
inline constexpr long least_half_gcd_reduction = 6;

/// Taking the distinct-degree step whole begins with a proof that its operands are as NTL's manual
/// asks. Below this degree that costs more than is saved.
inline constexpr long least_factored_degree = 4;

/// Finding what has been prepared for f reads all of f, and preparing it costs a few products. A
/// quotient that is this many times shorter than f is found as fast without.
inline constexpr long degree_per_prepared_quotient = 16;

// ---- Large moduli, extensions and Z

/// Wider moduli have too many primes, and extensions of them too large a matrix.
inline constexpr long most_modulus_limbs = 24;
inline constexpr long most_large_extension_degree = 64;

/// NTL shares a call among its pool of threads from about so many words in an operand.
inline constexpr long pooled_words = 4000;

/// Until both have been timed, one thread of ours is taken to match so many of NTL's.
inline constexpr double usual_gain = 6;

/// The slower side is timed again after so many times its own time, which bounds the loss.
inline constexpr double time_per_trial = 24;

/// How many functions and sizes a thread keeps times for.
inline constexpr std::size_t refereed_sizes = 127;

/// The least calls that beat NTL, for all that packing costs.
struct LeastCall {
  long product_length;
  long divisor_degree;  ///< for a long quotient; any other needs twice this
  long gcd_degree;
};

/// By instruction set.
inline constexpr LeastCall least_word_extension_call[3] = {{3, 3, 3}, {3, 3, 2}, {3, 3, 3}};
inline constexpr LeastCall least_large_extension_call[3] = {{7, 3, 4}, {3, 3, 2}, {7, 3, 4}};

/// Without vectors, NTL's primes of 60 bits are faster than ours.
inline constexpr long never = 1L << 50;
inline constexpr LeastCall least_large_call[3] = {{never, never, never}, {9, 14, 3}, {7, 6, 5}};

/// Also the residues in a product over an extension, and the products in a long division.
inline constexpr long least_extension_residues[3] = {14, 6, 14};
inline constexpr long least_division_terms = 30;

/// Over an extension whose elements have more words than this, a product needs this length.
inline constexpr long most_narrow_element_words = 96;
inline constexpr long least_wide_element_product = 13;

/// A modulus of more limbs than this, by instruction set, is wide. Products need this length under
/// it, and a thin divisor this degree.
inline constexpr long most_narrow_limbs[3] = {12, 12, most_modulus_limbs};
inline constexpr long least_wide_product = 17;
inline constexpr long least_wide_extension_product = 11;
inline constexpr long least_wide_thin_divisor = 32;

/// An operand is thin if it uses at most so many twelfths of its words. NTL is then faster while an
/// operand is shorter than this, and in a product until it transforms.
inline constexpr long thin_twelfths = 3;
inline constexpr long thin_wide_twelfths = 7;
inline constexpr long least_thin_length = 100;
inline constexpr long least_thin_product = 200;

/// The terms of a product over Z that pay for its conversions. Narrow ones sum in two words.
inline constexpr long narrow_term_bits = 120;
inline constexpr long least_narrow_terms = 16;
inline constexpr long least_wide_terms = 64;

}  // namespace kronpoly::core::accelerator_tuning
