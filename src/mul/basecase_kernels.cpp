#include "arith/lane_slice.h"
#include "arith/reducer.h"
#include "arith/scratch.h"
#include "arith/vector.h"
#include "mul/basecase.h"
#include "tuning/products.h"

#if defined(KRONPOLY_HAS_IFMA)
#include "mul/basecase_ifma.h"
#include "mul/basecase_quarters.h"
#elif defined(KRONPOLY_HAS_QUADS)
#include "mul/basecase_quarters.h"
#include "mul/basecase_short.h"
#endif
#if defined(KRONPOLY_TARGET_AVX2)
#include "mul/basecase_bytes.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

#if defined(KRONPOLY_HAS_IFMA) || defined(KRONPOLY_HAS_QUADS)

// The longer operand is split this many coefficients at a time, so that its planes stay in cache.
constexpr size_t window_outputs = 256;

/// One array for each plane, of a fixed size so that one address reaches them all. The gaps keep
/// them in different cache sets.
template <class Summation, size_t Size>
KRONPOLY_INLINE inline auto* take_planes(Scratch& scratch) {
  using Plane = Word[Size + 2 * lane_count];
  return reinterpret_cast<Plane*>(
      scratch.take(Summation::planes * sizeof(Plane) / sizeof(Word)).data());
}

template <class Summation>
constexpr bool by_quarters = std::is_same_v<Summation, Quarters>;

/// Splits the words of `f` into whole vectors, from place `at` of the planes on.
template <class Summation, bool Shorter, class Target>
KRONPOLY_INLINE inline void split_into(Target& planes, size_t at, View f, size_t vectors) {
  Words previous{};
  for (size_t i = 0; i < vectors * lane_count; i += lane_count) {
    const Words x = i < f.size() ? load_at_most(&f[i], f.size() - i) : Words{};
    Words parts[Summation::planes];
    if constexpr (by_quarters<Summation>) {
      parts[0] = Quarters::join<Shorter>(x, previous);
      previous = x;
    } else {
      Summation::split(x, parts);
    }
    unroll<Summation::planes>([&](size_t plane)
                                  KRONPOLY_INLINE { store(planes[plane] + at + i, parts[plane]); });
  }
}

template <class Summation>
KRONPOLY_INLINE inline auto reducer_for(const Modulus& modulus) {
  if constexpr (by_quarters<Summation>) {
    return HalfWordReducer(modulus);
  } else {
    return Reducer<Summation::digits>(modulus, Summation::radix_bits);
  }
}

/// Finishes the coefficients of a square from x^2m on, given the terms a[i] a[j] with i < m. Adds
/// the rest of those with i < j, doubles, and adds the a[i]^2. `middle` is a[m] in the first plane.
template <class Summation>
KRONPOLY_INLINE inline void finish_square(Summation& summation, const Word* middle, size_t stride) {
  const auto add_lanes = [&](size_t chain, auto first_factor, auto second_factor) KRONPOLY_INLINE {
    Words x[Summation::planes];
    Words y[Summation::planes];
    unroll<Summation::planes>([&](size_t plane) KRONPOLY_INLINE {
      x[plane] = first_factor(middle + plane * stride);
      y[plane] = second_factor(middle + plane * stride);
    });
    summation.add(chain, x, y);
  };
  unroll<lane_count / 2>([&](size_t t) KRONPOLY_INLINE {
    const Words later =
        from_lanes([t](size_t lane) KRONPOLY_INLINE { return -Word{lane > 2 * t}; });
    add_lanes(
        t, [&](const Word* a) KRONPOLY_INLINE { return broadcast(a[t]); },
        [&](const Word* a) KRONPOLY_INLINE { return load(a - t) & later; });
  });
  summation.end_block();
  summation.twice();
  const auto diagonal = [](const Word* a) KRONPOLY_INLINE {
    const Words terms = load(a);
    return from_lanes([&](size_t lane)
                          KRONPOLY_INLINE { return lane % 2 == 0 ? terms[lane / 2] : 0; });
  };
  add_lanes(0, diagonal, diagonal);
  summation.end_block();
}

/// A vector of coefficients is the sum, over the terms of `a`, of that term times a window of `b`.
template <class Summation, bool Square = false>
void mul_by_vectors(Span h, View a, View b, size_t first, const Modulus& modulus) {
  constexpr size_t step = by_quarters<Summation> ? Quarters::terms_per_add : 1;
  constexpr size_t short_block = std::max(lane_count / 2, step);
  const auto reducer = reducer_for<Summation>(modulus);
  Scratch scratch;
  auto* const a_planes = take_planes<Summation, most_basecase_terms>(scratch);
  auto* const b_planes =
      take_planes<Summation, most_basecase_terms + window_outputs + lane_count>(scratch);
  const size_t a_size = round_up(a.size(), lane_count);
  split_into<Summation, true>(a_planes, 0, a, a_size / lane_count);

  // Vectors start at multiples of lane_count of the product; the first may begin before the slice.
  const size_t last = first + h.size();
  for (size_t start = first / lane_count * lane_count; start < last; start += window_outputs) {
    const size_t stop = std::min(start + window_outputs, last);
    // Place 0 of b's planes is coefficient `origin - lane_count`, with zeros before b and after.
    const size_t origin = excess(start, a_size);
    const View window = b.first(stop).from(origin);
    if (origin == 0) split_into<Summation, false>(b_planes, 0, View(), 1);
    split_into<Summation, false>(b_planes, lane_count, window,
                                 ceil_div(window.size(), lane_count) + 1);

    for (size_t k = start; k < stop; k += lane_count) {
      Summation summation;
      const auto add_terms = [&](size_t i, auto index) KRONPOLY_INLINE {
        constexpr size_t offset = decltype(index)::value * step;
        Words x[Summation::planes];
        Words y[Summation::planes];
        unroll<Summation::planes>([&](size_t plane) KRONPOLY_INLINE {
          x[plane] = broadcast(a_planes[plane][i + offset + step - 1]);
          y[plane] = load_back<offset>(b_planes[plane] + lane_count + (k - i - origin));
        });
        summation.add(index, x, y);
      };
      const size_t end = Square ? k / 2 : std::min(k + lane_count, a.size());
      size_t i = excess(k, round_up(b.size(), lane_count));
      if constexpr (lane_count == step) {
        // One sum a round would wait for its own additions.
        for (; i + lane_count < end; i += 2 * lane_count)
          unroll<2>([&](auto index) KRONPOLY_INLINE { add_terms(i, index); });
      }
      for (; i + short_block < end; i += lane_count) {
        unroll<lane_count / step>([&](auto index) KRONPOLY_INLINE { add_terms(i, index); });
        summation.end_block();
      }
      if (i < end) {
        unroll<short_block / step>([&](auto index) KRONPOLY_INLINE { add_terms(i, index); });
        summation.end_block();
      }
      if constexpr (Square) {
        finish_square(summation, b_planes[0] + lane_count + (end - origin),
                      sizeof b_planes[0] / sizeof(Word));
      }

      Words digits[Summation::digits];
      summation.total(digits);
      store_slice(h, first, k, lane_count, reducer(digits));
    }
  }
}

#if defined(KRONPOLY_HAS_IFMA)
// In a shorter square, the terms near the diagonal cost what its symmetry saves.
constexpr size_t least_halved_square = 2 * lane_count + 1;

void mul(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  const unsigned bits = residue_bits(modulus);
  const unsigned sum_bits = 2 * bits + bit_length(shorter.size() - 1);
  if (shorter.size() == 1)
    return vector_kernels_table.scale(h, &longer[first], shorter[0], modulus);
  if (Quarters::holds(bits, sum_bits))
    return mul_by_vectors<Quarters>(h, shorter, longer, first, modulus);
  const bool done = with_summation(bits, sum_bits, [&](auto* summation) KRONPOLY_INLINE {
    using Summation = std::remove_pointer_t<decltype(summation)>;
    const bool halved = identical(shorter, longer) && shorter.size() >= least_halved_square;
    (halved ? mul_by_vectors<Summation, true> : mul_by_vectors<Summation>)(h, shorter, longer,
                                                                           first, modulus);
    return true;
  });
  if (!done) mul_by_words(h, shorter, longer, first, modulus);
}
#else
void mul(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  const unsigned bits = residue_bits(modulus);
  const size_t terms = shorter.size();
  if (bits > (terms <= most_weighed_terms ? NarrowColumns::most_bits : WideColumns::most_bits))
    return mul_by_words(h, shorter, longer, first, modulus);
  if (terms == 1) return vector_kernels_table.scale(h, &longer[first], shorter[0], modulus);
#if defined(KRONPOLY_TARGET_AVX2)
  if (bits <= ByteProduct::most_bits) return ByteProduct::mul(h, shorter, longer, first, modulus);
#endif
  const bool is_short =
      first == 0 && terms <= longest_short_product && bits <= NarrowColumns::most_bits;
  if ((!is_short || terms >= least_quartered_terms) &&
      Quarters::holds(bits, 2 * bits + bit_length(terms - 1)))
    return mul_by_vectors<Quarters>(h, shorter, longer, first, modulus);
  if (!is_short) return mul_by_any_rows(h, shorter, longer, first, modulus);
  alignas(32) Word factors[longest_short_product];
  stage(factors, shorter, modulus.value());
  mul_staged(h, factors, terms, longer, modulus);
}
#endif

#else
constexpr auto mul = mul_by_words;
#endif

#if !defined(KRONPOLY_HAS_QUADS)
constexpr std::nullptr_t try_mul_short = nullptr;
#endif

}  // namespace

const BasecaseKernels basecase_kernels_table = {mul, try_mul_short};

}  // namespace kronpoly::core::KRONPOLY_TARGET
