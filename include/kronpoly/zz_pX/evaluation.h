// Values of zz_pX at points, and polynomials through points.
#pragma once

#include <kronpoly/zz_pX/polynomial.h>

namespace kronpoly {

KRONPOLY_API zz_p eval(const zz_pX& f, zz_p point);
KRONPOLY_API void eval(vec_zz_p& values, const zz_pX& f, const vec_zz_p& points);

/// The f of degree below the number of points that has these values. The differences of the
/// points must be units, or std::domain_error is thrown.
KRONPOLY_API void interpolate(zz_pX& f, const vec_zz_p& points, const vec_zz_p& values);

/// f = the product of all X - root.
KRONPOLY_API void BuildFromRoots(zz_pX& f, const vec_zz_p& roots);

inline void eval(zz_p& value, const zz_pX& f, zz_p point) { value = eval(f, point); }
inline vec_zz_p eval(const zz_pX& f, const vec_zz_p& points) {
  return detail::made<vec_zz_p>([&](vec_zz_p& values) { eval(values, f, points); });
}
inline zz_pX interpolate(const vec_zz_p& points, const vec_zz_p& values) {
  return detail::polynomial([&](zz_pX& f) { interpolate(f, points, values); });
}
inline zz_pX BuildFromRoots(const vec_zz_p& roots) {
  return detail::polynomial([&](zz_pX& f) { BuildFromRoots(f, roots); });
}

}  // namespace kronpoly
