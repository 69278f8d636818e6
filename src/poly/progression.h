// Evaluation and interpolation at points in progression, after Bostan and Schost, "Polynomial
// evaluation and interpolation on special sets of points". polynomial.h has the conventions.
#pragma once

#include <memory>

#include "poly/polynomial.h"

namespace kronpoly::core {

/// The work that is kept for a list of at least one point. Threads may share it.
class PointMethod {
 public:
  PointMethod() = default;
  PointMethod(const PointMethod&) = delete;
  PointMethod& operator=(const PointMethod&) = delete;
  virtual ~PointMethod() = default;

  /// The product of all x - point.
  [[nodiscard]] virtual View product() const = 0;

  /// For an f that is not empty, and not longer than the list.
  virtual void evaluate(Span values, View f) const = 0;

  /// Returns false unless all differences of points are units.
  [[nodiscard]] virtual bool interpolate(Span out, View values) const = 0;
};

/// For at least two points, which they borrow. Null unless all differences of points are units, and
/// in a geometric progression the points too.
std::unique_ptr<PointMethod> geometric_method(View points, Word ratio, const Modulus& modulus);
std::unique_ptr<PointMethod> arithmetic_method(View points, const Modulus& modulus);

}  // namespace kronpoly::core
