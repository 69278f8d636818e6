#include "linear/sums.h"
#include "poly/kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// Both operands are first multiplied by a vector of `head`. The divisor is then 1 up to that many
/// terms, so each vector of the quotient is one sum over the earlier ones.
void divide_series(Span out, View a, View f, const Word* head, Word* work, const Modulus& modulus) {
  static_assert(series_head >= lane_count);
  const size_t size = round_up(out.size(), 8);
  Word* const divisor = work;
  Word* const quotient = divisor + size;
  Word* const padded = quotient + size + 8;
  store(padded - lane_count, Words{});

  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    const auto times_head = [&](Word* to, View from) KRONPOLY_INLINE {
      const size_t end = smaller(out.size(), from.size() + lane_count - 1);
      size_t k = 0;
      for (; k < end; k += lane_count) {
        store(padded + k, k < from.size() ? load_at_most(&from[k], from.size() - k) : Words{});
      }
      for (k = 0; k < end; k += lane_count) {
        typename std::decay_t<decltype(sums)>::Sum sum{};
        unroll<lane_count>([&](size_t i) KRONPOLY_INLINE {
          sums.add(sum, broadcast(head[i]), load(padded + k - i));
        });
        store(to + k, sums.reduce(sum));
      }
      for (; k < out.size(); k += lane_count) store(to + k, Words{});
    };
    times_head(divisor, f);
    times_head(quotient, a);
    for (size_t k = 0; k < out.size(); k += lane_count) {
      store(divisor + k, sub_mod(Words{}, load(divisor + k), broadcast(modulus.value())));
    }
    for (size_t k = 0; k < out.size(); k += lane_count) {
      const Words next =
          add_terms(sums, load(quotient + k), quotient, excess(k + 2, f.size() + lane_count), k,
                    [&](size_t i) KRONPOLY_INLINE { return load(divisor + k - i); });
      store(quotient + k, next);
      store_at_most(&out[k], next, out.size() - k);
    }
  });
}

}  // namespace

const SeriesKernels series_kernels_table = {divide_series};

}  // namespace kronpoly::core::KRONPOLY_TARGET
