// Where NTL shares a call among a pool of threads, which side is faster depends on the processors
// that those threads really get. So each thread times both sides, for each function and size.
#pragma once

#include <algorithm>
#include <cstddef>

#include "tuning/accelerator.h"

namespace kronpoly::accel {

/// The times of one function at one size, in seconds. It starts as all zeros.
struct Referee {
  enum Side { kronpoly, ntl };

  /// The side that was faster last time. The other is timed again once the time spent since dwarfs
  /// what it may cost. `pool_ratio` is NTL's threads for each of ours.
  [[nodiscard]] Side choose(double pool_ratio) const {
    namespace tuning = core::accelerator_tuning;
    const double expected_ratio = tuning::usual_gain / pool_ratio;
    if (latest[kronpoly] == 0 && latest[ntl] == 0) return expected_ratio >= 1 ? kronpoly : ntl;
    const double ours = latest[kronpoly] != 0 ? latest[kronpoly] : latest[ntl] / expected_ratio;
    const double theirs = latest[ntl] != 0 ? latest[ntl] : ours * expected_ratio;
    const bool is_trial_due = since_trial > tuning::time_per_trial * std::max(ours, theirs);
    return (ours <= theirs) != is_trial_due ? kronpoly : ntl;
  }

  /// One slow call, such as one that builds tables, does not lose a side its place.
  void record(Side side, double seconds) {
    since_trial = side == last_side ? since_trial + seconds : 0;
    latest[side] = latest[side] == 0 ? seconds : std::min(seconds, 1.5 * latest[side]);
    last_side = side;
  }

  std::size_t key;
  double latest[2];
  double since_trial;
  Side last_side;
};

}  // namespace kronpoly::accel
