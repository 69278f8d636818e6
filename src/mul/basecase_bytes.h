// The base case on AVX2 for the smallest moduli: a coefficient to a byte, and a sum to 16 bits.
// One multiplication adds two terms to each of sixteen sums.
#pragma once

#include "arith/scratch.h"
#include "mul/basecase.h"
#include "simd/avx2_shorts.h"
#include "simd/lanes.h"

namespace kronpoly::core::avx2 {

class ByteProduct {
 public:
  /// Wider residues would be reduced after every few terms.
  static constexpr unsigned most_bits = 6;

  /// As `BasecaseKernels::mul`.
  static void mul(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
    Scratch scratch;
    auto* const arrays =
        reinterpret_cast<Arrays*>(scratch.take(sizeof(Arrays) / sizeof(Word)).data());
    ByteProduct product(*arrays, shorter, longer, modulus);
    for (size_t done = 0; done < h.size(); done += window) {
      product.find(h.slice(done, window), first + done);
    }
  }

 private:
  using Short = std::uint16_t;
  static constexpr size_t vectors = 2;
  static constexpr size_t block = vectors * short_count;  ///< coefficients that are summed at once
  static constexpr size_t window = 1024;                  ///< and that share one staging of b

  struct Arrays {
    Short a[most_basecase_terms];  ///< for even i, (a[i], a[i + 1]) in places i and i + 1
    Short
        b[most_basecase_terms + window + 3 * block];  ///< (b[m], b[m - 1]), after a block of zeros
    Short h[window];
  };

  KRONPOLY_INLINE ByteProduct(Arrays& arrays, View a, View b, const Modulus& modulus)
      : arrays_(arrays),
        a_size_(a.size()),
        b_(b),
        // With b bits, 2^(16 - 2b) terms stay more than 2^(b + 1) > 2n below 2^16, for b <= 7.
        terms_between_reductions_(size_t{1} << (16 - 2 * residue_bits(modulus))),
        n_(Shorts{} + static_cast<Short>(modulus.value())),
        reciprocal_(Shorts{} +
                    static_cast<Short>(0x10000U / static_cast<unsigned>(modulus.value()))) {
    for (size_t i = 0; i < a.size(); i += short_count) {
      store_shorts(arrays.a + i, paired_twice(shorts_at(a, i)));
    }
  }

  /// The coefficients from x^i on, with zeros past the end.
  KRONPOLY_INLINE static Shorts shorts_at(View f, size_t i) {
    Words four[4];
    if (i + short_count <= f.size()) {
      unroll<4>([&](size_t k) KRONPOLY_INLINE { four[k] = load(&f[i + k * lane_count]); });
      return narrowed(four);
    }
    if (i >= f.size()) return Shorts{};
    unroll<4>([&](size_t k) KRONPOLY_INLINE {
      const size_t at = i + k * lane_count;
      four[k] = at < f.size() ? load_at_most(&f[at], f.size() - at) : Words{};
    });
    return narrowed(four);
  }

  /// Below 2n: the quotient is short by less than x / 2^16 before it is rounded down.
  [[nodiscard]] KRONPOLY_INLINE Shorts nearly_reduced(Shorts x) const {
    return x - mul_high(x, reciprocal_) * n_;
  }

  KRONPOLY_INLINE void stage(View part_of_b) {
    unroll<vectors>([&](size_t v)
                        KRONPOLY_INLINE { store_shorts(arrays_.b + v * short_count, Shorts{}); });
    Shorts previous{};
    for (size_t i = 0; i <= part_of_b.size() + block; i += short_count) {
      const Shorts x = shorts_at(part_of_b, i);
      store_shorts(arrays_.b + block + i, x | shift_in_short(x, previous) << 8);
      previous = x;
    }
  }

  /// The block of coefficients from x^k on. `b_at_k` is where b[k] is staged, or would be.
  KRONPOLY_INLINE void sum_block(Short* out, size_t k, size_t b_at_k) const {
    Shorts sums[vectors] = {};
    const size_t end = std::min(k + block, a_size_);
    for (size_t i = excess(k, b_.size()) & ~size_t{1}; i < end;) {
      const size_t pause = std::min(end, i + terms_between_reductions_);
#pragma GCC unroll 2
      for (; i < pause; i += 2) {
        const Shorts pair = repeat_two_shorts(arrays_.a + i);
        unroll<vectors>([&](size_t v) KRONPOLY_INLINE {
          sums[v] += mul_add_8(pair, load_shorts(arrays_.b + (b_at_k - i) + v * short_count));
        });
      }
      unroll<vectors>([&](size_t v) KRONPOLY_INLINE { sums[v] = nearly_reduced(sums[v]); });
    }
    unroll<vectors>([&](size_t v) KRONPOLY_INLINE {
      store_shorts(out + v * short_count, lesser(sums[v], sums[v] - n_));
    });
  }

  /// h = at most a window of coefficients, from x^first on.
  KRONPOLY_INLINE void find(Span h, size_t first) {
    const size_t origin = excess(first, a_size_);
    stage(b_.first(first + h.size()).from(origin));
    for (size_t i = 0; i < h.size(); i += block) {
      sum_block(arrays_.h + i, first + i, block + first + i - origin);
    }
    size_t i = 0;
    for (; i + lane_count <= h.size(); i += lane_count) store(&h[i], load_widened(arrays_.h + i));
    if (i < h.size()) store_first(&h[i], load_widened(arrays_.h + i), h.size() - i);
  }

  Arrays& arrays_;
  size_t a_size_;
  View b_;
  size_t terms_between_reductions_;
  Shorts n_;
  Shorts reciprocal_;
};

}  // namespace kronpoly::core::avx2
