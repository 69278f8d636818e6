#include "linear/sums.h"
#include "quotient/kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

void mul(Word* out, View a, View b, const MatrixView& table, const Modulus& modulus) {
  const size_t n = table.columns;
  const size_t length = a.size() + b.size() - 1;
  alignas(64) Word margined[most_table_degree + 2 * lane_count];
  alignas(64) Word whole[2 * most_table_degree];
  store(margined, Words{});
  Word* const padded = margined + lane_count;
  size_t filled = 0;
  for (; filled < b.size(); filled += lane_count) {
    store(padded + filled, load_at_most(&b[filled], b.size() - filled));
  }
  store(padded + filled, Words{});

  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    for (size_t k = 0; k < length || k < n; k += lane_count) {
      store(whole + k, add_terms(sums, Words{}, a.data(), excess(k + 1, b.size()),
                                 smaller(a.size(), k + lane_count), [&](size_t i) KRONPOLY_INLINE {
                                   return load(margined + (lane_count + k - i));
                                 }));
    }
    for (size_t k = 0; k < n; k += lane_count) {
      const auto power = [&](size_t i)
                             KRONPOLY_INLINE { return load(table.data + i * table.stride + k); };
      store_at_most(
          out + k, add_terms(sums, load(whole + k), whole + n, 0, excess(length, n), power), n - k);
    }
  });
}

}  // namespace

const RingKernels ring_kernels_table = {mul};

}  // namespace kronpoly::core::KRONPOLY_TARGET
