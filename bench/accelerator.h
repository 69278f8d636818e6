// Timing one NTL program, ntl_worker, with the accelerator and without.
#pragma once

#include <sys/types.h>

#include <array>
#include <cstdint>

#include "suite.h"

namespace kronpoly::bench {

/// What preloads the accelerator, with the current settings.
Names accelerated_environment();

/// Starts a program that gets `descriptor` under the number `as`, and closes it here. `environment`
/// is all that it gets, beside the path of libraries.
pid_t spawn(Names arguments, Names environment, int descriptor, int as);

/// Adds the worker as it is ("NTL") and with the accelerator preloaded ("kronpoly").
void race_workers(const Cell& cell, Race& race);

/// The same for the suites of thousands of cells, where each environment keeps its worker.
void race_standing_workers(const Cell& cell, Race& race);

// The benchmark and a worker talk over a pair of sockets. A request is a size_t: the number of runs
// to time, or 0 for the checksum of the last result. The worker of the operation "shapes" serves
// many cells: each begins with the request `next_cell`, and a `CellText` follows.

inline constexpr size_t next_cell = SIZE_MAX;

/// The operation, the modulus, both lengths and the parameter, with spaces between.
using CellText = std::array<char, 128>;

inline constexpr int worker_descriptor = 0;

struct WorkerReply {
  double seconds;
  size_t checksum;
};

}  // namespace kronpoly::bench
