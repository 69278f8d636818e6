// Between polynomials over GF(2^k) and their values at a power of t, which hold a coefficient in
// each slot of bits. For kernel sources only; the contracts are in element_kernels.h.
#pragma once

#include "binary/element_lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// Vectors join neighbouring slots until they fill more than half a word. What is left to place one
/// at a time is then at most two pieces for each word of the value.
template <class Unit>
void pack_slots(Word* value, View f, size_t size, size_t slot, bool reversed, Word* work) {
  using Lanes = UnitLanes<Unit>;
  size_t count = size == 1 ? f.size() : f.size() / size;
  const size_t bits = count * slot;
  for (; slot <= 32; slot *= 2) {
    for (size_t i = 0; i < count; i += 2 * Unit::width) {
      const auto lower = Lanes::load_window(f, i);
      const auto upper = Lanes::load_window(f, i + Unit::width);
      const auto even = Lanes::template unzip<false>(lower, upper);
      const auto odd = Lanes::template unzip<true>(lower, upper);
      Lanes::store(work + i / 2, reversed ? odd | even << slot : even | odd << slot);
    }
    count = ceil_div(count, 2);
    f = {work, count};
  }

  const auto place = [&](const Word* piece, size_t at) KRONPOLY_INLINE {
    Word* to = value + at / 64;
    for (size_t i = 0; i < size; ++i) {
      to[i] ^= piece[i] << at % 64;
      to[i + 1] ^= piece[i] >> 1 >> (63 - at % 64);
    }
  };
  if (slot == 64 * size && !reversed) {
    for (size_t i = 0; i < f.size(); ++i) value[i] ^= f[i];
    return;
  }
  if (reversed && count * slot != bits) {
    // The last piece is not full, and its empty slots would lie below t^0.
    value[0] ^= f.back() >> (count * slot - bits);
    --count;
  }
  for (size_t i = 0; i < count; ++i) {
    place(&f[i * size], reversed ? bits - (i + 1) * slot : i * slot);
  }
}

template <class Unit, size_t Size>
class Recovery {
 public:
  static void standard(Span h, size_t first, const Word* value, ElementCall call) {
    Elements elements(call);
    Planes low(elements);
    Planes high(elements);
    const size_t k = elements.degree();
    const size_t slot = 2 * k - 1;
    for (size_t i = 0; i * elements.size() < h.size(); i += width) {
      read(low, elements, value, (first + i) * slot, slot);
      if (Size == 1 && slot <= 64) {
        high[0] = low[0] >> k;
      } else {
        read(high, elements, value, (first + i) * slot + k, slot);
      }
      high[elements.size() - 1] &= low_mask((k - 1) % 64);
      elements.reduce(low, low, high);
      elements.store(h, i, low);
    }
  }

  /// Let coefficient j be low[j] + t^k high[j]. Slot j of the forward value is
  /// low[j] + high[j - 1], and slot length - j of the reversed one is low[j - 1] + high[j]. So
  /// low[j] + low[j - 2] is the sum of two slots, and a running sum over every other place gives
  /// the low halves. Each then frees a high half. Nothing carries.
  static void reciprocal(Span h, size_t first, const Word* forward, const Word* reversed,
                         size_t length, ElementCall call) {
    Elements elements(call);
    Planes low(elements);
    Planes high(elements);
    Planes low_before(elements);
    Planes slots_before(elements);
    elements.each_word([&](size_t i)
                           KRONPOLY_INLINE { low_before[i] = slots_before[i] = Vector{}; });
    const size_t k = elements.degree();
    // The last vector reads slots below t^0, so places count from the start of the margin.
    const size_t margin = slot_margin(elements.size());
    for (size_t j = 0; j * elements.size() < first * elements.size() + h.size(); j += width) {
      read(low, elements, forward, j * k, k);
      read(high, elements, reversed - margin, 64 * margin + (length - j) * k, -k);
      elements.each_word([&](size_t i) KRONPOLY_INLINE {
        const Vector slots = high[i];
        low[i] = running_sum(low[i] ^ Lanes::template shift_in<1>(slots, slots_before[i])) ^
                 Lanes::repeat_top_pair(low_before[i]);
        high[i] ^= Lanes::template shift_in<1>(low[i], low_before[i]);
        low_before[i] = low[i];
        slots_before[i] = slots;
      });
      if (j + width <= first) continue;
      elements.cut_to_degree(high);
      elements.reduce(low, low, high);
      elements.store(h, j - first, low);
    }
  }

 private:
  using Elements = ElementLanes<Unit, Size>;
  using Planes = typename Elements::template Planes<>;
  using Lanes = UnitLanes<Unit>;
  using Vector = typename Unit::Vector;
  static constexpr size_t width = Unit::width;

  /// Lane i of x = an element's words of `value`, from bit start + i * step on.
  KRONPOLY_INLINE static void read(Vector* x, const Elements& elements, const Word* value,
                                   size_t start, size_t step) {
    const Vector shifts =
        (Lanes::from_lanes([&](size_t lane) KRONPOLY_INLINE { return lane * step; }) + start) % 64;
    elements.each_word([&](size_t i) KRONPOLY_INLINE {
      const Word* places[2][width / 2];
      unroll<width>([&](size_t lane) KRONPOLY_INLINE {
        places[lane % 2][lane / 2] = value + (start + lane * step) / 64 + i;
      });
      const Vector even = Lanes::load_pairs(places[0]);
      const Vector odd = Lanes::load_pairs(places[1]);
      x[i] = Lanes::template alternate<false>(even, odd) >> shifts |
             Lanes::template alternate<true>(even, odd) << 1 << (shifts ^ 63);
    });
  }

  /// Each lane becomes the sum of itself and of every other lane below it.
  KRONPOLY_INLINE static Vector running_sum(Vector x) {
    if constexpr (width > 2) x ^= Lanes::template shift_in<2>(x, Vector{});
    if constexpr (width > 4) x ^= Lanes::template shift_in<4>(x, Vector{});
    return x;
  }
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
