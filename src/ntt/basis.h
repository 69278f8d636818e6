// A set of transform primes, with what their Chinese remainders need.
#pragma once

#include <initializer_list>
#include <memory>
#include <vector>

#include "ntt/prime.h"

namespace kronpoly::core {

/// Primes of one field, of which a product uses the first few. Wide ones ascend.
struct Basis {
  /// A pairing point u needs the one prime u^2 + 1; see `listed_basis`.
  Basis(const NttKernels& fields, View moduli, Word pairing_point = 0);
  Basis(const NttKernels& fields, std::initializer_list<Word> moduli)
      : Basis(fields, View(moduli.begin(), moduli.size())) {}
  /// The complex numbers, as the one prime.
  explicit Basis(const TransformKernels& complex);

  /// The row of each prime's scales that also divides by the others among the first `count`, and
  /// undoes what loading has divided two operands by. Row 0 does neither.
  [[nodiscard]] size_t scale_row(size_t count, bool small_operands) const {
    return kernels.narrow() ? 2 * (count - 1) + (small_operands ? 0 : 1) : count - 1;
  }

  const TransformKernels& kernels;
  Word small_bound;  ///< words below this are loaded without a reduction
  Word pairing;
  std::vector<Prime> primes;
  unsigned most_depth = most_levels;             ///< the greatest depth that every prime allows
  Twiddle inverses[most_primes][most_primes]{};  ///< [i][j] inverts prime j modulo prime i
  double estimate_scales[most_primes]{};         ///< [i] is a Destination's, for the primes up to i
};

struct BasisChoice {
  const Basis* basis;
  size_t primes;
};

}  // namespace kronpoly::core
