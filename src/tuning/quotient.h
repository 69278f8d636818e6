// The fixed constants of powers and compositions modulo a polynomial f over a word modulus.
#pragma once

#include <cstddef>

namespace kronpoly::core::cutoff {

/// Wider windows of an exponent would save under a hundredth of the products, and double the table.
inline constexpr std::size_t widest_window = 6;

/// Products by a base this many times shorter than f are nearly free, and those by its powers are
/// not, so its exponent is read one bit at a time.
inline constexpr std::size_t short_base_ratio = 32;

/// A table of powers is planned for this many compositions when the caller gives only its length.
inline constexpr std::size_t assumed_compositions = 8;

/// A table of powers gains too little beyond this many words, unless it needs more to reach the
/// square root of the length of the outer polynomial.
inline constexpr std::size_t roomy_table_words = std::size_t{1} << 22;

/// With fewer giant steps to a reduction, plain Horner steps are as cheap.
inline constexpr std::size_t least_giant_steps = 3;

/// The cost of a block of the outer polynomial over that of a baby step. In transforms, a block
/// takes 3 and about 1 for its share of the reductions, and a baby step takes 7.
inline constexpr double block_to_baby_step = 4.0 / 7;

}  // namespace kronpoly::core::cutoff
