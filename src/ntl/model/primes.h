// NTL finds the primes of its transforms and of its matrix products when it first needs them, and
// draws on its random stream to do so. So a call that is taken over must leave the same primes
// found as NTL's routine would have.
//
// Each struct below has a function for every operation of the table on its type. That function has
// the operation's name and parameters, and says what NTL's routine would search for.
#pragma once

#include "ntl/model/routes.h"

namespace kronpoly::interop::model {

enum class Transforms { never, perhaps, surely };

inline Transforms surely_if(bool condition) {
  return condition ? Transforms::surely : Transforms::never;
}
inline Transforms perhaps_if(bool condition) {
  return condition ? Transforms::perhaps : Transforms::never;
}

class Search {
 public:
  /// NTL keeps a matrix by its residues modulo primes only if both sides are this long.
  static constexpr long least_multimodular_side = 16;

  /// For transforms under the current ZZ_p modulus or, over Z, for integers of `bits` bits.
  Search(Transforms when, long bits = 0) : transforms_(when), bits_(bits) {}

  /// Also for a ZZ_pXNewArgument of `count` powers of h modulo f.
  Search(long count, const ZZ_pX& h, const ZZ_pX& f, Transforms when = Transforms::never)
      : transforms_(when), least_side_(std::min(count, table_width(deg(h), deg(f), count))) {}

  /// For a ZZ_pXNewArgument of up to so many rows, which NTL may or may not build.
  static Search perhaps_table(long rows) {
    Search search(Transforms::never);
    search.may_tabulate_ = rows >= least_multimodular_side;
    return search;
  }

  /// Whether NTL may or may not find new primes. It then gets the call, and the next one is ours.
  [[nodiscard]] bool is_open() const {
    return (transforms_ == Transforms::perhaps && !has_primes()) ||
           (may_tabulate_ && !NTL::ZZ_pInfo->MatPrime_crt_helper_info.built());
  }

  /// Finds the primes that NTL would surely have found.
  void carry_out() const {
    if (transforms_ == Transforms::surely || least_side_ != 0) find_primes();
  }

 private:
  [[nodiscard]] bool has_primes() const;
  void find_primes() const;

  Transforms transforms_;
  long bits_ = 0;
  long least_side_ = 0;
  bool may_tabulate_ = false;
};

/// For an operation that searches for nothing. A modulus that transforms has found the primes as it
/// was built.
inline constexpr auto no_search = [](const auto&...) { return Transforms::never; };

/// From these lengths of the shorter operand, a product and a square of ZZ_pX leave Karatsuba's
/// method.
inline long transformed_length(bool is_square) { return is_square ? 80 : 200; }

struct ResiduePrimes {
  using In = const ZZ_pX&;
  using Out = const ZZ_pX&;
  using Modulus = const NTL::ZZ_pXModulus&;
  using Vector = const Vec<ZZ_p>&;

  static bool divides_fast(long m, long n) {
    return Residues<ZZ_pX>::division(m, n) != Division::classical;
  }

  /// From 53 limbs, NTL may take Schoenhage's method instead.
  static Transforms mul(Out, In a, In b) {
    if (std::min(deg(a), deg(b)) + 1 < transformed_length(&a == &b)) return Transforms::never;
    return ZZ_p::ModulusSize() < 53 ? Transforms::surely : Transforms::perhaps;
  }
  static Transforms sqr(Out x, In a) { return mul(x, a, a); }
  static Transforms mul_low(Out, In a, In b, long) {
    return surely_if(std::min(deg(a), deg(b)) > NTL_ZZ_pX_FFT_CROSSOVER);
  }
  static Transforms sqr_low(Out x, In a, long n) { return mul_low(x, a, a, n); }

  static Transforms remainder(Out, In a, In b) { return surely_if(divides_fast(deg(a), deg(b))); }
  static Transforms div_rem(Out, Out r, In a, In b) { return remainder(r, a, b); }
  static constexpr auto quotient = remainder;
  static constexpr auto prepared_div_rem = no_search, prepared_quotient = no_search,
                        prepared_remainder = no_search;
  static Transforms invert_series(Out, In a, long n) {
    return surely_if(n > NTL_ZZ_pX_NEWTON_CROSSOVER && deg(a) > 0);
  }

  /// A half-gcd that recurses, and has a step to take, applies a matrix by transforms.
  static Transforms gcd(Out, In a, In b) {
    const long low = std::min(deg(a), deg(b));
    const long high = std::max(deg(a), deg(b));
    if (high <= NTL_ZZ_pX_GCD_CROSSOVER || low <= NTL_ZZ_pX_DIV_CROSSOVER) return Transforms::never;
    return low < high && 2 * low > high ? Transforms::surely : Transforms::perhaps;
  }
  static Transforms invert_mod(Out, In a, In b) {
    if (std::max(deg(a), deg(b)) < NTL_ZZ_pX_HalfGCD_CROSSOVER) return Transforms::never;
    return deg(a) != deg(b) && std::min(deg(a), deg(b)) >= 0 ? Transforms::surely
                                                             : Transforms::perhaps;
  }
  static constexpr auto try_invert_mod = invert_mod;
  static Transforms xgcd(Out d, Out, Out, In a, In b) { return invert_mod(d, a, b); }
  static Transforms resultant(const ZZ_p&, In a, In b) {
    return perhaps_if(std::min(deg(a), deg(b)) > NTL_ZZ_pX_GCD_CROSSOVER);
  }
  static constexpr auto norm_mod = resultant;
  static Transforms minimal_recurrence(Out, Vector, long m) {
    return perhaps_if(m > NTL_ZZ_pX_BERMASS_CROSSOVER);
  }
  static Transforms half_gcd(const NTL::ZZ_pXMatrix&, In, In, long reduction) {
    return perhaps_if(reduction > NTL_ZZ_pX_HalfGCD_CROSSOVER);
  }
  static constexpr auto half_gcd_in_place = half_gcd;

  static constexpr auto evaluate = no_search, interpolate = no_search;
  static Transforms from_roots(Out, Vector roots) {
    return surely_if(roots.length() > 1L << NTL::NextPowerOfTwo(NTL_ZZ_pX_FFT_CROSSOVER));
  }

  static Transforms mul_mod(Out x, In a, In b, In f) {
    if (mul(x, a, b) != Transforms::never) return mul(x, a, b);
    return perhaps_if(divides_fast(deg(a) + deg(b), deg(f)));
  }
  static Transforms sqr_mod(Out x, In a, In f) { return mul_mod(x, a, a, f); }
  static constexpr auto prepared_mul = no_search, prepared_sqr = no_search,
                        mul_by_fixed = no_search, mul_transposed = no_search;
  static constexpr auto power = no_search, power_of_x = no_search, power_of_x_plus_a = no_search;

  static Search compose(Out, In g, In h, Modulus F) { return {NTL::SqrRoot(g.rep.length()), h, F}; }
  static constexpr auto compose_by_powers = no_search, compose_by_matrix = no_search;
  static Search build_matrix(const NTL::ZZ_pXNewArgument&, In h, Modulus F, long count) {
    return {count, h, F};
  }
  static Search project_powers(Vector, Vector, long count, In h, Modulus F) {
    return {NTL::SqrRoot(std::max(count, 0L)), h, F};
  }

  /// Up to the degree that the accelerator takes, NTL's resultants are classical.
  static constexpr auto characteristic = no_search;

  /// NTL builds a modulus of f, and then a table of h.
  static Search distinct_degrees(Kinds<ZZ_pX>::FactorsOut, In f, In h, long) {
    return {2 * NTL::SqrRoot(std::max(deg(f), 0L)), h, f,
            surely_if(deg(f) > NTL_ZZ_pX_FFT_CROSSOVER + 1)};
  }
};

/// NTL multiplies ZZ_pEX as ZZ_pX, with 2 degree - 1 residues for each coefficient.
struct ExtensionPrimes {
  using In = const ZZ_pEX&;
  using Out = const ZZ_pEX&;
  using Modulus = const NTL::ZZ_pEXModulus&;

  /// For products whose shorter operand has up to `length` coefficients.
  static Transforms products(long length, bool is_square = false) {
    const long degree = ZZ_pE::degree();
    return perhaps_if((length - 1) * (2 * degree - 1) + degree >= transformed_length(is_square));
  }

  static Transforms mul(Out, In a, In b) {
    const auto spread = [](In f) {
      return deg(f) * (2 * ZZ_pE::degree() - 1) + rep(LeadCoeff(f)).rep.length();
    };
    return surely_if(std::min(spread(a), spread(b)) >= transformed_length(&a == &b));
  }
  static Transforms sqr(Out x, In a) { return mul(x, a, a); }
  static Transforms mul_low(Out x, In a, In b, long) { return mul(x, a, b); }
  static Transforms sqr_low(Out x, In a, long) { return mul(x, a, a); }

  static Transforms remainder(Out, In a, In b) {
    if (Extension<ZZ_pEX>::division(deg(a), deg(b)) == Division::classical) return products(1);
    const long steps = deg(a) - deg(b) + 1;
    return products(steps <= 3 * (deg(b) + 1) ? steps : deg(b) + 1);
  }
  static Transforms div_rem(Out, Out r, In a, In b) { return remainder(r, a, b); }
  static constexpr auto quotient = remainder;
  static Transforms prepared_remainder(Out, In a, Modulus F) {
    return products(std::min(F.n, deg(a) - F.n) + 1);
  }
  static Transforms prepared_div_rem(Out, Out r, In a, Modulus F) {
    return prepared_remainder(r, a, F);
  }
  static constexpr auto prepared_quotient = prepared_remainder;

  /// Up to degree 275, NTL's gcd multiplies no polynomials. A quotient that is more than three
  /// times as long as its divisor is found in blocks.
  static Transforms gcd(Out, In a, In b) {
    return products(std::max(deg(a), deg(b)) <= 275 ? 1 : 3 * (std::min(deg(a), deg(b)) + 1));
  }

  /// The half-gcd under the cofactors has no such limit.
  static Transforms invert_mod(Out, In a, In b) { return products(std::max(deg(a), deg(b)) + 1); }
  static constexpr auto try_invert_mod = invert_mod;
  static Transforms xgcd(Out d, Out, Out, In a, In b) { return invert_mod(d, a, b); }
  static Transforms invert_series(Out, In, long n) {
    return products(std::clamp(n, 0L, 1L << NTL_FFTMaxRoot) / 2 + 1);
  }

  /// These multiply only elements.
  static constexpr auto elements = [](const auto&...) { return products(1, false); };
  static constexpr auto resultant = elements, norm_mod = elements, minimal_recurrence = elements;
  static constexpr auto evaluate = elements, interpolate = elements, from_roots = elements;

  static Transforms mul_mod(Out, In a, In b, In) {
    return products(std::min(deg(a), deg(b)) + 1, &a == &b);
  }
  static Transforms sqr_mod(Out x, In a, In f) { return mul_mod(x, a, a, f); }
  static constexpr auto prepared_mul = mul_mod;
  static constexpr auto prepared_sqr = sqr_mod;
  static Transforms power(Out, In, const ZZ&, Modulus F) { return products(F.n, true); }
  static Transforms power_of_x(Out, const ZZ&, Modulus F) { return products(F.n, true); }

  static Transforms compose(Out, In, In, Modulus F) { return products(F.n); }
  static Transforms project_powers(const Vec<ZZ_pE>&, const Vec<ZZ_pE>&, long, In, Modulus F) {
    return products(F.n + 1);
  }
  static Transforms compose_by_powers(Out, In, const NTL::ZZ_pEXArgument&, Modulus F) {
    return products(F.n);
  }
};

/// Where new primes may be due, NTL chooses the method, and its call of that method arrives here.
struct IntegerPrimes {
  using In = const ZZX&;
  using Out = const ZZX&;

  /// The multimodular product takes primes until their product has more bits than this.
  static long bound(In a, In b) {
    return NTL::NumBits(std::min(deg(a), deg(b)) + 1) + MaxBits(a) + MaxBits(b) + 2;
  }

  /// Below length 80, NTL never takes the multimodular product.
  static Search mul(Out, In a, In b) {
    if (std::min(deg(a), deg(b)) + 1 < 80) return Transforms::never;
    return {Transforms::perhaps, bound(a, b)};
  }
  static Search sqr(Out x, In a) { return mul(x, a, a); }
  static Search mul_low(Out x, In a, In b, long) { return mul(x, a, b); }
  static Search sqr_low(Out x, In a, long) { return mul(x, a, a); }
  static Search multimodular_mul(Out, In a, In b) { return {Transforms::surely, bound(a, b)}; }
  static Search multimodular_sqr(Out x, In a) { return multimodular_mul(x, a, a); }
  static constexpr auto karatsuba_mul = no_search, karatsuba_sqr = no_search,
                        fermat_mul = no_search, fermat_sqr = no_search;

  static constexpr auto div_rem = no_search, quotient = no_search, remainder = no_search;
  static Search mul_mod(Out x, In a, In b, In) { return mul(x, a, b); }
  static Search sqr_mod(Out x, In a, In) { return mul(x, a, a); }
};

}  // namespace kronpoly::interop::model
