// The end of a thread is watched in two ways, since neither sees every end. The destructor of a
// thread_local does not run when `main` calls pthread_exit, nor if it is registered as late as in a
// key's destructor. A key's destructor does not run in `exit`, and does not keep our code loaded.
#include "arith/per_thread.h"

#include <pthread.h>

#include <atomic>

#include "arith/signals.h"

namespace kronpoly::core {
namespace {

enum class Stage : unsigned char { unwatched, watched, ending };

thread_local Stage stage = Stage::unwatched;
thread_local Cleanup* newest = nullptr;

constexpr auto no_key = static_cast<pthread_key_t>(-1);
std::atomic<pthread_key_t> end_key{no_key};

void end_thread(void* /*value*/ = nullptr) noexcept {
  stage = Stage::ending;
  // Our code may be unloaded as soon as this returns, so the key must not call it again.
  if (const pthread_key_t key = end_key; key != no_key) pthread_setspecific(key, nullptr);
  while (newest != nullptr) std::exchange(newest, newest->older)->run();
}

/// Does nothing if the process has used up its keys.
void watch_by_key() noexcept {
  pthread_key_t key = end_key;
  if (key == no_key) {
    pthread_key_t made{};
    if (pthread_key_create(&made, end_thread) != 0) return;
    if (!end_key.compare_exchange_strong(key, made)) pthread_key_delete(made);
    key = end_key;
  }
  pthread_setspecific(key, &stage);
}

/// A plug-in with a static kronpoly would otherwise use up a key each time that it is loaded.
[[gnu::destructor]] void release_key() {
  if (const pthread_key_t key = end_key.exchange(no_key); key != no_key) pthread_key_delete(key);
}

}  // namespace

ThreadLifetime::ThreadLifetime() noexcept { stage = Stage::watched; }

ThreadLifetime::~ThreadLifetime() { end_thread(); }

bool at_thread_end(Cleanup& cleanup) noexcept {
  if (stage == Stage::ending) return false;
  const SignalsHeld held;
  if (stage == Stage::unwatched) {
    // The C library keeps our code loaded until this is destroyed.
    static thread_local const ThreadLifetime lifetime;
    watch_by_key();
  }
  cleanup.older = std::exchange(newest, &cleanup);
  return true;
}

}  // namespace kronpoly::core
