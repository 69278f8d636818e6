#include "arith/worker.h"

#include <chrono>
#include <thread>

#include "arith/per_thread.h"
#include "arith/signals.h"

namespace kronpoly::core {
namespace {

// Ample for GMP, and the same whatever the host's limit or the C library's default.
constexpr std::size_t stack_bytes = std::size_t{2} << 20;

// Waking a thread takes as long as a short task, so a thread polls through the serial steps of a
// product before it sleeps.
constexpr std::chrono::microseconds polling_time{1000};

/// Waits are cancellation points, but a caller may not leave while a worker uses its frames.
class Uncancellable {
 public:
  Uncancellable() noexcept { pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &old_); }
  ~Uncancellable() { pthread_setcancelstate(old_, &old_); }
  Uncancellable(const Uncancellable&) = delete;
  Uncancellable& operator=(const Uncancellable&) = delete;

 private:
  int old_ = 0;
};

/// The new thread blocks all signals but its own faults, so the host's handlers stay on the host's
/// threads.
bool create_thread(pthread_t& thread, void* (*main)(void*), void* argument) noexcept {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, stack_bytes);
  const SignalsHeld inherited;
  const bool created = pthread_create(&thread, &attributes, main, argument) == 0;
  pthread_attr_destroy(&attributes);
  return created;
}

}  // namespace

template <class Condition>
Worker::State Worker::await(Condition condition) noexcept {
  State seen = State::idle;
  const auto reached = [&] { return condition(seen = state_.load()); };
  auto deadline = std::chrono::steady_clock::now() + polling_time;
  while (!reached()) {
    if (std::chrono::steady_clock::now() < deadline) {
      std::this_thread::yield();
      continue;
    }
    // A worker that wakes too late for its task polls again, to be in time for the next.
    const Uncancellable waiting;
    std::unique_lock lock(mutex_);
    if (!reached()) changed_.wait(lock);
    deadline = std::chrono::steady_clock::now() + polling_time;
  }
  return seen;
}

void Worker::announce(State state) noexcept {
  {
    const std::lock_guard lock(mutex_);
    state_ = state;
  }
  changed_.notify_all();
}

bool Worker::claim(State next) noexcept {
  State expected = State::offered;
  if (!state_.compare_exchange_strong(expected, next)) return false;
  task_.run(task_.context, task_.index);
  return true;
}

void Worker::serve() noexcept {
  const ThreadLifetime lifetime;
  while (await([](State state) { return state != State::idle; }) != State::dismissed) {
    if (claim(State::running)) announce(State::idle);
  }
}

std::unique_ptr<Worker> Worker::start() noexcept {
  std::unique_ptr<Worker> worker(new (std::nothrow) Worker());
  if (!worker) return nullptr;
  const auto main = [](void* self) -> void* {
    static_cast<Worker*>(self)->serve();
    return nullptr;
  };
  worker->started_ = create_thread(worker->thread_, main, worker.get());
  return worker->started_ ? std::move(worker) : nullptr;
}

Worker::~Worker() {
  if (!started_) return;
  finish();
  announce(State::dismissed);
  const Uncancellable joining;
  pthread_join(thread_, nullptr);
}

void Worker::offer(Task task) noexcept {
  task_ = task;
  announce(State::offered);
}

void Worker::take_back() noexcept { claim(State::idle); }

void Worker::finish() noexcept {
  await([](State state) { return state == State::idle; });
}

}  // namespace kronpoly::core
