// The remainders of many short polynomials by one modulus m(t), with a polynomial to each lane.
#pragma once

#include "linear/matrix.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// A power's coefficient w, in the form that multiplies words by their halves on AVX2.
struct HalvedWeight {
  Word weights[2];   ///< w and 2^32 w, modulo n
  Word tops;         ///< the high halves of both
  double ratios[2];  ///< each over n, short by less than 2^-52
};

inline HalvedWeight halved_weight(Word weight, const Modulus& modulus) {
  HalvedWeight halved{{weight, modulus.mul(weight, modulus.reduce(Word{1} << 32))}, 0, {}};
  for (size_t i = 0; i < 2; ++i) {
    halved.tops |= halved.weights[i] >> 32 << 32 * i;
    const Word quotient = make_multiplier(halved.weights[i], modulus).quotient;
    halved.ratios[i] = static_cast<double>(quotient >> 12) * 0x1p-52;
  }
  return halved;
}

/// Sums of that many products by a HalvedWeight leave their quotient its precision.
inline constexpr size_t most_halved_terms = 128;

struct ReductionTables {
  MatrixView powers;           ///< row k is t^(degree + k) modulo m
  const HalvedWeight* halved;  ///< the same with no gaps, or null; it needs n <= 2^63
};

struct ReductionKernels {
  /// Leaves the remainder at the start of each of the first rows, and returns their number. It
  /// leaves the rows that a product of matrices would do faster. The last row has a whole stride
  /// too.
  size_t (*reduce)(const MatrixSpan& rows, const ReductionTables& tables, const Modulus& modulus);
};
KRONPOLY_KERNEL_TABLE(ReductionKernels, reduction_kernels)

}  // namespace kronpoly::core
