#include "measure.h"

#include <algorithm>
#include <stdexcept>

#include "rings.h"

namespace kronpoly::bench {
namespace {

/// Contenders take this many turns each, so that a slow spell of the machine falls on all alike.
constexpr int usual_turns = 6;

/// A batch lasts at least this long, to dwarf the cost of reading the clock.
constexpr double least_batch_seconds = 20e-6;

struct Runner {
  const Contender* contender;
  size_t repeats = 1;
  double best = 0;
};

double time_batch(const Job& job, const Contender& contender, size_t repeats) {
  apply(job.settings);
  if (contender.before) contender.before();
  return contender.run(repeats);
}

/// Warms the contender up, and finds how many runs fill a batch.
Runner calibrate(const Job& job, const Contender& contender, double batch_seconds) {
  Runner runner{&contender, 1, time_batch(job, contender, 1)};
  for (size_t repeats = 1;; repeats *= 4) {
    const double seconds = time_batch(job, contender, repeats);
    runner.best = std::min(runner.best, seconds / static_cast<double>(repeats));
    if (seconds >= least_batch_seconds) break;
  }
  runner.repeats = std::max<size_t>(1, static_cast<size_t>(batch_seconds / runner.best));
  // The few samples that those runs took may have been easy ones.
  if (sample_count(job.cell) > 1 && runner.repeats > 1) {
    runner.best = time_batch(job, contender, runner.repeats) / static_cast<double>(runner.repeats);
  }
  return runner;
}

void check_results(const Job& job, const Race& race, const std::vector<Runner>& runners) {
  const auto is_ntl = [](const Contender& contender) { return contender.name == "NTL"; };
  // Where NTL lacks the operation, the last contender stands in for it.
  const Contender& reference =
      *std::find_if(race.contenders().begin(), race.contenders().end() - 1, is_ntl);
  if (!contains(job.peers, reference.name)) time_batch(job, reference, 1);
  const Words expected = reference.result();
  for (const Runner& runner : runners) {
    // Contenders may share an output, so each result is read straight after a run.
    if (!job.cell.variants.empty()) time_batch(job, *runner.contender, 1);
    if (runner.contender->result() == expected) continue;
    throw std::runtime_error("wrong result: " + runner.contender->name + " differs from " +
                             reference.name + " on " + describe(job.cell));
  }
}

}  // namespace

double Row::seconds(const std::string& contender) const {
  for (const Timing& timing : timings) {
    if (timing.contender == contender) return timing.seconds;
  }
  return 0;
}

double Row::best_peer_seconds() const {
  double best = 0;
  for (const std::string& peer : peer_names()) {
    if (const double time = seconds(peer); time != 0 && (best == 0 || time < best)) best = time;
  }
  return best;
}

Row measure(const Job& job) {
  const Cell& cell = job.cell;
  apply(job.settings);
  Row row{&job, {job.settings.method, arrays::instruction_set()}, {}};
  if (cell.ring.n != 0) {
    row.choice = choice_for(cell.length, cell.other_length, arrays::Modulus(cell.ring.n));
  }
  set_ntl_modulus(cell.ring);
  restart_random_words();
  Race race;
  job.suite->enter(cell, race);
  if (race.contenders().empty()) return row;

  std::vector<const Contender*> timed;
  for (const Contender& contender : race.contenders()) {
    if (contains(job.peers, contender.name) || !contains(peer_names(), contender.name)) {
      timed.push_back(&contender);
    }
  }
  const double batch_seconds =
      std::max(least_batch_seconds, job.seconds / usual_turns / static_cast<double>(timed.size()));
  std::vector<Runner> runners;
  for (const Contender* contender : timed) {
    runners.push_back(calibrate(job, *contender, batch_seconds));
  }
  for (int turn = 1; turn <= usual_turns; ++turn) {
    for (Runner& runner : runners) {
      // One whose single run overfills a batch takes only the turns that fit the cell's time.
      if (turn * runner.best > job.seconds) continue;
      const double seconds = time_batch(job, *runner.contender, runner.repeats);
      runner.best = std::min(runner.best, seconds / static_cast<double>(runner.repeats));
    }
  }
  check_results(job, race, runners);
  for (const Runner& runner : runners) row.timings.push_back({runner.contender->name, runner.best});
  return row;
}

std::string describe_shape(const Cell& cell) {
  std::string shape = std::to_string(cell.length);
  if (cell.other_length != cell.length) shape += "x" + std::to_string(cell.other_length);
  if (cell.parameter != 0) shape += "/" + std::to_string(cell.parameter);
  return shape;
}

std::string describe(const Cell& cell) {
  return cell.operation + " " + (cell.ring.n != 0 ? cell.ring.label + " " : "") +
         describe_shape(cell);
}

}  // namespace kronpoly::bench
