// The units that multiply words without carries. For kernel sources only.
//
// A unit has a `Vector` of `width` words, with C++'s bitwise and shift operators. In each pair of
// lanes, `products<Odd>(a, b)` gives the product of the even lanes, or of the odd ones, low word
// first. `NarrowUnit` and `WideUnit` are the two that this instruction set may come with.
#pragma once

#include <cstring>

#include "binary/kernels.h"
#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

using WordPair = Word __attribute__((vector_size(16)));

#if defined(KRONPOLY_TARGET_AVX2) || defined(KRONPOLY_TARGET_AVX512)
// In assembly, since no instruction set implies these two and so none is compiled with them.
struct NarrowUnit {
  using Vector = WordPair;
  static constexpr CarrylessUnit name = CarrylessUnit::pclmul;
  static constexpr size_t width = 2;

  template <bool Odd>
  KRONPOLY_INLINE static Vector products(Vector a, Vector b) {
    Vector result;
    asm("vpclmulqdq %3, %2, %1, %0" : "=x"(result) : "x"(a), "x"(b), "i"(Odd ? 0x11 : 0));
    return result;
  }
};

struct WideUnit {
  using Vector = Words;
  static constexpr CarrylessUnit name =
      lane_count == 4 ? CarrylessUnit::vpclmul_256 : CarrylessUnit::vpclmul_512;
  static constexpr size_t width = lane_count;

  KRONPOLY_INLINE static Vector load_pairs(const Word* const* from) {
    const auto two = [&](size_t i) KRONPOLY_INLINE {
      return _mm256_loadu2_m128i(reinterpret_cast<const __m128i*>(from[i + 1]),
                                 reinterpret_cast<const __m128i*>(from[i]));
    };
#if defined(KRONPOLY_TARGET_AVX512)
    const __m512i lower = _mm512_castsi256_si512(two(0));
    return lanes_as<Vector>(_mm512_mask_broadcast_i64x4(lower, 0xf0, two(2)));
#else
    return lanes_as<Vector>(two(0));
#endif
  }

  template <bool Odd>
  KRONPOLY_INLINE static Vector products(Vector a, Vector b) {
    Vector result;
    asm("vpclmulqdq %3, %2, %1, %0" : "=v"(result) : "v"(a), "v"(b), "i"(Odd ? 0x11 : 0));
    return result;
  }
};
#elif defined(KRONPOLY_TARGET_NEON)
// In assembly, since NEON does not imply PMULL, and compilers differ on how to enable it.
struct NarrowUnit {
  using Vector = WordPair;
  static constexpr CarrylessUnit name = CarrylessUnit::pmull;
  static constexpr size_t width = 2;

  template <bool Odd>
  KRONPOLY_INLINE static Vector products(Vector a, Vector b) {
    Vector result;
    if constexpr (Odd) {
      asm(".arch_extension aes\n\tpmull2 %0.1q, %1.2d, %2.2d" : "=w"(result) : "w"(a), "w"(b));
    } else {
      asm(".arch_extension aes\n\tpmull %0.1q, %1.1d, %2.1d" : "=w"(result) : "w"(a), "w"(b));
    }
    return result;
  }
};
using WideUnit = NarrowUnit;
#else
/// Integer products of every fourth bit. Without its top four bits, `a` has 15 in each class, so a
/// place sums at most 15 terms and never carries as far as the next place of its class. Those four
/// bits meet a class of `b` in distinct places.
[[gnu::noinline]] inline Wide carryless_product(Word a, Word b) {
  constexpr Word fourths = 0x1111111111111111;
  const Word top = a & ~low_mask(60);
  Wide product = 0;
  unroll<4>([&](size_t place) KRONPOLY_INLINE {
    Wide sum = 0;
    unroll<4>([&](size_t i) KRONPOLY_INLINE {
      sum ^= Wide{a & low_mask(60) & fourths << i} * (b & fourths << (place - i) % 4);
    });
    product ^= sum & (Wide{fourths} << 64 | fourths) << place;
    product ^= Wide{top} * (b & fourths << place);
  });
  return product;
}

struct NarrowUnit {
  using Vector = WordPair;
  static constexpr CarrylessUnit name = CarrylessUnit::software;
  static constexpr size_t width = 2;

  template <bool Odd>
  static Vector products(Vector a, Vector b) {
    const Wide product = carryless_product(a[Odd ? 1 : 0], b[Odd ? 1 : 0]);
    return Vector{low_word(product), high_word(product)};
  }
};
using WideUnit = NarrowUnit;
#endif

/// The product of the low lanes.
KRONPOLY_INLINE inline WordPair low_product(WordPair a, WordPair b) {
  return NarrowUnit::products<false>(a, b);
}
KRONPOLY_INLINE inline WordPair word_product(Word a, Word b) {
  return low_product(WordPair{a, 0}, WordPair{b, 0});
}

/// A square has the bits of its root at the even places.
KRONPOLY_INLINE inline WordPair word_square(Word a) {
  if constexpr (NarrowUnit::name != CarrylessUnit::software) return word_product(a, a);
  WordPair x{a & low_mask(32), a >> 32};
  unroll<5>([&](size_t round) KRONPOLY_INLINE {
    const unsigned step = 16U >> round;
    x = (x | x << step) & ~Word{0} / ((Word{1} << step) + 1);
  });
  return x;
}

/// The high lane, moved to the low one.
KRONPOLY_INLINE inline WordPair high_lane(WordPair x) { return WordPair{x[1], x[1]}; }

/// It selects an address, so that no branch is taken.
KRONPOLY_INLINE inline Word word_or_zero(View f, size_t i) {
  static constexpr Word zero = 0;
  const Word* place = i < f.size() ? &f[i] : &zero;
  asm("" : "+r"(place));
  return *place;
}

/// Moves between a unit's vectors and memory, and among their lanes.
template <class Unit>
struct UnitLanes {
  using Vector = typename Unit::Vector;
  static constexpr size_t width = Unit::width;

  KRONPOLY_INLINE static Vector load(const Word* from) {
    Vector x;
    std::memcpy(&x, from, sizeof x);
    return x;
  }
  KRONPOLY_INLINE static void store(Word* to, Vector x) { std::memcpy(to, &x, sizeof x); }
  KRONPOLY_INLINE static Vector broadcast(Word x) { return Vector{} + x; }

  /// The words of f from `first` on, which may have wrapped below zero. Those outside f are zero.
  KRONPOLY_INLINE static Vector load_window(View f, size_t first) {
    if (first < f.size() && f.size() - first >= width) return load(&f[first]);
    return from_lanes([&](size_t i) KRONPOLY_INLINE { return word_or_zero(f, first + i); }, lanes);
  }

  /// The inverse of `load_window`. Lanes outside f are dropped.
  KRONPOLY_INLINE static void store_window(Span f, size_t first, Vector x) {
    if (first < f.size() && f.size() - first >= width) return store(&f[first], x);
    unroll<width>([&](size_t i) KRONPOLY_INLINE {
      if (first + i < f.size()) f[first + i] = x[i];
    });
  }

  /// The vector of lane(0), lane(1), ...
  template <class Lane>
  KRONPOLY_INLINE static Vector from_lanes(Lane lane) {
    return from_lanes(lane, lanes);
  }

  /// Two words from each of width / 2 places.
  KRONPOLY_INLINE static Vector load_pairs(const Word* const* from) {
    if constexpr (width == 2) {
      return load(from[0]);
    } else {
      return Unit::load_pairs(from);
    }
  }

  /// to ^= from, for a multiple of `width` words that do not overlap.
  KRONPOLY_INLINE static void add(Word* to, const Word* from, size_t count) {
    for (size_t i = 0; i < count; i += width) store(to + i, load(to + i) ^ load(from + i));
  }

  /// Moves the lanes of `x` up by Count; the top lanes of `previous` fill the gap.
  template <size_t Count>
  KRONPOLY_INLINE static Vector shift_in(Vector x, Vector previous) {
    return shuffle<from_lane<width - Count>>(previous, x, lanes);
  }

  /// Lanes of `a` and `b` in turns: the even ones or the odd ones.
  template <bool Odd>
  KRONPOLY_INLINE static Vector alternate(Vector a, Vector b) {
    return shuffle<by_parity<Odd>>(a, b, lanes);
  }

  /// Lanes of `a` and `b` in turns: those of their lower halves, or of their upper ones.
  template <bool Upper>
  KRONPOLY_INLINE static Vector zip(Vector a, Vector b) {
    return shuffle<zip_from<Upper ? width / 2 : 0>>(a, b, lanes);
  }

  /// The inverse of `zip`: the even lanes of `a` and then of `b`, or the odd ones.
  template <bool Odd>
  KRONPOLY_INLINE static Vector unzip(Vector a, Vector b) {
    return shuffle<every_other<Odd>>(a, b, lanes);
  }

  /// The top two lanes, in every pair.
  KRONPOLY_INLINE static Vector repeat_top_pair(Vector x) { return shuffle<top_pair>(x, x, lanes); }

  /// Transposes the square rows[0..width), by a perfect shuffle for each bit of the width.
  KRONPOLY_INLINE static void transpose(Vector* rows) {
    unroll<bit_length(width) - 1>([&](size_t /*round*/) KRONPOLY_INLINE {
      Vector zipped[width];
      unroll<width / 2>([&](size_t i) KRONPOLY_INLINE {
        zipped[2 * i] = zip<false>(rows[i], rows[i + width / 2]);
        zipped[2 * i + 1] = zip<true>(rows[i], rows[i + width / 2]);
      });
      unroll<width>([&](size_t i) KRONPOLY_INLINE { rows[i] = zipped[i]; });
    });
  }

 private:
  static constexpr std::make_index_sequence<width> lanes{};

  template <size_t First>
  static constexpr size_t from_lane(size_t i) {
    return First + i;
  }
  template <bool Odd>
  static constexpr size_t by_parity(size_t i) {
    return i % 2 * width + i / 2 * 2 + (Odd ? 1 : 0);
  }
  template <size_t First>
  static constexpr size_t zip_from(size_t i) {
    return i % 2 * width + First + i / 2;
  }

  template <bool Odd>
  static constexpr size_t every_other(size_t i) {
    return 2 * i + (Odd ? 1 : 0);
  }
  static constexpr size_t top_pair(size_t i) { return width - 2 + i % 2; }

  template <class Lane, size_t... Index>
  KRONPOLY_INLINE static Vector from_lanes(Lane lane, std::index_sequence<Index...> /*all*/) {
    return Vector{lane(Index)...};
  }

  /// Lane i is lane Source(i) of `a` followed by `b`.
  template <size_t (*Source)(size_t), size_t... Lane>
  KRONPOLY_INLINE static Vector shuffle(Vector a, Vector b, std::index_sequence<Lane...> /*all*/) {
#if defined(__clang__)
    return __builtin_shufflevector(a, b, Source(Lane)...);
#else
    constexpr Vector sources{Source(Lane)...};
    return __builtin_shuffle(a, b, sources);
#endif
  }
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
