// Packed products of a few words. For kernel sources only; the contracts are with
// `CarrylessKernels`.
//
// Column k is the sum of the a[i] * b[k - i]. Word k of the product is its low word plus the high
// word of column k - 1.
#pragma once

#include "binary/carryless.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline void mul_short(Span h, View a, View b, size_t first) {
  const auto column = [&](size_t k) KRONPOLY_INLINE {
    WordPair sum{};
    const size_t end = a.first(k + 1).size();
    for (size_t i = excess(k + 1, b.size()); i < end; ++i) sum ^= word_product(a[i], b[k - i]);
    return sum;
  };
  WordPair before = first == 0 ? WordPair{} : column(first - 1);
  for (size_t i = 0; i < h.size(); ++i) {
    const WordPair sum = column(first + i);
    h[i] = (sum ^ high_lane(before))[0];
    before = sum;
  }
}

/// With e = low / x^64, the reciprocal of 1 + e is (1 + e)(1 + e^2)(1 + e^4)..., and a word holds
/// no power past e^64.
inline Word reciprocal_word(Word low) {
  WordPair power{low, 0};
  WordPair product = power;
  unroll<6>([&](size_t /*round*/) KRONPOLY_INLINE {
    power = high_lane(low_product(power, power));
    product ^= power ^ high_lane(low_product(product, power));
  });
  return product[0];
}

/// Straight-line code for operands of `Size` words. Each word is in the low lane of a register.
template <size_t Size>
class Short {
 public:
  static void mul(Word* h, const Word* a, const Word* b) {
    WordPair left[Size];
    WordPair product[2 * Size];
    unroll<Size>([&](size_t i) KRONPOLY_INLINE { left[i] = WordPair{a[i], 0}; });
    multiply<0, 2 * Size, false>(product, left, b);
    unroll<2 * Size>([&](size_t i) KRONPOLY_INLINE { h[i] = product[i][0]; });
  }

  static void square(Word* h, const Word* a) {
    unroll<Size>([&](size_t i) KRONPOLY_INLINE {
      UnitLanes<NarrowUnit>::store(h + 2 * i, word_square(a[i]));
    });
  }

  /// Barrett's reduction, which is exact for polynomials.
  static void reduce(Word* out, const Word* a, const ShortModulus& modulus) {
    const auto spare = static_cast<unsigned>(64 * Size - modulus.degree);
    WordPair quotient[Size];
    WordPair product[Size];
    unroll<Size>([&](size_t i) KRONPOLY_INLINE {
      quotient[i] = WordPair{a[Size - 1 + i] >> 1 >> (63 - spare) | a[Size + i] << spare, 0};
    });
    multiply<Size, Size, true>(product, quotient, modulus.reciprocal);
    unroll<Size>([&](size_t i) KRONPOLY_INLINE { quotient[i] ^= product[i]; });
    multiply<0, Size, true>(product, quotient, modulus.tail);
    unroll<Size>([&](size_t i) KRONPOLY_INLINE {
      out[i] = (a[i] ^ product[i][0]) & ~Word{0} >> (i + 1 == Size ? spare : 0);
    });
  }

 private:
  /// h = `Count` words of a * b, from word `First` on. If b is a modulus's constant, the branches
  /// that pass over its zero words are foreseen, and a sparse modulus has few others.
  template <size_t First, size_t Count, bool SkipsZeros>
  KRONPOLY_INLINE static void multiply(WordPair* h, const WordPair* a, const Word* b) {
    WordPair columns[Count + 1] = {};  // from column First - 1 on
    unroll<Size>([&](auto j) KRONPOLY_INLINE {
      if (SkipsZeros && Size > 1 && b[j] == 0) return;
      const WordPair factor{b[j], 0};
#pragma GCC unroll 16
      for (size_t i = excess(First, j + 1); i < Size; ++i) {
        if (i + j < First + Count) columns[i + j + 1 - First] ^= low_product(a[i], factor);
      }
    });
    unroll<Count>([&](size_t i) KRONPOLY_INLINE { h[i] = columns[i + 1] ^ high_lane(columns[i]); });
  }
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
