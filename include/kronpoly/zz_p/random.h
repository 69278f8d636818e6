// Random numbers. Each thread has a stream, which is not fit for cryptography. A seed fixes it;
// threads that set none take the seeds 0, 1, 2 and so on, in the order of their first draws. Where
// NTL's headers came first they are NTL's numbers, so that its SetSeed works.
#pragma once

#include <kronpoly/zz_p/vec_zz_p.h>

// The two sources get a namespace each, so that one program may have files of both kinds.
#if defined(KRONPOLY_BESIDE_NTL)
#define KRONPOLY_RANDOM_SOURCE ntl_stream
#else
#define KRONPOLY_RANDOM_SOURCE own_stream
#endif

namespace kronpoly {
namespace detail {

KRONPOLY_API void seed_stream(const BigInteger& seed);
KRONPOLY_API void seed_stream(long seed);
KRONPOLY_API unsigned long stream_word();
/// 0 for a bound below 1.
KRONPOLY_API long stream_below(long bound);

inline void check_bit_count(const char* operation, long bits, long least) {
  if (bits < least || bits > 63) fail_argument(operation, "no such long has that many bits");
}

}  // namespace detail

inline namespace KRONPOLY_RANDOM_SOURCE {

// As in tools.h, the templates yield to NTL's functions of the same names.
#if defined(KRONPOLY_BESIDE_NTL)
inline unsigned long draw_word() { return NTL::RandomWord(); }
inline long draw_below(long bound) { return NTL::RandomBnd(bound); }

using NTL::SetSeed;
template <class = void>
void SetSeed(long seed) {
  NTL::SetSeed(NTL::ZZ(seed));
}
#else
inline unsigned long draw_word() { return detail::stream_word(); }
inline long draw_below(long bound) { return detail::stream_below(bound); }

template <class = void>
void SetSeed(long seed) {
  detail::seed_stream(seed);
}
template <class = void>
void SetSeed(const detail::BigInteger& seed) {
  detail::seed_stream(seed);
}
#endif

template <class = void>
unsigned long RandomWord() {
  return draw_word();
}

/// Below `bound`, or 0 if there is no such number.
template <class = void>
long RandomBnd(long bound) {
  return draw_below(bound);
}
template <class = void>
void RandomBnd(long& x, long bound) {
  x = draw_below(bound);
}

/// Of at most `bits` bits.
template <class = void>
long RandomBits_long(long bits) {
  if (bits <= 0) return 0;
  detail::check_bit_count("RandomBits_long", bits, 1);
  return static_cast<long>(draw_word() >> (64 - bits));
}

/// Of exactly `bits` bits.
template <class = void>
long RandomLen_long(long bits) {
  if (bits <= 0) return 0;
  detail::check_bit_count("RandomLen_long", bits, 1);
  return 1L << (bits - 1) | RandomBits_long(bits - 1);
}

/// A prime of exactly `bits` bits.
template <class = void>
long RandomPrime_long(long bits, long /*trials*/ = 0) {
  detail::check_bit_count("RandomPrime_long", bits, 2);
  for (;;) {
    const long candidate = RandomLen_long(bits);
    if (detail::is_prime(candidate)) return candidate;
  }
}
template <class = void>
long GenPrime_long(long bits, long /*certainty*/ = 0) {
  return RandomPrime_long(bits);
}

inline zz_p random_zz_p() { return {draw_below(zz_p::modulus()), detail::LoopHoleTag{}}; }
inline void random(zz_p& x) { x = random_zz_p(); }

inline void VectorRandom(long count, zz_p* x) {
  for (long i = 0; i < count; ++i) random(x[i]);
}

inline void random(vec_zz_p& x, long n) {
  static_cast<void>(detail::current_modulus.get("random"));
  x.SetLength(n);
  VectorRandom(n, x.elts());
}
inline vec_zz_p random_vec_zz_p(long n) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { random(x, n); });
}

}  // namespace KRONPOLY_RANDOM_SOURCE
}  // namespace kronpoly
