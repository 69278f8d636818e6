// Products in Z[x] whose operands fit doubles, with one coefficient to each lane. A coefficient of
// the product is found in two parts, which are joined into two limbs.
#pragma once

#include "kronecker/integers.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

/// `WordKernels::join` takes residues modulo 2 to this power.
inline constexpr unsigned joined_residue_bits = 60;

/// These are null on the instruction sets that do not have four lanes.
struct WordKernels {
  /// Writes the `count` lowest coefficients of the product, by the definition. It has at least so
  /// many. Needs `doubles_suffice`.
  void (*multiply)(const IntegerSink& h, size_t count, const IntegerPolynomial& shorter,
                   const IntegerPolynomial& longer);

  /// Writes the integers c with these residues. Each is below 2^106 in magnitude, and is within
  /// 15/32 * 2^60 of `unit` times its signed estimate, which is below 2^51. Without estimates, the
  /// words are the signed integers themselves. Both arrays are read in whole vectors.
  void (*join)(const IntegerSink& h, View residues, const Word* estimates, double unit);
};
KRONPOLY_KERNEL_TABLE(WordKernels, word_kernels)

inline bool doubles_suffice(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  return std::max(f.bits, g.bits) <= 53 && f.bits + g.bits <= 102 &&
         std::min(f.length, g.length) <= 1024;
}

}  // namespace kronpoly::core
