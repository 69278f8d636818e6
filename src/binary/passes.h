// Single passes over packed bits. For kernel sources only; the contracts are with
// `CarrylessKernels`.
#pragma once

#include "binary/carryless.h"

namespace kronpoly::core::KRONPOLY_TARGET {

template <class Unit>
class Passes {
 public:
  KRONPOLY_INLINE static void add_multiple(Word* h, View a, Word factor) {
    const Vector factors = Lanes::broadcast(factor);
    Vector odd_before{};
    size_t i = 0;
    for (; i + width <= a.size(); i += width) {
      const Vector x = Lanes::load(&a[i]);
      const Vector odd = Unit::template products<true>(x, factors);
      Lanes::store(h + i, Lanes::load(h + i) ^ Unit::template products<false>(x, factors) ^
                              Lanes::template shift_in<1>(odd, odd_before));
      odd_before = odd;
    }
    Word carried = odd_before[width - 1];
    for (; i < a.size(); ++i) {
      const WordPair product = word_product(a[i], factor);
      h[i] ^= product[0] ^ carried;
      carried = product[1];
    }
    h[i] ^= carried;
  }

  static void square(Word* h, View a) {
    size_t i = 0;
    if constexpr (Unit::name != CarrylessUnit::software) {
      for (; i + width <= a.size(); i += width) {
        const Vector x = Lanes::load(&a[i]);
        const Vector lower = Lanes::template zip<false>(x, x);
        const Vector upper = Lanes::template zip<true>(x, x);
        Lanes::store(h + 2 * i, Unit::template products<false>(lower, lower));
        Lanes::store(h + 2 * i + width, Unit::template products<false>(upper, upper));
      }
    }
    for (; i < a.size(); ++i) UnitLanes<NarrowUnit>::store(h + 2 * i, word_square(a[i]));
  }

  static void add_shifted(Word* h, View a, unsigned shift) {
    Vector before{};
    size_t i = 0;
    for (; i + width <= a.size(); i += width) {
      const Vector x = Lanes::load(&a[i]);
      Lanes::store(h + i, Lanes::load(h + i) ^ x << shift ^
                              Lanes::template shift_in<1>(x, before) >> (64 - shift));
      before = x;
    }
    Word below = before[width - 1];
    for (; i < a.size(); below = a[i++]) h[i] ^= a[i] << shift ^ below >> (64 - shift);
    h[i] ^= below >> (64 - shift);
  }

  static void shift_down(Span h, const Word* a, unsigned shift) {
    size_t i = 0;
    for (; i + width <= h.size(); i += width) {
      Lanes::store(&h[i], Lanes::load(a + i) >> shift | Lanes::load(a + i + 1) << (64 - shift));
    }
    for (; i < h.size(); ++i) h[i] = a[i] >> shift | a[i + 1] << (64 - shift);
  }

  static void divide(Span quotient, Word* a, size_t degree, View tail, Word inverse) {
    const unsigned shift = degree % 64;
    for (size_t i = quotient.size(); i-- > 0;) {
      const Word* place = a + degree / 64 + i;
      const Word top = place[0] >> shift | place[1] << 1 << (63 - shift);
      quotient[i] = top ^ word_product(top, inverse)[1];
      add_multiple(a + i, tail, quotient[i]);
    }
  }

 private:
  using Lanes = UnitLanes<Unit>;
  using Vector = typename Unit::Vector;
  static constexpr size_t width = Unit::width;
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
