// Division by a monic polynomial of few terms, such as X^n + 1, in time that follows them.
#pragma once

#include <optional>

#include "ring/polynomial.h"

namespace kronpoly::core::ring {

/// It borrows the ring.
class SparseDivisor {
 public:
  /// Empty unless f, of positive degree, is monic and so sparse that this beats an inverse series.
  static std::optional<SparseDivisor> of(const Ring& ring, View f);

  /// Leaves the remainder in the lowest deg f coefficients, and the quotient above them.
  void divide_in_place(Span a) const;

 private:
  struct LowTerm {
    size_t exponent;
    int unit;            // 1, -1, or 0 for any other coefficient
    Packed coefficient;  // only for another one
  };

  SparseDivisor(const Ring& ring, size_t degree) : ring_(&ring), degree_(degree) {}

  /// So many neighbouring coefficients of the quotient do not depend on each other.
  [[nodiscard]] size_t gap() const { return degree_ - terms_.front().exponent; }

  const Ring* ring_;
  size_t degree_;
  std::vector<LowTerm> terms_;  // descending
};

}  // namespace kronpoly::core::ring
