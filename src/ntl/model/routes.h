// Which way NTL 11 would take through a call. That decides how far past a result it writes zeros
// before it normalises, which is called the extent here, and whether it transforms (primes.h). The
// accelerator's test holds everything in this folder to the NTL at hand.
#pragma once

#include "ntl/storage.h"

namespace kronpoly::interop::model {

enum class Division {
  classical,
  newton,    ///< with an inverse series that is made for the call
  one_step,  ///< with a prepared modulus
  copied,    ///< the results are found apart, and copied when they are normalised
};

/// Above these degrees, NTL leaves its classical algorithms.
struct Crossovers {
  long product;
  long division;
  long prepared_division;
  long half_gcd;
};

inline Crossovers crossovers_of(const zz_pX* /*type*/) {
  using namespace NTL;
  return {NTL_zz_pX_MUL_CROSSOVER, NTL_zz_pX_DIV_CROSSOVER, NTL_zz_pX_MOD_CROSSOVER,
          NTL_zz_pX_HalfGCD_CROSSOVER};
}

inline Crossovers crossovers_of(const ZZ_pX* /*type*/) {
  return {NTL_ZZ_pX_FFT_CROSSOVER, NTL_ZZ_pX_DIV_CROSSOVER, NTL_ZZ_pX_FFT_CROSSOVER,
          NTL_ZZ_pX_HalfGCD_CROSSOVER};
}

/// zz_pX and ZZ_pX. A dividend has the degree m, and a divisor n <= m.
template <class Poly>
struct Residues {
  using Modulus = typename Poly::modulus_type;
  using Multiplier = typename Poly::multiplier_type;

  /// Whether classical division in place leaves, above the remainder, the quotient times the
  /// divisor's leading coefficient.
  static constexpr bool leaves_steps = std::is_same_v<Poly, zz_pX>;

  static Crossovers crossovers() { return crossovers_of(static_cast<const Poly*>(nullptr)); }

  static Division division(long m, long n) {
    if (std::min(n, m - n) <= crossovers().division) return Division::classical;
    return m < 3 * n ? Division::newton : Division::copied;
  }

  static Division division(long m, const Modulus& F) {
    if (F.UseFFT == 0 || m - F.n <= crossovers().prepared_division) return Division::classical;
    return m <= 2 * F.n - 2 ? Division::one_step : Division::copied;
  }

  /// For a quotient that is found alone.
  static long quotient_extent(Division route, long n) {
    return route == Division::one_step ? n - 1 : 0;
  }

  /// If NTL transforms a product modulo F, it writes F.n coefficients whatever the operands are.
  static bool transforms(const Poly& a, const Poly& b, const Modulus& F) {
    return F.UseFFT != 0 && std::min(deg(a), deg(b)) > crossovers().product;
  }

  static bool transforms(const Poly& a, const Multiplier& B, const Modulus& F) {
    return B.UseFFT != 0 && F.UseFFT != 0 && deg(a) > crossovers().prepared_division;
  }

  /// NTL's iteration reserves room and starts from the identity. Its recursion ends in a product of
  /// matrices, unless the first half has done all the work.
  template <class Matrix>
  static void finish_half_gcd(Matrix& M, long reduction) {
    const bool iterates = reduction <= crossovers().half_gcd;
    const long longest = M(1, 1).rep.length();
    writing([&] {
      for (Poly* entry : {&M(0, 0), &M(0, 1), &M(1, 0), &M(1, 1)}) {
        if (iterates) entry->SetMaxLength(reduction);
        if (!iterates && longest > (reduction + 1) / 2) write_zeros_to(*entry, longest);
      }
      if (iterates && IsZero(M(0, 0)) != 0) {
        set(M(0, 0));
        clear(M(0, 0));
      }
    });
  }
};

/// zz_pEX and ZZ_pEX.
template <class Poly>
struct Extension {
  using Modulus = typename Poly::modulus_type;
  using Element = ScalarOf<Poly>;

  static constexpr bool leaves_steps = false;

  static Division division(long m, long n) {
    return std::min(n + 1, m - n) < Element::DivCross() ? Division::classical : Division::copied;
  }

  static Division division(long m, const Modulus& F) {
    if (F.n < Element::ModCross()) return Division::classical;
    return m <= 2 * F.n - 2 ? Division::one_step : Division::copied;
  }

  static long quotient_extent(Division /*route*/, long /*n*/) { return 0; }

  static bool transforms(const Poly& /*a*/, const Poly& /*b*/, const Modulus& /*F*/) {
    return false;
  }
};

/// For a divisor of degree n. On Newton's route, NTL starts the remainder from the dividend modulo
/// X^period - 1.
template <class On>
long remainder_extent(const On& on, Division route, View dividend, long n) {
  if (route != Division::newton) return route == Division::copied ? 0 : n;
  const long period = 1L << NTL::NextPowerOfTwo(n);
  const long length = on.length(dividend);
  if (length == 0) return 0;
  const size_t width = dividend.size() / static_cast<size_t>(length);
  return with_exceptions([&] {
    typename On::Scalar sum;
    typename On::Scalar term;
    long top = std::min(period, length);
    for (; top > 0; --top) {
      for (long i = top - 1; i < length; i += period) {
        on.write(term, dividend.slice(static_cast<size_t>(i) * width, width));
        sum += term;
      }
      if (IsZero(sum) == 0) break;
    }
    return std::min(n, top);
  });
}

/// The columns of the matrix in a NewArgument of `count` powers, for the degrees of h and of the
/// modulus.
inline long table_width(long h_degree, long n, long count) {
  if (h_degree <= 0 || count <= 1) return 1;
  return h_degree <= n / (count - 1) ? std::min(n, h_degree * (count - 1) + 1) : n;
}

}  // namespace kronpoly::interop::model
