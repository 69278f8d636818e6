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

inline constexpr LeftToNtl xgcd, resultant, half_gcd, half_gcd_in_place, invert_mod;
inline constexpr LeftToNtl evaluate, interpolate, from_roots, distinct_degrees;
inline constexpr LeftToNtl mul_transposed, project_powers, compose_by_matrix, build_matrix;

using NTL::ZZ_pX;
using NTL::ZZ_pXModulus;

bool mul(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b);
bool sqr(ZZ_pX& x, const ZZ_pX& a);
bool mul_low(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, long n);
bool sqr_low(ZZ_pX& x, const ZZ_pX& a, long n);

bool div_rem(ZZ_pX& q, ZZ_pX& r, const ZZ_pX& a, const ZZ_pX& b);
bool quotient(ZZ_pX& q, const ZZ_pX& a, const ZZ_pX& b);
bool remainder(ZZ_pX& r, const ZZ_pX& a, const ZZ_pX& b);
bool invert_series(ZZ_pX& x, const ZZ_pX& a, long n);
bool gcd(ZZ_pX& d, const ZZ_pX& a, const ZZ_pX& b);
bool mul_mod(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const ZZ_pX& f);
bool sqr_mod(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& f);

bool prepared_div_rem(ZZ_pX& q, ZZ_pX& r, const ZZ_pX& a, const ZZ_pXModulus& F);
bool prepared_quotient(ZZ_pX& q, const ZZ_pX& a, const ZZ_pXModulus& F);
bool prepared_remainder(ZZ_pX& r, const ZZ_pX& a, const ZZ_pXModulus& F);
bool prepared_mul(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const ZZ_pXModulus& F);
bool prepared_sqr(ZZ_pX& x, const ZZ_pX& a, const ZZ_pXModulus& F);
bool mul_by_fixed(ZZ_pX& x, const ZZ_pX& a, const NTL::ZZ_pXMultiplier& B, const ZZ_pXModulus& F);

bool power(ZZ_pX& x, const ZZ_pX& a, const NTL::ZZ& e, const ZZ_pXModulus& F);
bool power_of_x(ZZ_pX& x, const NTL::ZZ& e, const ZZ_pXModulus& F);
bool power_of_x_plus_a(ZZ_pX& x, const NTL::ZZ_p& a, const NTL::ZZ& e, const ZZ_pXModulus& F);
bool compose(ZZ_pX& x, const ZZ_pX& g, const ZZ_pX& h, const ZZ_pXModulus& F);
bool compose_by_powers(ZZ_pX& x, const ZZ_pX& g, const NTL::ZZ_pXArgument& H,
                       const ZZ_pXModulus& F);

}  // namespace kronpoly::core::large_modulus
