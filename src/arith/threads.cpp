#include "arith/threads.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <exception>
#include <mutex>
#include <stdexcept>

#include "arith/errors.h"
#include "simd/setting.h"

namespace kronpoly::core {
namespace {

// OpenMP ends the process if it cannot start a thread, so an absurd count must not reach it.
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

}  // namespace

size_t available_threads() {
  const int count = arrays::thread_count();
  return count == 1 || inside_loop ? 1 : static_cast<size_t>(count);
}

void run_in_threads(size_t count, void (*task)(const void*, size_t), const void* context) {
  std::exception_ptr error;
  std::mutex error_mutex;
#if defined(_OPENMP)
#pragma omp parallel for schedule(static) num_threads(std::min(count, available_threads()))
#endif
  for (size_t i = 0; i < count; ++i) {
    inside_loop = true;
    try {
      task(context, i);
    } catch (...) {
      const std::lock_guard<std::mutex> lock(error_mutex);
      error = std::current_exception();
    }
    inside_loop = false;
  }
  if (error) std::rethrow_exception(error);
}

}  // namespace kronpoly::core

namespace kronpoly::arrays {

void set_thread_count(int count) {
  core::allowed_threads.set(core::checked_count("set_thread_count", std::to_string(count)));
}

int thread_count() {
  [[maybe_unused]] const int allowed = core::allowed_threads.get();
#if defined(_OPENMP)
  return allowed;
#else
  return 1;
#endif
}

}  // namespace kronpoly::arrays
