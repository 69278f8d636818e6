// Products by the schoolbook and by Karatsuba's method. For kernel sources only.
#pragma once

#include "binary/carryless.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// With a `Stretch` of 1 the operands are packed bits. With 2 each word is a coefficient of its
/// own, and those of the product take two words, in the order that `ElementKernels::convolve`
/// gives.
template <class Unit, size_t Stretch = 1>
class Karatsuba {
 public:
  /// The contract is with `CarrylessKernels`.
  static void multiply(Word* h, View a, View b, Word* work) {
    if (b.size() < split_from) return schoolbook(h, a, b);
    const size_t half = round_up(a.size() / 2, width);
    if (b.size() > half) return split_both(h, a, b, half, work);

    const View upper = a.from(half);
    Word* part = work;
    work += 2 * half * Stretch;
    multiply(h, a.first(half), b, work);
    multiply(part, upper.size() < b.size() ? b : upper, upper.size() < b.size() ? upper : b, work);
    Lanes::add(h + half * Stretch, part, b.size() * Stretch);
    std::memcpy(h + (half + b.size()) * Stretch, part + b.size() * Stretch,
                upper.size() * Stretch * sizeof(Word));
  }

 private:
  using Lanes = UnitLanes<Unit>;
  using Vector = typename Unit::Vector;
  static constexpr size_t width = Unit::width;
  static constexpr size_t split_from = carryless_tuning(Unit::name).karatsuba_from_words;
  static_assert(split_from > width);

  /// A vector of the product at a time. Two words of `a` meet two of `b` in three products.
  static void schoolbook(Word* h, View a, View b) {
    alignas(64) Word padded[split_from + 2 * width];
    Lanes::store(padded, Vector{});
    for (size_t i = 0; i < b.size(); i += width)
      Lanes::store(padded + width + i, Lanes::load(&b[i]));
    Lanes::store(padded + width + b.size(), Vector{});

    Vector middle_before{};
    Vector high_before{};
    for (size_t k = 0; k < a.size() + b.size(); k += width) {
      Vector low{};
      Vector middle{};
      Vector high{};
      const size_t end = a.first(k + width).size();
      for (size_t i = excess(k + 2, b.size()); i < end; i += 2) {
        const Vector a_low = Lanes::broadcast(a[i]);
        const Vector a_high = Lanes::broadcast(a[i + 1]);
        const Vector b_low = Lanes::load(padded + (width + k - i));
        const Vector b_high = Lanes::load(padded + (width + k - i + 1));
        low ^= Unit::template products<false>(a_low, b_low);
        middle ^= Unit::template products<false>(a_low ^ a_high, b_low ^ b_high);
        high ^= Unit::template products<false>(a_high, b_high);
      }
      middle ^= low ^ high;
      low ^= Lanes::template shift_in<2>(high, high_before);
      if constexpr (Stretch == 1) {
        Lanes::store(h + k, low ^ Lanes::template shift_in<1>(middle, middle_before));
      } else {
        Lanes::store(h + 2 * k, low);
        Lanes::store(h + 2 * k + width, middle);
      }
      middle_before = middle;
      high_before = high;
    }
  }

  KRONPOLY_INLINE static Vector load_or_zero(View x, size_t i) {
    return i < x.size() ? Lanes::load(&x[i]) : Vector{};
  }

  static void split_both(Word* h, View a, View b, size_t half, Word* work) {
    Word* sums = work;
    Word* middle = work + 2 * half;
    work += 2 * half + 2 * half * Stretch;
    for (size_t i = 0; i < half; i += width) {
      Lanes::store(sums + i, Lanes::load(&a[i]) ^ load_or_zero(a, half + i));
      Lanes::store(sums + half + i, Lanes::load(&b[i]) ^ load_or_zero(b, half + i));
    }
    multiply(h, a.first(half), b.first(half), work);
    multiply(h + 2 * half * Stretch, a.from(half), b.from(half), work);
    multiply(middle, {sums, half}, {sums + half, half}, work);

    // The product has at least three halves, as a.size() >= 2 half - width and b.size() > half.
    const View product(h, (a.size() + b.size()) * Stretch);
    half *= Stretch;
    for (size_t i = 0; i < half; i += width) {
      const Vector inner = Lanes::load(h + half + i) ^ Lanes::load(h + 2 * half + i);
      Lanes::store(h + half + i, inner ^ Lanes::load(h + i) ^ Lanes::load(middle + i));
      Lanes::store(h + 2 * half + i,
                   inner ^ load_or_zero(product, 3 * half + i) ^ Lanes::load(middle + half + i));
    }
  }
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
