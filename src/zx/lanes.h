// The four-point substitution over Z, with one point to each lane.
//
// A coefficient is a polynomial in the radix R, so this is the paper's section 2 with X =
// R^spacing. The points fall on whole digits, and no carry is passed until a coefficient stands
// alone.
#pragma once

#include <optional>

#include "integer/quads.h"
#include "kronecker/integers.h"

namespace kronpoly::core {

struct IntegerLaneFormat {
  unsigned digit_bits;
  size_t spacing;  ///< in digits: at least a quarter of the columns of a product's coefficient

  /// Digits in [-R/2, R/2) reach nearly half of their range on each side, so two bits are spare.
  [[nodiscard]] size_t digits(const IntegerPolynomial& f) const {
    return ceil_div(f.bits + 2, digit_bits);
  }
  [[nodiscard]] size_t value_digits(const IntegerPolynomial& f) const {
    return (f.length - 1) * spacing + digits(f);
  }
};

/// The format with the widest digits that cannot overflow, if there is any.
std::optional<IntegerLaneFormat> integer_lane_format(const IntegerPolynomial& f,
                                                     const IntegerPolynomial& g);

struct IntegerLaneKernels {
  /// Writes the `count` lowest coefficients of the product, which has at least so many. Null on the
  /// instruction sets that do not have four lanes.
  void (*multiply)(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                   const IntegerPolynomial& g, IntegerLaneFormat format);
};
KRONPOLY_KERNEL_TABLE(IntegerLaneKernels, integer_lane_kernels)

}  // namespace kronpoly::core
