// What transforms cost and how they are cut to fit the caches. These decide only speed.
#pragma once

#include <cstddef>

namespace kronpoly::core::transform_tuning {

/// The time of one prime's part in a product, with its share of the Chinese remainders, in
/// hundredths of a tight wide prime's on the same instruction set. Zero where there is no such
/// field.
struct PrimeCosts {
  unsigned tight;
  unsigned roomy;
};

/// By instruction set, from products of 1,000 to 30,000 coefficients. They are fixed: on AVX2, a
/// Zen 3 and a Zen 5 agree on these ratios to within 15%.
inline constexpr PrimeCosts wide_costs[3] = {{100, 100}, {100, 92}, {100, 90}};
inline constexpr PrimeCosts narrow_costs[3] = {{0, 0}, {55, 49}, {69, 62}};
/// A low-weight prime, on AVX2.
inline constexpr unsigned low_weight_cost = 86;
/// In the same units: the complex transform; joining its estimates to the primes; and taking
/// pairs of coefficients apart.
inline constexpr unsigned complex_costs[3] = {0, 44, 55};
inline constexpr unsigned estimate_cost = 4;
inline constexpr unsigned unpairing_cost = 3;
/// A prime's butterflies hide its traffic with main memory, but the complex ones are too quick for
/// that. So from this many points, the complex transform costs more. IFMA's has not been timed.
inline constexpr std::size_t uncached_complex_points = std::size_t{1} << 20;
inline constexpr unsigned uncached_complex_costs[3] = {0, 56, 55};
/// Whether the algorithms that share transforms, such as division, may use the complex one. That
/// has been timed only on AVX2.
inline constexpr bool shares_complex_spectra[3] = {false, true, false};
/// The complex transform is not tried on longer sums, since each product in a sum adds to its
/// error.
inline constexpr std::size_t most_complex_products = 1024;
/// From this length of the shorter operand, the norms of both may be measured in order to save a
/// prime. That has been timed only on AVX2.
inline constexpr std::size_t least_measured_terms[3] = {~std::size_t{0}, 128, ~std::size_t{0}};
/// They are measured if random residues would save one part in this many, which is more than the
/// measuring takes.
inline constexpr std::size_t measuring_ratio = 16;
/// So is an operand whose coefficients seem to be this many bits below the modulus.
inline constexpr unsigned small_operand_bits = 4;
/// Random residues fit a pair in a narrow prime only if the bound is at most three times its 2^14.
inline constexpr double greatest_measured_pair = 3 << 14;
/// Starting a prime's transform takes as long as this many of its points.
inline constexpr std::size_t points_for_start = 24;

/// How many moduli a thread keeps tables for, and the points that take a few times as long as
/// building the tables of one.
inline constexpr std::size_t native_bases = 16;
inline constexpr std::size_t points_for_native_basis = std::size_t{1} << 17;

/// From this many points, a second thread saves more time than it takes to start.
inline constexpr std::size_t threaded_points = std::size_t{1} << 14;

/// Up to this length, a shorter transform saves less than it costs to start a second product for
/// the coefficients that would wrap around.
inline constexpr std::size_t longest_untrimmed = 128;

/// Two blocks of this many words, and their twiddles, fit a level-1 cache.
inline constexpr std::size_t block_words = 2048;
/// Two subtrees of this many words fit a level-2 cache.
inline constexpr std::size_t subtree_words = std::size_t{1} << 15;
/// More would cut a strip into too many pieces.
inline constexpr unsigned most_outer_levels = 6;
/// From this many words in the spectrum of one prime, a product outgrows a level-3 cache.
inline constexpr std::size_t uncached_words = std::size_t{1} << 19;

/// The most levels in a pass past the level-2 cache, for vectors of so many words. With four, a
/// pass that overflows the registers loses more than it saves in traffic.
constexpr unsigned widest_pass(std::size_t vector_words) { return vector_words == 4 ? 2 : 3; }
/// The words that a strip takes from each subtree. All of it fits a level-2 cache, but with four
/// lanes it pays more to keep each piece long.
constexpr std::size_t strip_piece(std::size_t vector_words, unsigned outer_levels) {
  return vector_words == 4 ? 4096 : subtree_words >> outer_levels;
}
/// These keep the same place in two subtrees, or two spectra, out of the same cache set. The
/// first is a whole number of values, which take up to 16 words.
inline constexpr std::size_t subtree_gap = 528;
inline constexpr std::size_t spectrum_gap = 72;

/// The twiddles that a prime keeps in each direction. Past that, making them costs less than
/// fetching them.
inline constexpr unsigned cached_twiddle_bits = 13;
/// Twiddles are made for up to this many leaves at once, which spreads the cost of starting.
inline constexpr std::size_t generated_leaves = 2048;

}  // namespace kronpoly::core::transform_tuning
