// Power series over zz_p, which NTL does not have. A result is taken modulo X^m, for m >= 0.
//
// Any output may be one of the inputs. Where there is no answer, std::domain_error gives the cause,
// and the output is left as it was.
#pragma once

#include <kronpoly/zz_pX.h>

#include <type_traits>

namespace kronpoly {

/// The logarithm of a series whose constant term is 1, and the exponential of one whose constant
/// term is 0. Both divide by 1, ..., m - 1, so the modulus may have no prime factor below m.
KRONPOLY_API void LogTrunc(zz_pX& x, const zz_pX& a, long m);
KRONPOLY_API void ExpTrunc(zz_pX& x, const zz_pX& a, long m);

/// Of the square roots of a, the one whose lowest coefficient is least. The lowest term of a is a
/// square, with a unit for its coefficient. The modulus is odd, or 2.
KRONPOLY_API void SqrtTrunc(zz_pX& x, const zz_pX& a, long m);

/// a^e, with 0^0 = 1. If e is negative, the constant term of a is a unit.
KRONPOLY_API void PowerTrunc(zz_pX& x, const zz_pX& a, long e, long m);

/// g(h). If h has a constant term, all of g counts, and not only its first m terms.
KRONPOLY_API void CompTrunc(zz_pX& x, const zz_pX& g, const zz_pX& h, long m);

/// The series x with a(x) = x(a) = X. The constant term of a is 0, and its linear term a unit.
KRONPOLY_API void RevertTrunc(zz_pX& x, const zz_pX& a, long m);

/// a(X + c)
KRONPOLY_API void TaylorShift(zz_pX& x, const zz_pX& a, zz_p c);
inline void TaylorShift(zz_pX& x, const zz_pX& a, long c) { TaylorShift(x, a, zz_p(c)); }

namespace detail {
KRONPOLY_API zz_p series_coefficient(const zz_pX& a, const zz_pX& b, unsigned long k);
}

/// The coefficient of X^k in a / b, in the time of about log k products. The constant term of b is
/// a unit. k >= 0 may be signed or unsigned.
inline zz_p SeriesCoeff(const zz_pX& a, const zz_pX& b, long k) {
  if (k < 0) detail::fail_argument("SeriesCoeff", "the index is negative");
  return detail::series_coefficient(a, b, static_cast<unsigned long>(k));
}
template <class Index, class = std::enable_if_t<std::is_unsigned_v<Index> &&
                                                sizeof(Index) == sizeof(unsigned long)>>
zz_p SeriesCoeff(const zz_pX& a, const zz_pX& b, Index k) {
  return detail::series_coefficient(a, b, k);
}

// ---- Functional forms

inline zz_pX LogTrunc(const zz_pX& a, long m) {
  return detail::polynomial([&](zz_pX& x) { LogTrunc(x, a, m); });
}
inline zz_pX ExpTrunc(const zz_pX& a, long m) {
  return detail::polynomial([&](zz_pX& x) { ExpTrunc(x, a, m); });
}
inline zz_pX SqrtTrunc(const zz_pX& a, long m) {
  return detail::polynomial([&](zz_pX& x) { SqrtTrunc(x, a, m); });
}
inline zz_pX PowerTrunc(const zz_pX& a, long e, long m) {
  return detail::polynomial([&](zz_pX& x) { PowerTrunc(x, a, e, m); });
}
inline zz_pX CompTrunc(const zz_pX& g, const zz_pX& h, long m) {
  return detail::polynomial([&](zz_pX& x) { CompTrunc(x, g, h, m); });
}
inline zz_pX RevertTrunc(const zz_pX& a, long m) {
  return detail::polynomial([&](zz_pX& x) { RevertTrunc(x, a, m); });
}
inline zz_pX TaylorShift(const zz_pX& a, zz_p c) {
  return detail::polynomial([&](zz_pX& x) { TaylorShift(x, a, c); });
}
inline zz_pX TaylorShift(const zz_pX& a, long c) { return TaylorShift(a, zz_p(c)); }

}  // namespace kronpoly
