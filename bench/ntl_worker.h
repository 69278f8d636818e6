// What accelerator.cpp and ntl_worker.cpp say to each other over a pair of sockets. A request is a
// size_t: the number of runs to time, or 0 for the checksum of the last result.
#pragma once

#include <cstddef>

namespace kronpoly::bench {

inline constexpr int worker_descriptor = 0;

struct WorkerReply {
  double seconds;
  std::size_t checksum;
};

}  // namespace kronpoly::bench
