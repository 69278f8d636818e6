// Where the adapter and the accelerator change course, on zz_pX and on ZZ_pX under a word modulus.
#pragma once

#include <cstddef>

namespace kronpoly::core::accelerator_tuning {

/// Operands of a lower degree, and fewer points, are left to NTL: it has less to set up.
inline constexpr long least_degree = 2;
inline constexpr long least_points = 4;

/// On zz_pX, NTL takes a step or two of long division over this many coefficients in less time than
/// we need to begin.
inline constexpr long most_short_steps = 2;
inline constexpr long most_short_step_length = 32;

/// The least degree of a polynomial that is composed modulo a linear one.
inline constexpr long least_linear_composition = 3;

/// A half-gcd has six results to hand back, which a few short steps do not pay for.
inline constexpr long least_half_gcd_reduction = 6;

/// Taking the distinct-degree step whole begins with a proof that its operands are as NTL's manual
/// asks. Below this degree that costs more than is saved.
inline constexpr long least_factored_degree = 4;

/// Finding what has been prepared for f reads all of f, and preparing it costs a few products. A
/// quotient that is this many times shorter than f is found as fast without.
inline constexpr std::size_t degree_per_prepared_quotient = 16;

}  // namespace kronpoly::core::accelerator_tuning
