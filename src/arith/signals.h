// A host may leave a call from a signal handler, by `siglongjmp`, as Sage and PARI do. No
// destructor runs then, so whatever outlives the call must be usable between any two instructions.
// A quick update gets that from the order of its stores, and a slow one by holding signals back.
#pragma once

#include <atomic>
#include <csignal>
#include <initializer_list>

namespace kronpoly::core {

/// Keeps the compiler from moving a store across this point.
inline void keep_store_order() noexcept { std::atomic_signal_fence(std::memory_order_seq_cst); }

/// For an array this large, malloc often asks the system for memory while it holds a lock. A signal
/// would arrive just then, and a handler that jumps away would leave the lock held.
inline constexpr std::size_t signals_held_from_words = 8192;

/// While it lives, the calling thread blocks all signals but its own faults. It costs two system
/// calls if it is `needed`.
class SignalsHeld {
 public:
  explicit SignalsHeld(bool needed = true) noexcept : needed_(needed) {
    if (!needed) return;
    sigset_t held;
    sigfillset(&held);
    for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGSYS, SIGTRAP}) {
      sigdelset(&held, fault);
    }
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  ~SignalsHeld() {
    if (needed_) pthread_sigmask(SIG_SETMASK, &before_, nullptr);
  }
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;

 private:
  bool needed_;
  sigset_t before_;
};

}  // namespace kronpoly::core
