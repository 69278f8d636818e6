// One transform prime with its tables.
#pragma once

#include <optional>
#include <vector>

#include "arith/scratch.h"
#include "ntt/kernels.h"
#include "tuning/transforms.h"

namespace kronpoly::core {

enum Direction : size_t { forward_roots, inverse_roots };

/// A root of unity whose order is the whole power of two in p - 1. Always found for a prime,
/// unless its least non-residue is above 100. One that is found for a composite serves too: the
/// transform needs only that its power of order 2 is -1.
std::optional<Word> find_two_power_root(const Modulus& p);

struct Prime {
  /// The tree starts from `top_node`: 1 for x^N + 1, and 2 for x^N - w[1].
  Prime(const TransformKernels& kernels, const Modulus& p, Word two_power_root, size_t top_node);
  /// The complex numbers in place of a prime, for x^N - i; see complex.h. `modulus` is not used.
  explicit Prime(const TransformKernels& kernels);

  static unsigned depth_to_cache(const TransformKernels& kernels) {
    return transform_tuning::cached_twiddle_bits + 1 - bit_length(kernels.lanes);
  }

  /// The depth under the lanes that the roots of unity modulo p allow; negative if none.
  static int depth_allowed(const TransformKernels& kernels, Word p, size_t top_node) {
    const auto top_bits = static_cast<int>(bit_length(top_node * kernels.lanes));
    return std::min<int>(__builtin_ctzll(p - 1), most_levels) - top_bits;
  }

  /// Adds a row of scales, which undo the leaves' R and the levels' factors of 2, and multiply by
  /// `factor`.
  void add_scales(const TransformKernels& kernels, Word factor);
  [[nodiscard]] const Scale& scale(size_t row, unsigned depth) const {
    return scales[row * (most_depth + 1) + depth];
  }

  Modulus modulus;
  FieldConstants field;
  unsigned most_depth;
  Roots roots[2]{};
  Word inverse_top_root = 1;  ///< of the first level, as a residue
  std::vector<Scale> scales;

  /// The heaps of the first levels under the lanes. Deeper twiddles are made when they are needed.
  unsigned cached_depth;
  Buffer cached[2];
  Buffer first_roots;  ///< holds `Roots::first`
};

}  // namespace kronpoly::core
