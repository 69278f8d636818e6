// The replacements on ZZ_pX. Each goes by the size of the modulus, and leaves NTL with the primes
// that its own routine would have found.
#include "accel/fft_primes.h"
#include "accel/word_replacements.h"
#include "ntl/large_modulus.h"

namespace kronpoly::accel {
namespace {

using core::routes::Division;
using core::routes::division_route;

enum class Transforms { never, perhaps, surely };

/// What NTL's routine would find primes for: transforms, and a matrix of powers.
struct Needs {
  Needs(Transforms when) : transforms(when) {}
  Needs(long count, const ZZ_pX& h, const ZZ_pX& f, Transforms when = Transforms::never)
      : transforms(when), rows(count), columns(table_width(deg(h), deg(f), count)) {}

  Transforms transforms;
  long rows = 0;
  long columns = 0;
};

namespace needs {

using In = const ZZ_pX&;
using Out = const ZZ_pX&;
using Modulus = const ZZ_pXModulus&;
using Vector = const Vec<ZZ_p>&;
using Matrix = const ZZ_pXMatrix&;

Transforms surely_if(bool condition) { return condition ? Transforms::surely : Transforms::never; }
Transforms perhaps_if(bool condition) {
  return condition ? Transforms::perhaps : Transforms::never;
}

/// Karatsuba's method serves below these lengths, and Schoenhage's may from this many limbs.
Transforms product(In a, In b) {
  constexpr long karatsuba_product = 200;
  constexpr long karatsuba_square = 80;
  constexpr long schoenhage_limbs = 53;
  const long length = std::min(deg(a), deg(b)) + 1;
  if (length < (&a == &b ? karatsuba_square : karatsuba_product)) return Transforms::never;
  return ZZ_p::ModulusSize() < schoenhage_limbs ? Transforms::surely : Transforms::perhaps;
}

Transforms mul(Out, In a, In b) { return product(a, b); }
Transforms sqr(Out, In a) { return product(a, a); }
Transforms mul_low(Out, In a, In b, long) {
  return surely_if(std::min(deg(a), deg(b)) > NTL_ZZ_pX_FFT_CROSSOVER);
}
Transforms sqr_low(Out x, In a, long n) { return mul_low(x, a, a, n); }

Transforms remainder(Out, In a, In b) {
  return surely_if(division_route<ZZ_pX>(deg(a), deg(b)) != Division::classical);
}
Transforms quotient(Out q, In a, In b) { return remainder(q, a, b); }
Transforms div_rem(Out, Out r, In a, In b) { return remainder(r, a, b); }
Transforms invert_series(Out, In a, long n) {
  return surely_if(n > NTL_ZZ_pX_NEWTON_CROSSOVER && deg(a) > 0);
}

Transforms mul_mod(Out, In a, In b, In f) {
  if (product(a, b) != Transforms::never) return product(a, b);
  return perhaps_if(division_route<ZZ_pX>(deg(a) + deg(b), deg(f)) != Division::classical);
}
Transforms sqr_mod(Out x, In a, In f) { return mul_mod(x, a, a, f); }

/// A half-gcd that recurses, and has a step to take, applies a matrix by transforms.
Transforms gcd(Out, In a, In b) {
  const long low = std::min(deg(a), deg(b));
  const long high = std::max(deg(a), deg(b));
  if (high <= NTL_ZZ_pX_GCD_CROSSOVER || low <= NTL_ZZ_pX_DIV_CROSSOVER) return Transforms::never;
  return low < high && 2 * low > high ? Transforms::surely : Transforms::perhaps;
}
Transforms invert_mod(Out, In a, In b) {
  if (std::max(deg(a), deg(b)) < NTL_ZZ_pX_HalfGCD_CROSSOVER) return Transforms::never;
  return deg(a) != deg(b) && std::min(deg(a), deg(b)) >= 0 ? Transforms::surely
                                                           : Transforms::perhaps;
}
Transforms xgcd(Out d, Out, Out, In a, In b) { return invert_mod(d, a, b); }
Transforms resultant(const ZZ_p&, In a, In b) {
  return perhaps_if(std::min(deg(a), deg(b)) > NTL_ZZ_pX_GCD_CROSSOVER);
}
Transforms half_gcd(Matrix, In, In, long reduction) {
  return perhaps_if(reduction > NTL_ZZ_pX_HalfGCD_CROSSOVER);
}
constexpr auto half_gcd_in_place = half_gcd;

Transforms from_roots(Out, Vector roots) {
  return surely_if(roots.length() > 1L << NTL::NextPowerOfTwo(NTL_ZZ_pX_FFT_CROSSOVER));
}

Needs build_matrix(const ZZ_pXNewArgument&, In h, Modulus F, long count) { return {count, h, F}; }
Needs compose(Out, In g, In h, Modulus F) { return {NTL::SqrRoot(g.rep.length()), h, F}; }
Needs project_powers(Vector, Vector, long count, In h, Modulus F) {
  return {NTL::SqrRoot(std::max(count, 0L)), h, F};
}

/// NTL builds a modulus of f, and then a table of h.
Needs distinct_degrees(const ZZ_pXFactors&, In f, In h, long) {
  return {2 * NTL::SqrRoot(std::max(deg(f), 0L)), h, f,
          surely_if(deg(f) > NTL_ZZ_pX_FFT_CROSSOVER + 1)};
}

/// A modulus that transforms has found the primes as it was built.
constexpr auto nothing = [](const auto&...) { return Transforms::never; };
constexpr auto evaluate = nothing, interpolate = nothing;
constexpr auto prepared_div_rem = nothing, prepared_quotient = nothing,
               prepared_remainder = nothing;
constexpr auto prepared_mul = nothing, prepared_sqr = nothing, mul_by_fixed = nothing;
constexpr auto mul_transposed = nothing, compose_by_powers = nothing, compose_by_matrix = nothing;
constexpr auto power = nothing, power_of_x = nothing, power_of_x_plus_a = nothing;

}  // namespace needs

/// Where it is open whether NTL would find new primes, it gets the call, and the next is ours.
template <class OnWords, class OnLarge>
bool take(Needs needs, const OnWords& on_words, const OnLarge& on_large) {
  if (needs.transforms == Transforms::perhaps && !has_transform_primes()) return false;
  if (!(ZZ_p::ModulusSize() == 1 ? on_words() : on_large())) return false;
  try {
    if (needs.transforms == Transforms::surely) find_transform_primes();
    if (needs.rows != 0) find_matrix_primes(needs.rows, needs.columns);
  } catch (const std::exception&) {
    throw core::NoRoomForResult();
  }
  return true;
}

}  // namespace

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments)                       \
  bool try_##name parameters {                                                                 \
    return NTL::ZZ_pInfo != nullptr &&                                                         \
           take(                                                                               \
               needs::name arguments, [&] { return WordReplacements<ZZ_pX>::name arguments; }, \
               [&] { return core::large_modulus::name arguments; });                           \
  }
#include "accel/big_residue_functions.inc"

}  // namespace kronpoly::accel
