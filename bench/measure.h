// Timing and checking one cell.
#pragma once

#include "options.h"

namespace kronpoly::bench {

struct Timing {
  std::string contender;
  double seconds;  ///< for one run, in the fastest batch
};

struct Row {
  const Job* job;
  arrays::Choice choice;        ///< for a word product of the cell's lengths
  std::vector<Timing> timings;  ///< empty if the suite skipped the cell

  /// Each is 0 if there was no such contender.
  [[nodiscard]] double seconds(const std::string& contender) const;
  [[nodiscard]] double best_peer_seconds() const;
};

/// Throws std::runtime_error if a contender's result differs from NTL's.
Row measure(const Job& job);

/// Such as "mul 60 1000x16".
std::string describe(const Cell& cell);
std::string describe_shape(const Cell& cell);

}  // namespace kronpoly::bench
