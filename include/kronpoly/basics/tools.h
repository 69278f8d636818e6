// The helpers on built-in integers that programs get from NTL's tools.h and ZZ.h.
//
// Each is a template only so that it yields to NTL's function, or the program's own, of the same
// name and signature.
#pragma once

#include <kronpoly/zz_p/context.h>

#include <ctime>
#include <stdexcept>

namespace kronpoly::detail {

KRONPOLY_API long gcd(long a, long b);
KRONPOLY_API void extended_gcd(long& d, long& s, long& t, long a, long b);
KRONPOLY_API long inverse_mod(long a, long n);
KRONPOLY_API long power_mod(long a, long e, long n);
KRONPOLY_API long square_root(long a);
KRONPOLY_API bool is_prime(long n);
KRONPOLY_API long next_prime(long least);
KRONPOLY_API double wall_time();

constexpr Word magnitude(long a) noexcept {
  return a < 0 ? -static_cast<Word>(a) : static_cast<Word>(a);
}

/// a modulo n >= 1, in [0, n).
inline long least_residue(const char* operation, long a, long n) {
  if (__builtin_expect(a >= 0 && a < n, 1)) return a;
  if (n < 1) fail_argument(operation, "the modulus is not positive");
  return a % n < 0 ? a % n + n : a % n;
}

template <class A, class B>
using CommonInteger = std::enable_if_t<std::is_integral_v<A> && std::is_integral_v<B> &&
                                           std::is_signed_v<A> == std::is_signed_v<B>,
                                       std::common_type_t<A, B>>;

}  // namespace kronpoly::detail

namespace kronpoly {

#if !defined(NTL_SP_NBITS)
/// As in NTL's default build. The modulus here may have up to 63 bits.
inline constexpr long NTL_SP_NBITS = 60;
inline constexpr long NTL_SP_BOUND = 1L << NTL_SP_NBITS;
inline constexpr long NTL_BITS_PER_LONG = 64;
#endif
#if !defined(NTL_FFTMaxRoot)
inline constexpr long NTL_FFTMaxRoot = 25;
#endif

/// Unlike the standard ones, these mix int and long.
template <class A, class B>
constexpr detail::CommonInteger<A, B> min(A a, B b) {
  return a < b ? a : b;
}
template <class A, class B>
constexpr detail::CommonInteger<A, B> max(A a, B b) {
  return a < b ? b : a;
}

template <class A, class B,
          class = std::enable_if_t<std::is_integral_v<A> && std::is_integral_v<B>>>
void conv(A& x, B a) {
  x = static_cast<A>(a);
}

// ---- Bits, of the magnitude

template <class = void>
long NumBits(long a) {
  return a == 0 ? 0 : 64 - __builtin_clzll(detail::magnitude(a));
}

template <class = void>
long bit(long a, long k) {
  return k < 0 || k > 63 ? 0 : static_cast<long>(detail::magnitude(a) >> k & 1);
}

template <class = void>
long weight(long a) {
  return __builtin_popcountll(detail::magnitude(a));
}

/// The least k >= 0 with 2^k >= m.
template <class = void>
long NextPowerOfTwo(long m) {
  return m <= 1 ? 0 : NumBits(m - 1);
}

// ---- Number theory

template <class = void>
long GCD(long a, long b) {
  return detail::gcd(a, b);
}

/// d = GCD(a, b) = a s + b t, with Euclid's cofactors.
template <class = void>
void XGCD(long& d, long& s, long& t, long a, long b) {
  detail::extended_gcd(d, s, t, a, b);
}

template <class = void>
long SqrRoot(long a) {
  return detail::square_root(a);
}

/// a^e for e >= 0. It wraps around.
template <class = void>
long power_long(long a, long e) {
  if (e < 0) detail::fail_argument("power_long", "the exponent is negative");
  detail::Word result = 1;
  for (auto square = static_cast<detail::Word>(a); e != 0; e /= 2, square *= square) {
    if (e % 2 == 1) result *= square;
  }
  return static_cast<long>(result);
}

/// Never wrong.
template <class = void>
long ProbPrime(long n, long /*trials*/ = 0) {
  return detail::is_prime(n);
}

/// The least prime from `least` on.
template <class = void>
long NextPrime(long least, long /*trials*/ = 0) {
  return detail::next_prime(least);
}

#if !defined(NTL_tools__H)
/// The primes in order. Unlike NTL's, it does not end near 2^30.
class PrimeSeq {
 public:
  long next() {
    const long prime = detail::next_prime(least_);
    least_ = prime + 1;
    return prime;
  }

  /// The next prime is the least from `least` on.
  void reset(long least) noexcept { least_ = least; }

 private:
  long least_ = 2;
};
#endif

// ---- Arithmetic modulo n. The products need 0 <= a, b < n.

template <class = void>
long SubMod(long a, long b, long n) {
  const long gap = detail::least_residue("SubMod", a, n) - detail::least_residue("SubMod", b, n);
  return gap < 0 ? gap + n : gap;
}

template <class = void>
long AddMod(long a, long b, long n) {
  const long gap =
      detail::least_residue("AddMod", a, n) - n + detail::least_residue("AddMod", b, n);
  return gap < 0 ? gap + n : gap;
}

template <class = void>
long NegateMod(long a, long n) {
  return SubMod(0, a, n);
}

template <class = void>
detail::PreparedModulus PrepMulMod(long n) {
  return detail::prepare_modulus("PrepMulMod", n);
}

template <class = void>
long MulMod(long a, long b, long n, const detail::PreparedModulus& prepared) {
  if (prepared.value() != static_cast<detail::Word>(n))
    detail::fail_argument("MulMod", "another modulus was prepared");
  return static_cast<long>(
      prepared.mul(prepared.checked("MulMod", a), prepared.checked("MulMod", b)));
}

template <class = void>
long MulMod(long a, long b, long n) {
  if (a < 0 || b < 0 || a >= n || b >= n)
    detail::fail_argument("MulMod", "an operand is no residue");
  return static_cast<long>(__extension__ static_cast<__int128>(a) * b % n);
}

#if !defined(NTL_tools__H)
/// For many products by one b. Here it is only the prepared modulus.
using mulmod_precon_t = detail::PreparedModulus;

inline mulmod_precon_t PrepMulModPrecon(long /*b*/, long n) { return PrepMulMod(n); }
inline mulmod_precon_t PrepMulModPrecon(long /*b*/, long /*n*/, const mulmod_precon_t& prepared) {
  return prepared;
}
inline long MulModPrecon(long a, long b, long n, const mulmod_precon_t& prepared) {
  return MulMod(a, b, n, prepared);
}
#endif

template <class = void>
long InvMod(long a, long n) {
  return detail::inverse_mod(a, n);
}

template <class = void>
long PowerMod(long a, long e, long n) {
  return detail::power_mod(a, e, n);
}

// ---- Seconds of processor time and of real time, from some fixed moment

template <class = void>
double GetTime() {
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

template <class = void>
double GetWallTime() {
  return detail::wall_time();
}

// ---- A program's own errors

template <class = void>
[[noreturn]] void Error(const char* message) {
  throw std::runtime_error(message);
}

template <class = void>
[[noreturn]] void LogicError(const char* message) {
  throw std::logic_error(message);
}

}  // namespace kronpoly
