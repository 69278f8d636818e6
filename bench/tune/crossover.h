// Timing rival ways to do one job, and finding the sizes at which each should take over.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "tuning/thresholds.h"

namespace kronpoly::tune {

using core::never;
using std::size_t;

struct Way {
  std::function<void(size_t size)> prepare;  ///< untimed, ahead of each batch of runs
  std::function<void(size_t size)> run;
  double handicap = 1;  ///< multiplies its times
};

/// Sizes from `least` to `most` each a multiple of `unit`. The steps are about an eighth, and
/// wider where timing is dear.
std::vector<size_t> ladder(size_t least, size_t most, size_t unit = 1);

struct Division {
  /// Where each way but the first starts. One that gets no size starts where the next does.
  std::vector<std::uint32_t> starts;
  double cost;  ///< the sum of the logarithms of the times
};

/// seconds[way][i] is for sizes[i]. A way that is far behind a later one is timed no further.
using Timings = std::vector<std::vector<double>>;
Timings time_ways(const std::vector<Way>& ways, const std::vector<size_t>& sizes);

/// Gives the ways consecutive ranges of sizes, in their order, at the least cost.
Division divide(const Timings& seconds, const std::vector<size_t>& sizes);

}  // namespace kronpoly::tune
