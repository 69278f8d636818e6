// The static fronts of commits d09173b and b214983 are part of the programs that were linked with
// them. They hand the engine a bare array of routines, in an order that is written down here.
#include <atomic>
#include <iterator>
#include <new>

#include "accel/connection.h"

namespace kronpoly::accel {
namespace {

// clang-format off
#define PRODUCTS(P) mul_##P, sqr_##P, mul_low_##P, sqr_low_##P
#define METHODS karatsuba_mul_ZZX, karatsuba_sqr_ZZX, fermat_mul_ZZX, fermat_sqr_ZZX, \
  multimodular_mul_ZZX, multimodular_sqr_ZZX
#define DIVISION(P) div_rem_##P, quotient_##P, remainder_##P
#define PREPARED(P) prepared_div_rem_##P, prepared_quotient_##P, prepared_remainder_##P, \
  prepared_mul_##P, prepared_sqr_##P
#define POINTS(P) evaluate_##P, interpolate_##P, from_roots_##P
#define COMPOSITION(P) compose_##P, compose_by_powers_##P
#define EXTENSION(P) DIVISION(P), mul_mod_##P, sqr_mod_##P, gcd_##P, PREPARED(P), power_##P, \
  power_of_x_##P, COMPOSITION(P)
#define RESIDUES_TO_POWERS(P) PRODUCTS(P), DIVISION(P), invert_series_##P, gcd_##P, xgcd_##P, \
  resultant_##P, half_gcd_##P, half_gcd_in_place_##P, invert_mod_##P, mul_mod_##P, sqr_mod_##P, \
  POINTS(P), PREPARED(P), mul_by_fixed_##P, mul_transposed_##P, power_##P, power_of_x_##P

constexpr Index first_order[] = {
  PRODUCTS(zz_pX), PRODUCTS(zz_pEX), PRODUCTS(ZZX), METHODS, DIVISION(zz_pX), invert_series_zz_pX,
  gcd_zz_pX, xgcd_zz_pX, mul_mod_zz_pX, sqr_mod_zz_pX, POINTS(zz_pX), PREPARED(zz_pX),
  mul_by_fixed_zz_pX, mul_transposed_zz_pX, power_zz_pX, power_of_x_zz_pX, COMPOSITION(zz_pX),
  compose_by_matrix_zz_pX, project_powers_zz_pX,
};

/// In this array, the routines come after a null pointer.
constexpr Index second_order[] = {
  PRODUCTS(zz_pEX), PRODUCTS(ZZX), METHODS,
  RESIDUES_TO_POWERS(ZZ_pX), COMPOSITION(ZZ_pX), compose_by_matrix_ZZ_pX, project_powers_ZZ_pX,
  power_of_x_plus_a_ZZ_pX, build_matrix_ZZ_pX, distinct_degrees_ZZ_pX,
  DIVISION(ZZX), mul_mod_ZZX, sqr_mod_ZZX, EXTENSION(zz_pEX), mul_ZZ_pEX, sqr_ZZ_pEX, EXTENSION(ZZ_pEX),
  RESIDUES_TO_POWERS(zz_pX), COMPOSITION(zz_pX), compose_by_matrix_zz_pX, project_powers_zz_pX,
  distinct_degrees_zz_pX,
};
// clang-format on

/// The array to call in place of `own`. It lasts, and the list of all keeps it within reach.
template <size_t count>
const Routine* connect(const Routine* own, size_t first, const Index (&order)[count]) {
  struct Answer {
    Routine routines[count + 1];
    const Answer* older;
  };
  static std::atomic<const Answer*> newest;
  auto* answer = new (std::nothrow) Answer();
  if (answer == nullptr) return own;
  answer->older = newest.exchange(answer);
  const char* names[count];
  for (size_t i = 0; i < count; ++i) {
    names[i] = symbols[order[i]];
    answer->routines[first + i] = own[first + i];
  }
  kronpoly_accel_connect(names, answer->routines + first, count);
  return answer->routines;
}

}  // namespace

extern "C" KRONPOLY_API const Routine* kronpoly_accel_attach(const Routine* own) noexcept {
  return own[0] != nullptr ? connect(own, 0, first_order) : connect(own, 1, second_order);
}

}  // namespace kronpoly::accel
