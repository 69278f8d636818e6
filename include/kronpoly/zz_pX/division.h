// Division, greatest common divisors and resultants of zz_pX.
//
// Division by zero, or by a leading coefficient that is no unit, throws std::domain_error.
#pragma once

#include <kronpoly/zz_pX/polynomial.h>

#include <array>

namespace kronpoly {

/// q and r are different objects.
KRONPOLY_API void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b);
KRONPOLY_API void div(zz_pX& q, const zz_pX& a, const zz_pX& b);
KRONPOLY_API void div(zz_pX& q, const zz_pX& a, detail::Scalar b);
KRONPOLY_API void rem(zz_pX& r, const zz_pX& a, const zz_pX& b);

/// Whether b divides a. Only then is q set.
KRONPOLY_API long divide(zz_pX& q, const zz_pX& a, const zz_pX& b);
KRONPOLY_API long divide(const zz_pX& a, const zz_pX& b);

/// Zero stays zero.
KRONPOLY_API void MakeMonic(zz_pX& x);

inline void div(zz_pX& q, detail::Scalar a, const zz_pX& b) { div(q, zz_pX(a), b); }
inline zz_pX operator/(const zz_pX& a, const zz_pX& b) {
  return detail::polynomial([&](zz_pX& x) { div(x, a, b); });
}
inline zz_pX operator/(const zz_pX& a, detail::Scalar b) {
  return detail::polynomial([&](zz_pX& x) { div(x, a, b); });
}
inline zz_pX operator/(detail::Scalar a, const zz_pX& b) { return zz_pX(a) / b; }
inline zz_pX operator%(const zz_pX& a, const zz_pX& b) {
  return detail::polynomial([&](zz_pX& x) { rem(x, a, b); });
}
inline zz_pX& operator/=(zz_pX& x, const zz_pX& b) { return div(x, x, b), x; }
inline zz_pX& operator/=(zz_pX& x, detail::Scalar b) { return div(x, x, b), x; }
inline zz_pX& operator%=(zz_pX& x, const zz_pX& b) { return rem(x, x, b), x; }

// ---- Euclid's algorithm

/// Monic, or zero if a and b are.
KRONPOLY_API void GCD(zz_pX& d, const zz_pX& a, const zz_pX& b);
inline zz_pX GCD(const zz_pX& a, const zz_pX& b) {
  return detail::polynomial([&](zz_pX& d) { GCD(d, a, b); });
}

/// d = GCD(a, b) = a s + b t. d, s and t are different objects.
KRONPOLY_API void XGCD(zz_pX& d, zz_pX& s, zz_pX& t, const zz_pX& a, const zz_pX& b);

/// The determinant of Sylvester's matrix, under any modulus.
KRONPOLY_API zz_p resultant(const zz_pX& a, const zz_pX& b);
inline void resultant(zz_p& x, const zz_pX& a, const zz_pX& b) { x = resultant(a, b); }

/// A 2 by 2 matrix, indexed from 0.
class zz_pXMatrix {
 public:
  zz_pX& operator()(long i, long j) { return entries_.at(index(i)).at(index(j)); }
  const zz_pX& operator()(long i, long j) const { return entries_.at(index(i)).at(index(j)); }

 private:
  static std::size_t index(long i) {
    if (i != 0 && i != 1) detail::fail_index("zz_pXMatrix", i, 2);
    return static_cast<std::size_t>(i);
  }

  std::array<std::array<zz_pX, 2>, 2> entries_;
};

/// M = the steps of Euclid's algorithm that take the column (U, V) to the first one whose lower
/// entry has degree at most deg(U) - drop. Needs deg(U) > deg(V). XHalfGCD applies M too.
KRONPOLY_API void HalfGCD(zz_pXMatrix& M, const zz_pX& U, const zz_pX& V, long drop);
KRONPOLY_API void XHalfGCD(zz_pXMatrix& M, zz_pX& U, zz_pX& V, long drop);

// ---- NTL's names for its algorithms. Here they all mean the fastest one.

inline void PlainDivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b) { DivRem(q, r, a, b); }
inline void FFTDivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b) { DivRem(q, r, a, b); }
inline void PlainDiv(zz_pX& q, const zz_pX& a, const zz_pX& b) { div(q, a, b); }
inline void FFTDiv(zz_pX& q, const zz_pX& a, const zz_pX& b) { div(q, a, b); }
inline void PlainRem(zz_pX& r, const zz_pX& a, const zz_pX& b) { rem(r, a, b); }
inline void FFTRem(zz_pX& r, const zz_pX& a, const zz_pX& b) { rem(r, a, b); }
inline void PlainGCD(zz_pX& d, const zz_pX& a, const zz_pX& b) { GCD(d, a, b); }
inline void PlainXGCD(zz_pX& d, zz_pX& s, zz_pX& t, const zz_pX& a, const zz_pX& b) {
  XGCD(d, s, t, a, b);
}

}  // namespace kronpoly
