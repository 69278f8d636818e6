// Timing one NTL program, ntl_worker, with the accelerator and without.
#pragma once

#include "suite.h"

namespace kronpoly::bench {

/// Adds the worker as it is ("NTL") and with the accelerator preloaded ("kronpoly").
void race_workers(const Cell& cell, Race& race);

// The benchmark and a worker talk over a pair of sockets. A request is a size_t: the number of runs
// to time, or 0 for the checksum of the last result.

inline constexpr int worker_descriptor = 0;

struct WorkerReply {
  double seconds;
  size_t checksum;
};

}  // namespace kronpoly::bench
