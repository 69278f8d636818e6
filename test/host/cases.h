// The cases of test/host_test. Each runs in a process of its own, which has not used the library.
#pragma once

#include <kronpoly/zz_pX.h>

#include <functional>

#include "classes/require.h"

namespace kronpoly::test {

inline constexpr long p60 = 1152921504606846883;

/// Lists a case, as a global.
struct Case {
  Case(const char* name, void (*run)());
};

/// Whether a forked child comes through `body` and `exit`. One that hangs is ended by an alarm.
bool succeeds_in_child(const std::function<void()>& body);

/// Ends a case that this system or build cannot run.
[[noreturn]] void skip(const char* reason);

/// Squares a random polynomial under the current modulus, and checks the square at a point.
void check_square(long length);

/// The resident memory of the process, or 0 if the system does not tell.
long megabytes_in_use();

/// Runs `body` on each instruction set that this processor has.
void on_each_instruction_set(const std::function<void()>& body);

// GCC says so by macros, and clang by a test that GCC cannot parse.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define KRONPOLY_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define KRONPOLY_SANITIZED
#endif
#endif

#if defined(KRONPOLY_SANITIZED)
inline constexpr bool sanitized = true;
#else
inline constexpr bool sanitized = false;
#endif

}  // namespace kronpoly::test
