// Sums of multiples modulo a large p, one residue to a lane. A residue is cut into digits, whose
// size depends on the instruction set.
#pragma once

#include "ring/ring.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// What takes digits x[0], x[1], ... to the sum of x[i] w[i] modulo p, for residues w[i]. With the
/// radix B, it is a matrix of count + 2 columns. Column i has two digits of the fraction w[i] / p,
/// lowest first, and then the digits of w[i]. The last two have those of -p and -p B.
struct Weights {
  const Word* entries;
  size_t count;   ///< at most `most_weights`
  size_t digits;  ///< that hold 2p
  size_t limbs;   ///< that hold p
};
inline constexpr size_t most_weights = 250;

/// Factors as digits: each has its count of them, and then room for `Weights::digits`.
struct Combination {
  const Word* factors;
  size_t rows;
  const ring::Term* terms;
  size_t term_count;  ///< below 2^28

  /// The sum has 2 * digits + 1. So many of the lowest are worth at most p / 2, and the weights are
  /// those of the rest.
  size_t plain_digits;
};

struct DigitKernels {
  unsigned digit_bits;

  /// `Ring::combine`, for rows of `length` residues.
  void (*combine)(Word* out, size_t length, const Combination& combination, const Weights& weights);

  /// Column j of `parts` has y[i] < m[i] for primes m[i] in (2^48, 2^49), and the sum of the
  /// y[i] / m[i] is within 0.3 of an integer q. Residue j of `out` is the weighted sum of the
  /// digits of each y[i], and of q. The reciprocals are floor(2^69 / m[i]).
  void (*lift)(Word* out, const MatrixView& parts, const Word* reciprocals, const Weights& weights);
};
KRONPOLY_KERNEL_TABLE(DigitKernels, digit_sum_kernels)

}  // namespace kronpoly::core
