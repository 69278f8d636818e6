#include "kronecker/rows.h"
#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

void copy(Rows to, ConstRows from, size_t count, size_t width) {
  const size_t rest = width % lane_count;
  const size_t whole = width - rest;
  for (size_t i = 0; i < count; ++i) {
    for (size_t j = 0; j < whole; j += lane_count) store(to[i] + j, load(from[i] + j));
    if (rest != 0) store_first(to[i] + whole, load_first(from[i] + whole, rest), rest);
  }
}

/// Taking each row off both sums reveals the two halves of the next one.
void recover(Rows to, ConstRows forward, ConstRows backward, size_t count, size_t width,
             size_t half, Word n) {
  const Words modulus = broadcast(n);
  const size_t low_width = std::min(width, half);
  for (size_t j = 0; j < low_width; j += lane_count) {
    const size_t low_size = std::min(low_width - j, size_t{lane_count});
    const size_t high_size = std::min(excess(width, half + j), low_size);
    Words low{};
    Words high{};
    for (size_t i = 0; i < count; ++i) {
      const Words next_low = sub_mod(load_at_most(forward[i] + j, low_size), high, modulus);
      high = sub_mod(load_at_most(backward[i] + half + j, low_size), low, modulus);
      low = next_low;
      store_at_most(to[i] + j, low, low_size);
      if (high_size != 0) store_at_most(to[i] + half + j, high, high_size);
    }
  }
}

template <bool Halved>
void sum_and_difference(Span a, Word* b, Word n) {
  const auto finish = [n](Words x) KRONPOLY_INLINE {
    return Halved ? (x >> 1) + (-(x & 1) & broadcast(n / 2 + 1)) : x;
  };
  for (size_t i = 0; i < a.size(); i += lane_count) {
    const size_t size = a.size() - i;
    const Words x = load_at_most(&a[i], size);
    const Words y = load_at_most(b + i, size);
    store_at_most(&a[i], finish(add_mod(x, y, broadcast(n))), size);
    store_at_most(b + i, finish(sub_mod(x, y, broadcast(n))), size);
  }
}

}  // namespace

const RowKernels row_kernels_table = {copy, recover, sum_and_difference<false>,
                                      sum_and_difference<true>};

}  // namespace kronpoly::core::KRONPOLY_TARGET
