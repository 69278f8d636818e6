#include "linear/sums.h"
#include "poly/kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// Each vector of the quotient is `head` times what the earlier ones leave of `a` there.
void divide_series(Span out, View a, View f, const Word* head, Word* padded,
                   const Modulus& modulus) {
  static_assert(series_head >= lane_count);
  const auto vector_at = [](View words, size_t i) KRONPOLY_INLINE {
    return i < words.size() ? load_at_most(&words[i], words.size() - i) : Words{};
  };
  Word* const quotient = padded + round_up(out.size(), 8);
  alignas(64) Word margined_head[2 * lane_count];
  alignas(64) Word rest[lane_count];
  for (size_t k = 0; k < out.size(); k += lane_count) store(padded + k, vector_at(f, k));
  store(margined_head, Words{});
  store(margined_head + lane_count, load(head));

  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    for (size_t k = 0; k < out.size(); k += lane_count) {
      const Words known = add_terms(sums, Words{}, quotient, excess(k + 1, f.size()), k,
                                    [&](size_t i) KRONPOLY_INLINE { return load(padded + k - i); });
      store(rest, sub_mod(vector_at(a, k), known, broadcast(modulus.value())));
      const Words next =
          add_terms(sums, Words{}, rest, 0, lane_count,
                    [&](size_t i) KRONPOLY_INLINE { return load(margined_head + lane_count - i); });
      store(quotient + k, next);
      store_at_most(&out[k], next, out.size() - k);
    }
  });
}

}  // namespace

const SeriesKernels series_kernels_table = {divide_series};

}  // namespace kronpoly::core::KRONPOLY_TARGET
