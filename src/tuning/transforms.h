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
inline constexpr PrimeCosts wide_costs[3] = {{100, 100}, {100, 88}, {100, 90}};
inline constexpr PrimeCosts narrow_costs[3] = {{0, 0}, {55, 47}, {69, 62}};
/// In the same units: the complex transform; joining its estimates to the primes; and taking
/// pairs of coefficients apart.
inline constexpr unsigned complex_costs[3] = {0, 46, 55};
inline constexpr unsigned estimate_cost = 4;
inline constexpr unsigned unpairing_cost = 3;
/// Whether the algorithms that share transforms, such as division, may use the complex one. That
/// has been timed only on AVX2.
inline constexpr bool shares_complex_spectra[3] = {false, true, false};
/// The complex transform is not tried on longer sums, since each product in a sum adds to its
/// error.
inline constexpr std::size_t most_complex_products = 1024;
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
/// Two subtrees of this many words, or a strip, fit a level-2 cache.
inline constexpr std::size_t subtree_words = std::size_t{1} << 15;
inline constexpr std::size_t strip_words = std::size_t{1} << 15;
/// More would cut a strip into pieces too short for the processor to fetch ahead.
inline constexpr unsigned most_outer_levels = 6;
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
