// Euclid's remainder sequence, by half-gcd above a vector base case.
#pragma once

#include "arith/scratch.h"
#include "poly/kernels.h"
#include "poly/pair_product.h"

namespace kronpoly::core {

/// One run of the algorithm. Every pair (u, v) that it takes has no leading zeros and
/// u.size() >= v.size(). A `goal` stops it as soon as v.size() <= goal.
class Euclid {
 public:
  /// The rows of the matrix that takes a column (u, v) to a later one, without leading zeros.
  using Transition = std::array<ViewPair, 2>;

  /// A pair of remainders and the way to it.
  struct Stage {
    Transition transition;
    View u, v;
  };

  /// For a v of at most `length` coefficients. `scratch` outlives this; errors name `operation`.
  Euclid(size_t length, const Modulus& modulus, const char* operation, Scratch& scratch);

  /// Needs v.size() > goal. The results are in `scratch`.
  Transition transition(View u, View v, size_t goal, Scratch& scratch);
  Stage advance(View u, View v, size_t goal, Scratch& scratch);

  struct Bezout {
    View gcd;  ///< monic
    ViewPair cofactors;
  };

  /// For u != 0. Only the cofactors that are wanted are computed. The results are in `scratch`.
  Bezout bezout(View u, View v, std::array<bool, 2> wanted, Scratch& scratch);

  /// For v != 0.
  Word resultant(View u, View v);

 private:
  EuclidState run_kernel(View u, View v, size_t goal, bool remainders_wanted,
                         std::array<bool, 2> cofactors_wanted, Scratch& scratch);
  [[nodiscard]] Word invert_scales(Word scales) const;
  Transition base_transition(View u, View v, size_t goal, Scratch& scratch);
  Bezout last_remainder(View u, std::array<bool, 2> wanted, Scratch& scratch) const;
  Stage divide(View u, View v, bool transition_wanted, Scratch& scratch);
  Stage first_stage(View u, View v, size_t drop, bool transition_wanted, Scratch& scratch);
  Stage partial_stage(View u, View v, size_t drop, size_t goal, Scratch& scratch);
  Stage apply(const Transition& transition, View u, View v, size_t goal, Scratch& scratch) const;

  Modulus modulus_;
  const char* operation_;
  Word* first_note_;
  Word* next_note_;
};

}  // namespace kronpoly::core
