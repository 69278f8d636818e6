// Which way NTL 11 would take through a call on zz_pX or ZZ_pX. That decides two things that a
// program can observe: how far past a result NTL writes zeros before it normalises (the `extent`),
// and whether it transforms. The accelerator's test holds all of this to the NTL at hand.
#pragma once

#include "ntl/calls.h"

namespace kronpoly::core::routes {

/// Above these degrees, NTL leaves its classical algorithms.
struct Crossovers {
  long product;
  long division;
  long prepared_division;
  long half_gcd;
};

template <class Poly>
Crossovers crossovers() {
  using namespace NTL;
  if constexpr (is_big<Poly>) {
    return {NTL_ZZ_pX_FFT_CROSSOVER, NTL_ZZ_pX_DIV_CROSSOVER, NTL_ZZ_pX_FFT_CROSSOVER,
            NTL_ZZ_pX_HalfGCD_CROSSOVER};
  } else {
    return {NTL_zz_pX_MUL_CROSSOVER, NTL_zz_pX_DIV_CROSSOVER, NTL_zz_pX_MOD_CROSSOVER,
            NTL_zz_pX_HalfGCD_CROSSOVER};
  }
}

enum class Division {
  classical,
  newton,    ///< with an inverse series that is made for the call
  one_step,  ///< with a prepared modulus
  in_blocks,
};

/// For a dividend of degree m and a divisor of degree n <= m.
template <class Poly>
Division division_route(long m, long n) {
  if (std::min(n, m - n) <= crossovers<Poly>().division) return Division::classical;
  return m < 3 * n ? Division::newton : Division::in_blocks;
}

template <class Poly>
Division prepared_division_route(long m, const ModulusOf<Poly>& F) {
  if (F.UseFFT == 0 || m - F.n <= crossovers<Poly>().prepared_division) return Division::classical;
  return m <= 2 * F.n - 2 ? Division::one_step : Division::in_blocks;
}

/// The length of `a` modulo X^period - 1.
inline long folded_length(View a, size_t period, const arrays::Modulus& modulus) {
  for (size_t length = period; length > 0; --length) {
    Word sum = 0;
    for (size_t i = length - 1; i < a.size(); i += period) sum = modulus.add(sum, a[i]);
    if (sum != 0) return static_cast<long>(length);
  }
  return 0;
}

/// For a divisor of degree n. On Newton's route, NTL starts the remainder from the folded dividend.
inline long remainder_extent(Division route, View a, long n, const arrays::Modulus& modulus) {
  if (route != Division::newton) return route == Division::in_blocks ? 0 : n;
  return std::min(n, folded_length(a, size_t{1} << NTL::NextPowerOfTwo(n), modulus));
}

template <class Poly>
bool transforms_product(const Poly& a, const Poly& b, const ModulusOf<Poly>& F) {
  return F.UseFFT != 0 && std::min(deg(a), deg(b)) > crossovers<Poly>().product;
}

template <class Poly>
bool transforms_fixed_product(const Poly& a, const MultiplierOf<Poly>& B,
                              const ModulusOf<Poly>& F) {
  return B.UseFFT != 0 && F.UseFFT != 0 && deg(a) > crossovers<Poly>().prepared_division;
}

/// Whether the leading coefficients, which are words, multiply to zero. NTL's route then depends on
/// the degree of the product.
template <class Poly>
bool loses_degree(const Poly& a, const Poly& b, const arrays::Modulus& modulus) {
  return modulus.mul(word_of(a.rep[deg(a)]), word_of(b.rep[deg(b)])) == 0;
}

}  // namespace kronpoly::core::routes
