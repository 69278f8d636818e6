// Between polynomials over GF(2^k) and their values at a power of t, which hold a coefficient in
// each slot of bits. For kernel sources only; the contracts are in element_kernels.h.
#pragma once

#include "binary/element_lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

struct BitWriter {
  Word* next;
  Word pending = 0;
  size_t pending_bits = 0;

  /// Needs piece < 2^bits <= 2^64. It takes no branch.
  KRONPOLY_INLINE void append(Word piece, size_t bits) {
    pending |= piece << pending_bits;
    *next = pending;
    const Word spill = piece >> 1 >> (63 - pending_bits);
    pending_bits += bits;
    const size_t filled = pending_bits / 64;
    next += filled;
    pending = (pending & (filled - 1)) | spill;
    pending_bits %= 64;
  }
};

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

  if (slot == 64 * size && !reversed) {
    std::memcpy(value, f.data(), f.size() * sizeof(Word));
    return;
  }
  BitWriter writer{value};
  if (reversed && count * slot != bits) {
    // The last piece is not full, and its empty slots would lie below t^0.
    writer.append(f.back() >> (count * slot - bits), bits - (count - 1) * slot);
    --count;
  }
  const size_t words = ceil_div(slot, 64);
  const size_t last_bits = slot - 64 * (words - 1);
  const size_t step = reversed ? -size : size;
  size_t start = reversed ? (count - 1) * size : 0;
  for (; count != 0 && words == 1; --count, start += step) writer.append(f[start], slot);
  for (; count != 0; --count, start += step) {
    for (size_t i = 0; i + 1 < words; ++i) writer.append(i < size ? f[start + i] : 0, 64);
    writer.append(words == size ? f[start + size - 1] : 0, last_bits);
  }
  *writer.next = writer.pending;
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
    if (Size == 1 && step * width + 64 <= 128) {
      // The step is short, in either direction, so 64 bits hold all the slots.
      const size_t back = static_cast<SignedWord>(step) < 0 ? -step * (width - 1) : 0;
      const Word* from = value + (start - back) / 64;
      const Word window = low_word((Wide{from[1]} << 64 | from[0]) >> (start - back) % 64);
      x[0] = Lanes::broadcast(window) >>
             Lanes::from_lanes([&](size_t lane) KRONPOLY_INLINE { return back + lane * step; });
      return;
    }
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
