#include "arith/lane_slice.h"
#include "arith/reducer.h"
#include "mul/basecase.h"

#if defined(KRONPOLY_HAS_IFMA)
#include "mul/basecase_ifma.h"
#elif defined(KRONPOLY_TARGET_AVX2)
#include "mul/basecase_avx2.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

#if defined(KRONPOLY_HAS_IFMA) || defined(KRONPOLY_TARGET_AVX2)

// The longer operand is split this many coefficients at a time, so that its planes stay in cache.
constexpr size_t window_outputs = 256;

/// One array for each plane. The gaps keep them in different cache sets.
template <class Summation, size_t Size>
using Planes = Word[Summation::planes][Size + 2 * lane_count];

/// Splits the words of `f` into whole vectors, from place `at` of the planes on.
template <class Summation, class Target>
KRONPOLY_INLINE inline void split_into(Target& planes, size_t at, View f, size_t vectors) {
  for (size_t i = 0; i < vectors * lane_count; i += lane_count) {
    Words parts[Summation::planes];
    Summation::split(i < f.size() ? load_at_most(&f[i], f.size() - i) : Words{}, parts);
    unroll<Summation::planes>([&](size_t plane)
                                  KRONPOLY_INLINE { store(planes[plane] + at + i, parts[plane]); });
  }
}

/// A vector of coefficients is the sum, over the terms of `a`, of that term times a window of `b`.
template <class Summation>
void mul_by_vectors(Span h, View a, View b, size_t first, const Modulus& modulus) {
  const Reducer<Summation::digits> reducer(modulus, Summation::radix_bits);
  alignas(64) Planes<Summation, most_basecase_terms> a_planes;
  alignas(64) Planes<Summation, most_basecase_terms + window_outputs + lane_count> b_planes;
  const size_t a_size = round_up(a.size(), lane_count);
  split_into<Summation>(a_planes, 0, a, a_size / lane_count);

  // Vectors start at multiples of lane_count of the product; the first may begin before the slice.
  const size_t last = first + h.size();
  for (size_t start = first / lane_count * lane_count; start < last; start += window_outputs) {
    const size_t stop = std::min(start + window_outputs, last);
    // Place 0 of b's planes is coefficient `origin - lane_count`, with zeros before b and after.
    const size_t origin = excess(start, a_size);
    const View window = b.first(stop).from(origin);
    if (origin == 0) split_into<Summation>(b_planes, 0, View(), 1);
    split_into<Summation>(b_planes, lane_count, window, ceil_div(window.size(), lane_count) + 1);

    for (size_t k = start; k < stop; k += lane_count) {
      Summation summation;
      const auto add_term = [&](size_t i, auto offset) KRONPOLY_INLINE {
        Words x[Summation::planes];
        Words y[Summation::planes];
        unroll<Summation::planes>([&](size_t plane) KRONPOLY_INLINE {
          x[plane] = broadcast(a_planes[plane][i + offset]);
          y[plane] =
              load_back<decltype(offset)::value>(b_planes[plane] + lane_count + (k - i - origin));
        });
        summation.add(offset, x, y);
      };
      const size_t end = std::min(k + lane_count, a.size());
      size_t i = excess(k, round_up(b.size(), lane_count));
      for (; i + lane_count / 2 < end; i += lane_count) {
        unroll<lane_count>([&](auto offset) KRONPOLY_INLINE { add_term(i, offset); });
        summation.end_block();
      }
      if (i < end) {
        unroll<lane_count / 2>([&](auto offset) KRONPOLY_INLINE { add_term(i, offset); });
        summation.end_block();
      }

      Words digits[Summation::digits];
      summation.total(digits);
      store_slice(h, first, k, lane_count, reducer(digits));
    }
  }
}

void mul(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  const unsigned bits = residue_bits(modulus);
  const bool done = with_summation(bits, 2 * bits + bit_length(shorter.size() - 1),
                                   [&](auto* summation) KRONPOLY_INLINE {
                                     mul_by_vectors<std::remove_pointer_t<decltype(summation)>>(
                                         h, shorter, longer, first, modulus);
                                     return true;
                                   });
  if (!done) mul_by_words(h, shorter, longer, first, modulus);
}

#else
constexpr auto mul = mul_by_words;
#endif

}  // namespace

const BasecaseKernels basecase_kernels_table = {mul};

}  // namespace kronpoly::core::KRONPOLY_TARGET
