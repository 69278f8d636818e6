#include "crossover.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace kronpoly::tune {
namespace {

// Ways take turns and keep their best, so that a slow spell of the machine falls on all alike.
constexpr int turns = 7;
constexpr double batch_seconds = 15e-6;

// No way recovers from being this many times slower than one that is meant for greater sizes.
constexpr double hopeless_ratio = 2;
constexpr double untimed_seconds = 1e3;

double seconds_per_run(const Way& way, size_t size, size_t repeats) {
  using Clock = std::chrono::steady_clock;
  way.prepare(size);
  const auto start = Clock::now();
  for (size_t i = 0; i < repeats; ++i) way.run(size);
  return std::chrono::duration<double>(Clock::now() - start).count() / static_cast<double>(repeats);
}

}  // namespace

std::vector<size_t> ladder(size_t least, size_t most, size_t unit) {
  std::vector<size_t> sizes;
  for (size_t size = least; size <= most;) {
    sizes.push_back(size);
    size += std::max(unit, size / (size < 2048 ? 8 : 2) / unit * unit);
  }
  return sizes;
}

Timings time_ways(const std::vector<Way>& ways, const std::vector<size_t>& sizes) {
  Timings seconds(ways.size(), std::vector<double>(sizes.size(), untimed_seconds));
  std::vector<int> hopeless_sizes(ways.size());
  const auto in_race = [&](size_t way) { return hopeless_sizes[way] < 3; };
  for (size_t i = 0; i < sizes.size(); ++i) {
    size_t racing = 0;
    for (size_t way = 0; way < ways.size(); ++way) racing += in_race(way) ? 1 : 0;
    if (racing == 1) {
      seconds.back()[i] = seconds.back()[i - 1];
      continue;
    }
    for (int turn = 0; turn < turns; ++turn) {
      for (size_t way = 0; way < ways.size(); ++way) {
        if (!in_race(way)) continue;
        double& best = seconds[way][i];
        const size_t repeats = 1 + static_cast<size_t>(batch_seconds / best);
        best = std::min(best, ways[way].handicap * seconds_per_run(ways[way], sizes[i], repeats));
      }
    }
    double later = untimed_seconds;
    for (size_t way = ways.size(); way-- > 0; later = std::min(later, seconds[way][i])) {
      hopeless_sizes[way] = seconds[way][i] > hopeless_ratio * later ? hopeless_sizes[way] + 1 : 0;
    }
  }
  return seconds;
}

Division divide(const Timings& seconds, const std::vector<size_t>& sizes) {
  // best[way] is the cheapest division so far that ends with that way.
  std::vector<Division> best(seconds.size(), {std::vector(seconds.size() - 1, never), 0});
  for (size_t i = 0; i < sizes.size(); ++i) {
    const auto between =
        static_cast<std::uint32_t>(i == 0 ? sizes[0] : (sizes[i - 1] + sizes[i] + 1) / 2);
    for (size_t way = 1; way < best.size(); ++way) {
      if (best[way - 1].cost > best[way].cost) continue;
      best[way] = best[way - 1];
      best[way].starts[way - 1] = between;
    }
    for (size_t way = 0; way < best.size(); ++way) best[way].cost += std::log(seconds[way][i]);
  }
  return *std::min_element(best.begin(), best.end(),
                           [](const Division& a, const Division& b) { return a.cost < b.cost; });
}

}  // namespace kronpoly::tune
