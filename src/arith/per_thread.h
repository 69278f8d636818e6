// Objects that each thread keeps between calls, and frees when it ends.
//
// Use these in place of a `thread_local` with a destructor. A global's destructor would find that
// one dead. And its first use takes the dynamic loader's lock, so a worker thread would wait for
// ever for a plug-in's constructor that waits for the worker.
#pragma once

#include <utility>

namespace kronpoly::core {

/// A link in a thread's list of what to do when it ends.
struct Cleanup {
  void (*run)() noexcept;
  Cleanup* older;
};

/// Runs the cleanup when the calling thread ends, before the older ones. It must be thread-local,
/// and not yet listed. Returns false, and does nothing, if the thread is already ending.
[[nodiscard]] bool at_thread_end(Cleanup& cleanup) noexcept;

/// For the library's own threads: its destructor takes the place of the thread's end.
class ThreadLifetime {
 public:
  ThreadLifetime() noexcept;
  ~ThreadLifetime();
  ThreadLifetime(const ThreadLifetime&) = delete;
  ThreadLifetime& operator=(const ThreadLifetime&) = delete;
};

/// One `Object` for each thread, built on first use.
template <class Object>
class PerThread {
 public:
  /// Null once the thread is ending: the caller then does without.
  static Object* get() {
    Object* const known = slot.object;
    return known != nullptr ? known : build();
  }

  /// Lets go of the object without destroying it.
  static void abandon() noexcept { slot.object = nullptr; }

 private:
  [[gnu::noinline]] static Object* build() {
    if (slot.cleanup.run == nullptr) {
      slot.cleanup.run = []() noexcept {
        slot.listed = false;
        delete std::exchange(slot.object, nullptr);
      };
      slot.listed = at_thread_end(slot.cleanup);
    }
    if (slot.listed) slot.object = new Object();
    return slot.object;
  }

  struct Slot {
    Object* object;
    Cleanup cleanup;
    bool listed;
  };
  static inline __thread Slot slot{};
};

}  // namespace kronpoly::core
