#include "arith/per_thread.h"

namespace kronpoly::core {
namespace {

enum class Stage : unsigned char { unwatched, watched, ending };

thread_local Stage stage = Stage::unwatched;
thread_local Cleanup* newest = nullptr;

}  // namespace

ThreadLifetime::ThreadLifetime() noexcept { stage = Stage::watched; }

ThreadLifetime::~ThreadLifetime() {
  stage = Stage::ending;
  while (newest != nullptr) std::exchange(newest, newest->older)->run();
}

bool at_thread_end(Cleanup& cleanup) noexcept {
  if (stage == Stage::unwatched) {
    // The C library keeps our code loaded until this is destroyed.
    static thread_local const ThreadLifetime lifetime;
  }
  if (stage == Stage::ending) return false;
  cleanup.older = std::exchange(newest, &cleanup);
  return true;
}

}  // namespace kronpoly::core
