// Many evaluations and interpolations at the same points, and two helpers of such code.
// The conventions are those of zz_pX.h.
#pragma once

#include <kronpoly/zz_pX.h>

namespace kronpoly {
namespace detail {
struct PointsState;
}

/// A list of points, with the work that depends only on them. An arithmetic or geometric
/// progression is noticed, and takes a faster method. Points may repeat, except in an
/// interpolation. Immutable: copies are cheap, and threads may use one object together. Using it
/// under another modulus than it was made with throws std::invalid_argument.
class KRONPOLY_API zz_pXPoints {
 public:
  /// No points, under any modulus.
  zz_pXPoints() noexcept = default;
  explicit zz_pXPoints(const vec_zz_p& points);

  [[nodiscard]] long length() const noexcept;

 private:
  friend struct detail::PointsState;
  std::shared_ptr<const detail::PointsState> state_;
};

/// As their namesakes that take a vector of points.
KRONPOLY_API void eval(vec_zz_p& values, const zz_pX& f, const zz_pXPoints& P);
KRONPOLY_API void interpolate(zz_pX& x, const zz_pXPoints& P, const vec_zz_p& values);
KRONPOLY_API void BuildFromRoots(zz_pX& x, const zz_pXPoints& P);

/// x = the coefficients lo to hi of a b, moved down to X^0. Needs lo >= 0; it is 0 if hi < lo.
KRONPOLY_API void MulMiddle(zz_pX& x, const zz_pX& a, const zz_pX& b, long lo, long hi);

/// x[i] = 1 / v[i], for one inversion and three products each. Throws std::domain_error, with the
/// index of the first element that is no unit.
KRONPOLY_API void InvAll(vec_zz_p& x, const vec_zz_p& v);

inline vec_zz_p eval(const zz_pX& f, const zz_pXPoints& P) {
  return detail::made<vec_zz_p>([&](vec_zz_p& values) { eval(values, f, P); });
}
inline zz_pX interpolate(const zz_pXPoints& P, const vec_zz_p& values) {
  return detail::polynomial([&](zz_pX& x) { interpolate(x, P, values); });
}
inline zz_pX BuildFromRoots(const zz_pXPoints& P) {
  return detail::polynomial([&](zz_pX& x) { BuildFromRoots(x, P); });
}
inline zz_pX MulMiddle(const zz_pX& a, const zz_pX& b, long lo, long hi) {
  return detail::polynomial([&](zz_pX& x) { MulMiddle(x, a, b, lo, hi); });
}
inline vec_zz_p InvAll(const vec_zz_p& v) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { InvAll(x, v); });
}

}  // namespace kronpoly
