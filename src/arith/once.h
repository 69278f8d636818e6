// Tables that are built on first use and shared by all threads.
#pragma once

#include <atomic>
#include <memory>

namespace kronpoly::core {

/// The object in `slot`, which `make` gives as a unique_ptr if there is none yet. Threads that race
/// each make one, and all but one are dropped. Unlike a mutex or the guard of a static, this leaves
/// nothing locked in the child of a fork. The slot's owner deletes the object, if anyone does.
template <class Object, class Make>
const Object& built_once(std::atomic<const Object*>& slot, const Make& make) {
  const Object* known = slot.load(std::memory_order_acquire);
  if (known != nullptr) return *known;
  std::unique_ptr<const Object> made = make();
  return slot.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
}

}  // namespace kronpoly::core
