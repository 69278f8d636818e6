// Which calls on points, elements and matrices, and of Euclid's relatives, are taken from NTL.
#pragma once

#include <cstddef>

namespace kronpoly::core::accelerator_tuning {

/// Under a large modulus or over an extension, fewer points and a lower degree leave too few
/// products whose reduction we save.
inline constexpr long least_packed_points = 8;
inline constexpr long least_evaluated_degree = 5;

/// Likewise, the least degree of the longer operand in Euclid's relatives, which gain at once by
/// inverting less often; and the least for a recurrence, a projection or a characteristic
/// polynomial.
inline constexpr long least_cofactor_degree = 2;
inline constexpr long least_recurrence_degree = 6;

/// Under a wide modulus, evaluation needs more points and a resultant a higher degree.
inline constexpr long least_wide_points = 24;
inline constexpr long least_wide_resultant_degree = 12;

/// At thin points, NTL evaluates faster until there are w^2 of them, for coefficients of w words.
/// It interpolates faster until there are this many times fewer.
inline constexpr long thin_interpolation_ratio = 16;

/// A tree counts for so many times its points in a cache, since it holds more for each word than a
/// modulus does.
inline constexpr std::size_t tree_size_ratio = 2;

/// Modulo a word, a list of so many points gets a kept tree when it comes for the second time.
/// Fewer are evaluated with no tree.
inline constexpr std::size_t least_kept_word_points = 128;

/// Products of elements go by the definition up to this degree, and up to these limbs.
inline constexpr long most_element_degree = 6;
inline constexpr std::size_t most_element_limbs = 12;

/// What one such product counts for towards `products_per_new_ring`.
inline constexpr std::size_t products_per_element_miss = 8;

/// A product of matrices is copied to and from our layout, which pays once each side has this
/// length.
inline constexpr long least_matrix_side = 8;

}  // namespace kronpoly::core::accelerator_tuning
