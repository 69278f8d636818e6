// Euclid's algorithm without fractions. With leading terms u = a x^(m+d) + a' x^(m+d-1) and
// v = b x^m + b' x^(m-1), two terms of u vanish in b^2 u - (a b x + a' b - a b') x^(d-1) v. That is
// three products a coefficient and one reduction, and no inverse.
#include "poly/euclid_steps.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// u becomes keep * u + (high * x + low) * x^shift * v.
struct Step {
  Word keep, high, low;
  size_t shift;
};

KRONPOLY_INLINE inline size_t vectors_for(size_t length) {
  return (length + lane_count - 1) / lane_count;
}

template <class Steps>
class Euclid {
 public:
  KRONPOLY_INLINE Euclid(const Steps& steps, const EuclidState& state, Word n)
      : steps_(steps), state_(state), n_(n) {}

  KRONPOLY_INLINE EuclidState run() {
    while (state_.v.length > state_.goal) {
      EuclidRow u = state_.u;
      const EuclidRow& v = state_.v;
      state_.notes[note_degree_gap] = u.length - v.length;
      state_.notes[note_scaled_lead] = v.remainder[v.length - 1];
      state_.notes[note_scale] = v.scale;
      state_.notes += note_size;
      while (u.length >= v.length) eliminate(u, v);
      state_.u = v;
      state_.v = u;
    }
    return state_;
  }

 private:
  [[nodiscard]] KRONPOLY_INLINE Step step_for(const EuclidRow& u, const EuclidRow& v) const {
    const Word minus_a = n_ - u.remainder[u.length - 1];
    const Word b = v.remainder[v.length - 1];
    if (u.length == v.length) return {b, 0, minus_a, 0};
    const Word next_a = u.remainder[u.length - 2];
    const Word next_b = v.length > 1 ? v.remainder[v.length - 2] : 0;
    const Word a = u.remainder[u.length - 1];
    return {steps_.product(b, b), steps_.product(minus_a, b),
            steps_.product(a, next_b, next_a, n_ - b), u.length - v.length - 1};
  }

  KRONPOLY_INLINE void eliminate(EuclidRow& u, const EuclidRow& v) {
    const Step step = step_for(u, v);
    const size_t gap = u.length - v.length;
    // A divisor of degree m >= goal and its quotient depend on no term below x^(2 goal - m).
    const size_t floor =
        state_.remainders_wanted ? 0 : 2 * state_.goal + 1 - smaller(v.length, 2 * state_.goal + 1);
    const size_t length = u.length - (gap == 0 ? 1 : 2);
    combine(u.remainder, v.remainder, floor, length, step);
    for (size_t i = vectors_for(length) * lane_count; i < u.length; ++i) u.remainder[i] = 0;
    u.length = length;
    while (u.length > 0 && u.remainder[u.length - 1] == 0) --u.length;

    if (v.cofactor_length + gap > u.cofactor_length) u.cofactor_length = v.cofactor_length + gap;
    if (state_.cofactor_count > 0) {
      combine(u.cofactors[0], v.cofactors[0], 0, u.cofactor_length, step);
    }
    if (state_.cofactor_count > 1) {
      combine(u.cofactors[1], v.cofactors[1], 0, u.cofactor_length, step);
    }
    u.scale = steps_.rescale(u.scale, step.keep);
  }

  /// Applies the step to the vectors that cover [begin, end). It goes from the top down, so that
  /// the processor can work out the next step while this one ends.
  KRONPOLY_INLINE void combine(Word* u, const Word* v, size_t begin, size_t end, const Step& step) {
    const size_t first = begin / lane_count * lane_count;
    size_t i = vectors_for(end) * lane_count;
    if (i <= first) return;
    if (step.shift != 0) v = shifted(v, first == 0 ? 0 : first - 1, i, step.shift);
    const StepFactors factors = {broadcast(step.keep), broadcast(step.high), broadcast(step.low)};
    const auto apply = [&](Words here, Words below) KRONPOLY_INLINE {
      const Words raised = lane_count == 1 ? below : shift_in<1>(here, below);
      store(u + i, steps_.combine(factors, load(u + i), raised, here));
    };
    for (i -= lane_count; i > first; i -= lane_count) apply(load(v + i), load(v + i - lane_count));
    apply(load(v + i), i == 0 ? Words{} : load(v + i - lane_count));
  }

  /// The coefficients [begin, end) of x^shift * v. Needed only where a degree drops by more than 1.
  KRONPOLY_INLINE const Word* shifted(const Word* v, size_t begin, size_t end, size_t shift) const {
    size_t i = begin / lane_count * lane_count;
    for (; i < end && i < shift; ++i) state_.spare[i] = 0;
    for (; i < end; i += lane_count) {
      store_at_most(state_.spare + i, load_at_most(v + i - shift, end - i), end - i);
    }
    return state_.spare;
  }

  const Steps& steps_;
  EuclidState state_;
  Word n_;
};

void run(EuclidState& state, const Modulus& modulus) {
  with_steps(modulus, [&](const auto& steps) KRONPOLY_INLINE {
    state = Euclid<std::decay_t<decltype(steps)>>(steps, state, modulus.value()).run();
  });
}

}  // namespace

const EuclidKernels euclid_kernels_table = {run};

}  // namespace kronpoly::core::KRONPOLY_TARGET
