// Sums, products and powers of zz_pX, and power series.
#pragma once

#include <kronpoly/zz_pX/polynomial.h>

namespace kronpoly {

KRONPOLY_API void add(zz_pX& x, const zz_pX& a, const zz_pX& b);
KRONPOLY_API void add(zz_pX& x, const zz_pX& a, detail::Scalar b);
KRONPOLY_API void sub(zz_pX& x, const zz_pX& a, const zz_pX& b);
KRONPOLY_API void sub(zz_pX& x, const zz_pX& a, detail::Scalar b);
KRONPOLY_API void sub(zz_pX& x, detail::Scalar a, const zz_pX& b);
KRONPOLY_API void negate(zz_pX& x, const zz_pX& a);
KRONPOLY_API void mul(zz_pX& x, const zz_pX& a, const zz_pX& b);
KRONPOLY_API void mul(zz_pX& x, const zz_pX& a, detail::Scalar b);
KRONPOLY_API void sqr(zz_pX& x, const zz_pX& a);
inline void add(zz_pX& x, detail::Scalar a, const zz_pX& b) { add(x, b, a); }
inline void mul(zz_pX& x, detail::Scalar a, const zz_pX& b) { mul(x, b, a); }

/// Needs e >= 0.
KRONPOLY_API zz_pX power(const zz_pX& a, long e);
inline void power(zz_pX& x, const zz_pX& a, long e) { x = power(a, e); }

/// The derivative.
KRONPOLY_API void diff(zz_pX& x, const zz_pX& a);

/// Modulo X^n, for n >= 0. InvTrunc needs a unit as the constant term.
KRONPOLY_API void MulTrunc(zz_pX& x, const zz_pX& a, const zz_pX& b, long n);
KRONPOLY_API void InvTrunc(zz_pX& x, const zz_pX& a, long n);
inline void SqrTrunc(zz_pX& x, const zz_pX& a, long n) { MulTrunc(x, a, a, n); }

// ---- Functional forms and operators

inline zz_pX sqr(const zz_pX& a) {
  return detail::polynomial([&](zz_pX& x) { sqr(x, a); });
}
inline zz_pX diff(const zz_pX& a) {
  return detail::polynomial([&](zz_pX& x) { diff(x, a); });
}
inline zz_pX MulTrunc(const zz_pX& a, const zz_pX& b, long n) {
  return detail::polynomial([&](zz_pX& x) { MulTrunc(x, a, b, n); });
}
inline zz_pX SqrTrunc(const zz_pX& a, long n) { return MulTrunc(a, a, n); }
inline zz_pX InvTrunc(const zz_pX& a, long n) {
  return detail::polynomial([&](zz_pX& x) { InvTrunc(x, a, n); });
}

inline zz_pX operator+(const zz_pX& a, const zz_pX& b) {
  return detail::polynomial([&](zz_pX& x) { add(x, a, b); });
}
inline zz_pX operator+(const zz_pX& a, detail::Scalar b) {
  return detail::polynomial([&](zz_pX& x) { add(x, a, b); });
}
inline zz_pX operator-(const zz_pX& a, const zz_pX& b) {
  return detail::polynomial([&](zz_pX& x) { sub(x, a, b); });
}
inline zz_pX operator-(const zz_pX& a, detail::Scalar b) {
  return detail::polynomial([&](zz_pX& x) { sub(x, a, b); });
}
inline zz_pX operator-(detail::Scalar a, const zz_pX& b) {
  return detail::polynomial([&](zz_pX& x) { sub(x, a, b); });
}
inline zz_pX operator-(const zz_pX& a) {
  return detail::polynomial([&](zz_pX& x) { negate(x, a); });
}
inline zz_pX operator*(const zz_pX& a, const zz_pX& b) {
  return detail::polynomial([&](zz_pX& x) { mul(x, a, b); });
}
inline zz_pX operator*(const zz_pX& a, detail::Scalar b) {
  return detail::polynomial([&](zz_pX& x) { mul(x, a, b); });
}
inline zz_pX operator+(detail::Scalar a, const zz_pX& b) { return b + a; }
inline zz_pX operator*(detail::Scalar a, const zz_pX& b) { return b * a; }

inline zz_pX& operator+=(zz_pX& x, const zz_pX& a) { return add(x, x, a), x; }
inline zz_pX& operator+=(zz_pX& x, detail::Scalar a) { return add(x, x, a), x; }
inline zz_pX& operator-=(zz_pX& x, const zz_pX& a) { return sub(x, x, a), x; }
inline zz_pX& operator-=(zz_pX& x, detail::Scalar a) { return sub(x, x, a), x; }
inline zz_pX& operator*=(zz_pX& x, const zz_pX& a) { return mul(x, x, a), x; }
inline zz_pX& operator*=(zz_pX& x, detail::Scalar a) { return mul(x, x, a), x; }
inline zz_pX& operator++(zz_pX& x) { return x += 1; }
inline zz_pX& operator--(zz_pX& x) { return x -= 1; }
inline void operator++(zz_pX& x, int) { ++x; }
inline void operator--(zz_pX& x, int) { --x; }

// ---- NTL's names for its algorithms. Here they all mean the fastest one.

inline void PlainMul(zz_pX& x, const zz_pX& a, const zz_pX& b) { mul(x, a, b); }
inline void FFTMul(zz_pX& x, const zz_pX& a, const zz_pX& b) { mul(x, a, b); }
inline void PlainSqr(zz_pX& x, const zz_pX& a) { sqr(x, a); }
inline void FFTSqr(zz_pX& x, const zz_pX& a) { sqr(x, a); }
inline void PlainMulTrunc(zz_pX& x, const zz_pX& a, const zz_pX& b, long n) {
  MulTrunc(x, a, b, n);
}
inline void FFTMulTrunc(zz_pX& x, const zz_pX& a, const zz_pX& b, long n) { MulTrunc(x, a, b, n); }
inline void PlainSqrTrunc(zz_pX& x, const zz_pX& a, long n) { SqrTrunc(x, a, n); }
inline void FFTSqrTrunc(zz_pX& x, const zz_pX& a, long n) { SqrTrunc(x, a, n); }
inline void PlainInvTrunc(zz_pX& x, const zz_pX& a, long n) { InvTrunc(x, a, n); }
inline void NewtonInvTrunc(zz_pX& x, const zz_pX& a, long n) { InvTrunc(x, a, n); }

}  // namespace kronpoly
