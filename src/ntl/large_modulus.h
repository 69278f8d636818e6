// ZZ_pX under a modulus of more than one word, for the adapter and the accelerator.
//
// Each function has the name and the parameters of its entry in accel/functions.inc, over ZZ_p. It
// returns false, or throws, to leave the call to NTL, and has then changed nothing.
#pragma once

#include <NTL/ZZ_pX.h>

namespace kronpoly::core::large_modulus {

/// Stands for a function that NTL always runs itself.
struct LeftToNtl {
  template <class... Argument>
  constexpr bool operator()(const Argument&... /*arguments*/) const {
    return false;
  }
};

inline constexpr LeftToNtl mul, sqr, mul_low, sqr_low;
inline constexpr LeftToNtl div_rem, quotient, remainder, invert_series;
inline constexpr LeftToNtl gcd, xgcd, resultant, half_gcd, half_gcd_in_place, halve, invert_mod;
inline constexpr LeftToNtl mul_mod, sqr_mod, evaluate, interpolate, from_roots;
inline constexpr LeftToNtl prepared_div_rem, prepared_quotient, prepared_remainder;
inline constexpr LeftToNtl prepared_mul, prepared_sqr, mul_by_fixed, mul_transposed;
inline constexpr LeftToNtl power, power_of_x, project_powers;
inline constexpr LeftToNtl compose, compose_by_powers, compose_by_matrix, build_matrix;

}  // namespace kronpoly::core::large_modulus
