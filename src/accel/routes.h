// Which way NTL 11 would take through a call on zz_pX or ZZ_pX. That decides two things that a
// program can observe: how far past a result NTL writes zeros before it normalises (the `extent`),
// and whether it transforms. The accelerator's test holds all of this to the NTL at hand.
#pragma once

#include "ntl/calls.h"

namespace kronpoly::accel {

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
  if constexpr (core::is_big<Poly>) {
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
Division division_route(const Poly& a, const Poly& b) {
  return division_route<Poly>(deg(a), deg(b));
}

template <class Poly>
Division division_route(const Poly& a, const core::ModulusOf<Poly>& F) {
  if (F.UseFFT == 0 || deg(a) - F.n <= crossovers<Poly>().prepared_division) {
    return Division::classical;
  }
  return deg(a) <= 2 * F.n - 2 ? Division::one_step : Division::in_blocks;
}

/// The length of `a` modulo X^period - 1.
template <class Poly>
long folded_length(const Poly& a, long period, const arrays::Modulus& modulus) {
  for (long length = period; length > 0; --length) {
    core::Word sum = 0;
    for (long i = length - 1; i <= deg(a); i += period) {
      sum = modulus.add(sum, core::word_of(a.rep[i]));
    }
    if (sum != 0) return length;
  }
  return 0;
}

/// For a divisor of degree n. On Newton's route, NTL starts the remainder from the folded dividend.
template <class Poly>
long remainder_extent(Division route, const Poly& a, long n, const arrays::Modulus& modulus) {
  if (route != Division::newton) return route == Division::in_blocks ? 0 : n;
  return std::min(n, folded_length(a, 1L << NTL::NextPowerOfTwo(n), modulus));
}

/// Whether the leading coefficients, which are words, multiply to zero. NTL's route then depends on
/// the degree of the product.
template <class Poly>
bool loses_degree(const Poly& a, const Poly& b, const arrays::Modulus& modulus) {
  return modulus.mul(core::word_of(a.rep[deg(a)]), core::word_of(b.rep[deg(b)])) == 0;
}

}  // namespace kronpoly::accel
