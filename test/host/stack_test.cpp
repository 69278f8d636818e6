// The stack that a call may need, as doc/interface.md states it.
#include <pthread.h>

#include "host/workloads.h"

namespace kronpoly::test {
namespace {

using arrays::Word;

// A thread of 32 KB also holds the C library's own data and its caller's frames.
constexpr std::size_t own_limit = 26 << 10;
constexpr std::size_t limit_with_gmp = 128 << 10;

constexpr Word paint = 0x5aa5c33c0ff09669;
constexpr std::size_t spared_words = 128;  // the frame of depth_of, and the red zone below it

/// Paints the stack, and sees how far the call wears the paint off: up to a little past `limit`.
std::size_t depth_of(const Caller::Call& call, std::size_t limit) {
  auto* const here = static_cast<volatile Word*>(__builtin_frame_address(0));
  volatile Word* const far = here - limit / sizeof(Word) - 4096;
  for (volatile Word* word = far; word != here - spared_words; ++word) *word = paint;
  call();
  const volatile Word* worn = far;
  while (*worn == paint) ++worn;
  return static_cast<std::size_t>(here - worn) * sizeof(Word);
}

bool keeps_within_its_limit(const Workload& workload) {
  const std::size_t limit = workload.gmp == Workload::Gmp::busy ? limit_with_gmp : own_limit;
  std::size_t deepest = 0;
  std::string culprit;
  Caller caller([&](const std::string& name, const Caller::Call& call) {
    const std::size_t depth = depth_of(call, limit);
    if (depth <= deepest) return;
    deepest = depth;
    culprit = name;
  });
  workload.run(caller);
  std::cout << workload.name << " on " << arrays::name(arrays::instruction_set()) << ": " << deepest
            << " bytes of " << limit << ", in " << culprit << '\n';
  return deepest <= limit;
}

void* measure_all(void* /*unused*/) {
  bool within = true;
  on_each_instruction_set([&] {
    for (const Workload* workload : Workload::all()) within &= keeps_within_its_limit(*workload);
  });
  require(within, "every call within its limit");
  return nullptr;
}

const Case stack("the stack that a call needs", [] {
  if (sanitized) skip("a sanitizer's frames are larger");
  // A stack of our own is all there, however far below the last frame the paint goes.
  alignas(1 << 14) static char room[4 * limit_with_gmp];
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, room, sizeof room);
  pthread_t thread{};
  require(pthread_create(&thread, &attributes, measure_all, nullptr) == 0, "a thread");
  pthread_join(thread, nullptr);
});

}  // namespace
}  // namespace kronpoly::test
