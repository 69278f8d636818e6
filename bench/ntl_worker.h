// The tasks of ntl_worker, an NTL program that is linked to nothing of kronpoly's.
#pragma once

#include <NTL/pair.h>
#include <NTL/vector.h>
#include <unistd.h>

#include <numeric>
#include <set>
#include <sstream>

#include "accelerator.h"

namespace kronpoly::bench {

/// Adds tasks to the worker. `serve_cell` calls `serve` if it knows the cell's operation, and
/// otherwise returns. The operation has lost its "ntl_", and zz_p's modulus is set.
struct TaskRegistration {
  explicit TaskRegistration(void (*serve_cell)(const Cell& cell));
};

/// Serves one cell of sweep.cpp, and tells whether another follows.
bool serve_sweep(const Cell& cell);

template <class Value>
const Value& in_order(const Value& value) {
  return value;
}

/// The order of factors follows the random stream, and the two workers differ in their runs.
template <class Poly>
std::string in_order(const NTL::Vec<NTL::Pair<Poly, long>>& factors) {
  std::multiset<std::string> texts;
  for (const auto& factor : factors) texts.insert((std::ostringstream() << factor).str());
  return std::accumulate(texts.begin(), texts.end(), std::string());
}

/// Answers the requests for one cell, and tells whether another follows. `text()` gives the
/// results.
template <class Run, class Text>
bool answer(const Run& run, const Text& text) {
  for (size_t repeats = 0; read(worker_descriptor, &repeats, sizeof repeats) == sizeof repeats;) {
    if (repeats == next_cell) return true;
    WorkerReply reply{seconds_for(repeats, run), 0};
    if (repeats == 0) reply.checksum = std::hash<std::string>()(text());
    if (write(worker_descriptor, &reply, sizeof reply) != sizeof reply) break;
  }
  return false;
}

/// Answers requests until there are no more, and exits. `run` leaves its results in `outputs`.
template <class Run, class... Output>
[[noreturn]] void serve(const Run& run, const Output&... outputs) {
  answer(run, [&] {
    std::ostringstream text;
    (text << ... << in_order(outputs));
    return text.str();
  });
  _exit(0);
}

}  // namespace kronpoly::bench
