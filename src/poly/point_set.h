// A list of points, with the work that all evaluations and interpolations at them share.
#pragma once

#include "poly/progression.h"

namespace kronpoly::core {

/// Immutable, so threads may share it. Points may repeat. polynomial.h has the conventions.
class PointSet {
 public:
  PointSet(View points, const Modulus& modulus);
  PointSet(const PointSet&) = delete;
  PointSet& operator=(const PointSet&) = delete;
  ~PointSet() = default;

  [[nodiscard]] View points() const { return points_; }
  [[nodiscard]] const Modulus& modulus() const { return modulus_; }

  /// As their namesakes in evaluation.h.
  void evaluate(Span values, View f) const;
  void interpolate(Span out, View values) const;
  void from_roots(Span out) const;

 private:
  Modulus modulus_;
  Poly points_;
  size_t period_;                        ///< the points from this one on repeat those before
  std::unique_ptr<PointMethod> method_;  ///< for one period; null if there are no points
};

}  // namespace kronpoly::core
