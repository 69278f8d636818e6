// A thread that runs tasks for one other thread, its owner.
#pragma once

#include <pthread.h>

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>

namespace kronpoly::core {

class Worker {
 public:
  struct Task {
    void (*run)(void* context, std::size_t index) noexcept;
    void* context;
    std::size_t index;
  };

  /// Null if the system has no room for another thread.
  static std::unique_ptr<Worker> start() noexcept;

  ~Worker();
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  /// Each call must be followed by one of `finish`.
  void offer(Task task) noexcept;

  /// Runs the task here if the worker has not begun it, so that a worker that gets no processor
  /// holds nobody up.
  void take_back() noexcept;

  /// Returns when the task is done.
  void finish() noexcept;

 private:
  enum class State { idle, offered, running, dismissed };

  Worker() = default;

  void serve() noexcept;
  bool claim(State next) noexcept;
  void announce(State state) noexcept;
  template <class Condition>
  State await(Condition condition) noexcept;

  std::atomic<State> state_{State::idle};
  Task task_{};
  std::mutex mutex_;
  std::condition_variable changed_;
  pthread_t thread_{};
  bool started_ = false;
};

}  // namespace kronpoly::core
