// The walk down and up the tree of one prime: depth first, so that most levels run in cache.
#pragma once

#include "ntt/prime.h"
#include "tuning/transforms.h"

namespace kronpoly::core {

using transform_tuning::threaded_points;

/// What one walk does to loaded spectra. Steps with null arrays are left out.
struct Steps {
  Word* split[2];  ///< transformed on the way down
  Word* product;   ///< set to factors[0] * factors[1] at the leaves
  const Word* factors[2];
  bool accumulate;  ///< add to `product` instead
  Word* join;       ///< transformed back on the way up
};

/// How many of `depth` levels the next pass takes, so that no pass is left with a lone one.
constexpr unsigned pass_levels(unsigned depth, unsigned widest) {
  if (depth <= widest) return depth;
  if (widest == 2) return depth % 2 == 0 ? 2 : 1;
  return depth % 3 == 0 ? 3 : 2;
}

/// Walks under node `index` of each lane's `level`. The arrays of `steps` start at that node.
void walk_subtree(const TransformKernels& kernels, const Prime& prime, Shape shape, unsigned level,
                  size_t index, const Steps& steps);

}  // namespace kronpoly::core
