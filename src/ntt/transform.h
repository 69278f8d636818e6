// The walk down and up the tree of one prime: depth first, so that most levels run in cache.
#pragma once

#include "ntt/prime.h"

namespace kronpoly::core {

/// From this many points, a second thread earns its start.
inline constexpr size_t threaded_points = size_t{1} << 14;

/// What one walk does to loaded spectra. Steps with null arrays are left out.
struct Steps {
  Word* split[2];  ///< transformed on the way down
  Word* product;   ///< set to factors[0] * factors[1] at the leaves
  const Word* factors[2];
  bool accumulate;  ///< add to `product` instead
  Word* join;       ///< transformed back on the way up
};

void walk_tree(const TransformKernels& kernels, const Prime& prime, Shape shape,
               const Steps& steps);

}  // namespace kronpoly::core
