// Evaluation and interpolation at many points.
#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

template <class On, class Vector, class Poly>
Outcome evaluate(const On& on, Vector& values, const Poly& f, const Vector& points) {
  if constexpr (has_words<On>) {
    if (const Outcome declined = On::Gains::points(points.length(), deg(f))) return declined;
    bridge::evaluate(on.ring(), into(on, values), on.read(f), on.read(points));
    return done;
  }
  return Reason::unsupported;
}

template <class On, class Poly, class Vector>
Outcome interpolate(const On& on, Poly& f, const Vector& points, const Vector& values) {
  if constexpr (has_words<On>) {
    if (const Outcome declined = On::Gains::points(points.length(), points.length())) {
      return declined;
    }
    bridge::interpolate(on.ring(), into(on, f), on.read(points), on.read(values));
    return done;
  }
  return Reason::unsupported;
}

template <class On, class Poly, class Vector>
Outcome from_roots(const On& on, Poly& f, const Vector& roots) {
  if constexpr (has_words<On>) {
    if (const Outcome declined = On::Gains::points(roots.length(), roots.length())) return declined;
    bridge::from_roots(on.ring(), into(on, f), on.read(roots));
    return done;
  }
  return Reason::unsupported;
}

}  // namespace

#define KRONPOLY_PART_points 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
