// Packed products of a few words, a column at a time. For kernel sources only; the contracts are
// with `CarrylessKernels`.
//
// Column k is the sum of the a[i] * b[k - i]. Word k of the product is its low word plus the high
// word of column k - 1.
#pragma once

#include "binary/carryless.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// `Size` words, each in the low lane of a register.
template <size_t Size>
struct LowLanes {
  WordPair words[Size];

  KRONPOLY_INLINE static LowLanes load(const Word* from) {
    LowLanes x;
    unroll<Size>([&](size_t i) KRONPOLY_INLINE { x.words[i] = WordPair{from[i], 0}; });
    return x;
  }

  KRONPOLY_INLINE void store(Word* to) const {
    unroll<Size>([&](size_t i) KRONPOLY_INLINE { to[i] = words[i][0]; });
  }

  /// `Count` words of the product, from word `First` on.
  template <size_t First, size_t Count>
  [[nodiscard]] KRONPOLY_INLINE LowLanes<Count> times(const LowLanes& other) const {
    const auto column = [&](size_t k) KRONPOLY_INLINE {
      WordPair sum{};
      unroll<Size>([&](size_t i) KRONPOLY_INLINE {
        if (i <= k && k - i < Size) sum ^= low_product(words[i], other.words[k - i]);
      });
      return sum;
    };
    LowLanes<Count> product;
    WordPair before = First == 0 ? WordPair{} : column(First - 1);
    unroll<Count>([&](size_t i) KRONPOLY_INLINE {
      const WordPair sum = column(First + i);
      product.words[i] = sum ^ high_lane(before);
      before = sum;
    });
    return product;
  }
};

template <size_t Size>
KRONPOLY_INLINE inline void mul_in_registers(Word* h, const Word* a, const Word* b) {
  LowLanes<Size>::load(a).template times<0, 2 * Size>(LowLanes<Size>::load(b)).store(h);
}

inline void mul_short(Span h, View a, View b, size_t first) {
  if (first == 0 && a.size() == b.size() && h.size() == 2 * a.size()) {
    if (a.size() == 1) return mul_in_registers<1>(h.data(), a.data(), b.data());
    if (a.size() == 2) return mul_in_registers<2>(h.data(), a.data(), b.data());
    if (a.size() == 3) return mul_in_registers<3>(h.data(), a.data(), b.data());
    if (a.size() == 4) return mul_in_registers<4>(h.data(), a.data(), b.data());
  }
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

/// Barrett's reduction, which is exact for polynomials.
template <size_t Size>
class ShortRemainders {
 public:
  static void mul(Word* out, const Word* a, const Word* b, const ShortModulus& modulus) {
    finish(out, Remainder::load(a).template times<0, 2 * Size>(Remainder::load(b)), modulus);
  }

  static void square(Word* out, const Word* a, const ShortModulus& modulus) {
    LowLanes<2 * Size> product;
    unroll<Size>([&](size_t i) KRONPOLY_INLINE {
      product.words[2 * i] = word_square(a[i]);
      product.words[2 * i + 1] = high_lane(product.words[2 * i]);
    });
    finish(out, product, modulus);
  }

  static void reduce(Word* out, const Word* a, const ShortModulus& modulus) {
    finish(out, LowLanes<2 * Size>::load(a), modulus);
  }

 private:
  using Remainder = LowLanes<Size>;

  KRONPOLY_INLINE static void finish(Word* out, const LowLanes<2 * Size>& a,
                                     const ShortModulus& modulus) {
    const auto spare = static_cast<unsigned>(64 * Size - modulus.degree);
    Remainder top;
    unroll<Size>([&](size_t i) KRONPOLY_INLINE {
      top.words[i] = a.words[Size - 1 + i] >> 1 >> (63 - spare) | a.words[Size + i] << spare;
    });
    Remainder quotient = top.template times<Size, Size>(Remainder::load(modulus.reciprocal));
    unroll<Size>([&](size_t i) KRONPOLY_INLINE { quotient.words[i] ^= top.words[i]; });
    Remainder rest = quotient.template times<0, Size>(Remainder::load(modulus.tail));
    unroll<Size>([&](size_t i) KRONPOLY_INLINE { rest.words[i] ^= a.words[i]; });
    rest.words[Size - 1] &= ~Word{0} >> spare;
    rest.store(out);
  }
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
