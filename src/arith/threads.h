// Work shared among the threads that the program has allowed. There is one unless it asks.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// How many threads a loop started here would get: 1 inside another such loop.
size_t available_threads();

/// For `parallel_for`. Needs count >= 1.
void run_in_threads(size_t count, void (*task)(const void* context, size_t index),
                    const void* context);

/// Calls body(0), ..., body(count - 1), on several threads if `worthwhile` and they are available.
/// The calls may not wait for each other. An exception from `body` is passed on. With several
/// threads, signals to the caller wait until all calls are done.
template <class Body>
void parallel_for(size_t count, bool worthwhile, const Body& body) {
  if (worthwhile && count > 1 && available_threads() > 1) {
    const auto task = [](const void* context, size_t i) {
      (*static_cast<const Body*>(context))(i);
    };
    return run_in_threads(count, task, &body);
  }
  for (size_t i = 0; i < count; ++i) body(i);
}

/// Calls body(begin, end) on ranges that make up [0, count), one for each thread.
template <class Body>
void parallel_ranges(size_t count, bool worthwhile, const Body& body) {
  const size_t parts = worthwhile ? available_threads() : 1;
  if (parts == 1) return body(size_t{0}, count);
  parallel_for(parts, true, [&](size_t i) { body(count * i / parts, count * (i + 1) / parts); });
}

}  // namespace kronpoly::core
