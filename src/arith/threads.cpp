#include "arith/threads.h"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdlib>
#include <exception>
#include <stdexcept>
#include <vector>

#include "arith/errors.h"
#include "arith/per_thread.h"
#include "arith/signals.h"
#include "arith/worker.h"
#include "config.h"
#include "simd/setting.h"

namespace kronpoly::core {
namespace {

constexpr int most_threads = 256;

int checked_count(const char* operation, std::string_view text) {
  int count = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, count).ptr != end || count < 1 || count > most_threads) {
    fail<std::invalid_argument>(operation, "'" + std::string(text) + "' is not a count from 1 to " +
                                               std::to_string(most_threads));
  }
  return count;
}

int count_from_environment() {
  const char* text = std::getenv("KRONPOLY_THREADS");
  return text == nullptr || *text == '\0' ? 1 : checked_count("KRONPOLY_THREADS", text);
}

Setting<int, count_from_environment> allowed_threads;
thread_local bool inside_loop = false;

/// The workers of one calling thread. They start when it first needs them, and end with it.
class Team {
 public:
  /// Starts workers until there are `wanted`, or as many as the system allows, and counts them.
  size_t recruit(size_t wanted) {
    if (workers_.size() < wanted && forks_are_watched()) {
      workers_.reserve(wanted);
      while (workers_.size() < wanted) {
        std::unique_ptr<Worker> worker = Worker::start();
        if (!worker) break;
        workers_.push_back(std::move(worker));
      }
    }
    return std::min(wanted, workers_.size());
  }

  Worker& operator[](size_t i) { return *workers_[i]; }

 private:
  /// The child of a fork has none of the workers, so it gives up the team and starts another.
  /// Threads that race here install the handler twice, which does no harm.
  static bool forks_are_watched() noexcept {
    static std::atomic<bool> watched{false};
    if (!watched && pthread_atfork(nullptr, nullptr, PerThread<Team>::abandon) == 0) watched = true;
    return watched;
  }

  std::vector<std::unique_ptr<Worker>> workers_;
};

/// A loop cut into parts of consecutive indices. The same part goes to the same thread each time,
/// which finds its data in its own cache.
struct Loop {
  size_t count;
  size_t parts;
  void (*task)(const void*, size_t);
  const void* context;
  std::atomic<bool> failed{false};
  std::exception_ptr first_error{};

  static void run_part(void* self, size_t part) noexcept {
    Loop& loop = *static_cast<Loop*>(self);
    const size_t end = ceil_div(loop.count * (part + 1), loop.parts);
    inside_loop = true;
    try {
      for (size_t i = ceil_div(loop.count * part, loop.parts); i < end; ++i) {
        loop.task(loop.context, i);
      }
    } catch (...) {
      if (!loop.failed.exchange(true)) loop.first_error = std::current_exception();
    }
    inside_loop = false;
  }
};

}  // namespace

size_t available_threads() {
  const int count = arrays::thread_count();
  return count == 1 || inside_loop ? 1 : static_cast<size_t>(count);
}

void run_in_threads(size_t count, void (*task)(const void*, size_t), const void* context) {
  // A handler may not jump out of here while workers use the caller's frames and arrays.
  const SignalsHeld held;
  Team* const team = PerThread<Team>::get();
  const size_t helpers =
      team == nullptr ? 0 : team->recruit(std::min(count, available_threads()) - 1);
  Loop loop{count, helpers + 1, task, context};
  for (size_t i = 0; i < helpers; ++i) (*team)[i].offer({Loop::run_part, &loop, i + 1});
  Loop::run_part(&loop, 0);
  for (size_t i = helpers; i-- > 0;) (*team)[i].take_back();
  for (size_t i = 0; i < helpers; ++i) (*team)[i].finish();
  if (loop.first_error) std::rethrow_exception(loop.first_error);
}

}  // namespace kronpoly::core

namespace kronpoly::arrays {

void set_thread_count(int count) {
  core::allowed_threads.set(core::checked_count("set_thread_count", std::to_string(count)));
}

int thread_count() {
  [[maybe_unused]] const int allowed = core::allowed_threads.get();
#if defined(ENABLE_THREADS)
  return allowed;
#else
  return 1;
#endif
}

}  // namespace kronpoly::arrays
