// Steele, Lea and Flood's SplitMix generator ("Fast splittable pseudorandom number generators").
#include <atomic>

#include "classes/call.h"

namespace kronpoly::detail {
namespace {

constexpr Word golden_step = 0x9e3779b97f4a7c15;

constexpr Word mixed(Word x) {
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
  x = (x ^ x >> 27) * 0x94d049bb133111eb;
  return x ^ x >> 31;
}

struct Stream {
  Word state;
  bool seeded;
};

thread_local Stream stream{};

void seed(View limbs, bool negative) {
  Word state = negative ? golden_step : 0;
  for (const Word limb : limbs) state = mixed(state + golden_step) ^ limb;
  stream = {mixed(state), true};
}

}  // namespace

void seed_stream(const BigInteger& value) { seed(words(value), value.negative()); }

void seed_stream(long value) {
  const Word limb = magnitude(value);
  seed(core::normalised(View(&limb, 1)), value < 0);
}

unsigned long stream_word() {
  if (!stream.seeded) {
    // Threads that set no seed get different streams, in the order of their first draws.
    static std::atomic<long> unseeded_threads{0};
    seed_stream(unseeded_threads++);
  }
  return mixed(stream.state += golden_step);
}

long stream_below(long bound) {
  if (bound <= 1) return 0;
  const auto greatest = static_cast<Word>(bound - 1);
  const Word mask = core::low_mask(core::bit_length(greatest));
  for (;;) {
    const Word candidate = stream_word() & mask;
    if (candidate <= greatest) return static_cast<long>(candidate);
  }
}

}  // namespace kronpoly::detail
