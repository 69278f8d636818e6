// Reading and recovery from radix 2^52, eight coefficients at a time, fused with the reduction.
// For IFMA kernel sources only.
#pragma once

#include "arith/lane_slice.h"
#include "arith/reducer.h"
#include "kronecker/digit_pack.h"

namespace kronpoly::core::avx512 {

/// Coefficients of up to this many bits fit the windows below, and three digits.
inline constexpr unsigned most_bound_bits = 148;

/// Whether eight slots, and the digit after each, always lie in two vectors of digits.
constexpr bool fits_two_vectors(const Slots& slots) {
  const size_t last = (digit_bits - 1 + (lane_count - 1) * slots.spacing) / digit_bits;
  return last + ceil_div(size_t{slots.streams} * slots.spacing, digit_bits) <
         2 * lane_count / slots.streams;
}

/// Cuts runs of eight slots into Digits digits each, through a window of two or four vectors.
template <size_t Digits, size_t Vectors>
class SlotReader {
 public:
  /// Lane i reads slot `start` + i, or `start` - i if `descending`; `next` moves on by eight.
  KRONPOLY_INLINE SlotReader(const Slots& slots, size_t start, bool descending) {
    const Words order = descending ? reverse_lanes(lane_numbers) : lane_numbers;
    const size_t lowest = descending ? start - (lane_count - 1) : start;
    constexpr size_t half = Vectors / 2 * lane_count;
    offsets_ = mul_32(order, broadcast(slots.spacing));
    top_mask_ = broadcast(low_mask(slots.width() - digit_bits * (Digits - 1)));
    upper_half_ = (order & (slots.streams - 1)) * half;
    // Counting from the start of the margin keeps the positions of slots below 0 positive.
    bit_ = slots.bit(lowest) + read_margin * digit_bits;
    step_ = (descending ? -lane_count : lane_count) * slots.spacing;
    halves_[0] = slots.sources[lowest & (slots.streams - 1)] - read_margin;
    halves_[1] =
        slots.streams == 1 ? halves_[0] + half : slots.sources[(lowest + 1) % 2] - read_margin;
  }

  KRONPOLY_INLINE void next(Words* digits) {
    const size_t base = bit_ / digit_bits;
    const Words bit = offsets_ + bit_ % digit_bits;
    bit_ += step_;
    const Words whole = add_high_52(Words{}, bit, broadcast(small_reciprocal(digit_bits)));
    const Words shift = bit - mul_32(whole, broadcast(digit_bits));
    Words window[Vectors];
    unroll<Vectors>([&](size_t i) KRONPOLY_INLINE {
      window[i] = load(halves_[2 * i / Vectors] + base + i % (Vectors / 2) * lane_count);
    });
    Words raw[Digits + 1];
    unroll<Digits + 1>([&](size_t i) KRONPOLY_INLINE {
      const Words index = whole + upper_half_ + i;
      raw[i] = pick(window[0], window[1], index);
      if constexpr (Vectors == 4)
        raw[i] = index < 2 * lane_count ? raw[i] : pick(window[2], window[3], index);
    });
    unroll<Digits>([&](size_t i) KRONPOLY_INLINE {
      digits[i] = (shift_right(raw[i], shift) | shift_left(raw[i + 1], digit_bits - shift)) &
                  (i + 1 == Digits ? top_mask_ : broadcast(digit_mask));
    });
  }

 private:
  Words offsets_;
  Words top_mask_;
  Words upper_half_;
  size_t bit_;
  size_t step_;
  const Word* halves_[2];
};

template <size_t Digits, size_t Vectors>
void read_slots(Span h, size_t first, const Slots& slots, const Modulus& modulus) {
  const Reducer<Digits> reducer(modulus, digit_bits);
  SlotReader<Digits, Vectors> reader(slots, first, false);
  // Reading runs a vector ahead, so that it overlaps the reduction.
  Words ahead[Digits];
  reader.next(ahead);
  for (size_t j = 0; j < h.size(); j += lane_count) {
    const Words residues = reducer(ahead);
    if (j + lane_count < h.size()) reader.next(ahead);
    store_at_most(&h[j], residues, h.size() - j);
  }
}

/// The carries d[j] of word.cpp. Their recurrence is a division by 1 - B^2, which is
/// a prefix sum over every other slot and then one pass of carries: both run across the lanes.
template <size_t Streams, size_t Digits>
class CarrySolver {
 public:
  /// The top Streams lanes of `top` hold each stream's d[-1].
  KRONPOLY_INLINE CarrySolver(const Words* top, unsigned width)
      : top_bits_(broadcast(width - digit_bits * (Digits - 1))),
        top_mask_(broadcast(low_mask(width - digit_bits * (Digits - 1)))) {
    unroll<Digits>([&](size_t i) KRONPOLY_INLINE {
      d_[i] = sums_[i] = top[i] & shift_in<lane_count - Streams>(~Words{}, Words{});
    });
  }

  /// The latest eight.
  [[nodiscard]] KRONPOLY_INLINE Words digit(size_t i) const { return d_[i]; }

  KRONPOLY_INLINE void advance(const Words* u, const Words* v) {
    unroll<Digits>([&](size_t i) KRONPOLY_INLINE {
      Words terms = v[i] - u[i];
      if constexpr (Streams == 1) terms += shift_in<2>(terms, Words{});
      terms += shift_in<4>(terms, Words{});
      d_[i] = sums_[i] = terms + pick(sums_[i], lane_numbers | (lane_count - 2 * Streams));
    });
    Words carries = split_carries();
    d_[0] += shift_in<Streams>(carries, carries_);
    while (__builtin_expect(
        any_common_bit(d_[0], Digits == 1 ? ~top_mask_ : broadcast(~digit_mask)), 0)) {
      const Words more = split_carries();
      d_[0] += shift_in<Streams>(more, Words{});
      carries += more;
    }
    carries_ = carries;
  }

  /// The sums grow by up to 2^54 a block. This goes on from the d[j] themselves instead, whose own
  /// last carry, a difference of two of the sums', then belongs to every other later sum.
  KRONPOLY_INLINE void restart() {
    unroll<Digits>([&](size_t i) KRONPOLY_INLINE { sums_[i] = d_[i]; });
    const Words own = carries_ - shift_in<2 * Streams>(carries_, Words{});
    sums_[0] += shift_in<lane_count - Streams>(Words{}, own);
    carries_ = Words{};
  }
  static constexpr size_t blocks_between_restarts = 32;

 private:
  /// Leaves each d[j] in [0, B), and returns the multiples of B that it took out.
  KRONPOLY_INLINE Words split_carries() {
    if constexpr (Digits == 2) {
      d_[1] += shift_right_signed(d_[0], digit_bits);
      d_[0] &= digit_mask;
    }
    const Words carries = shift_right_signed(d_[Digits - 1], top_bits_);
    d_[Digits - 1] &= top_mask_;
    return carries;
  }

  Words top_bits_;
  Words top_mask_;
  Words sums_[Digits];
  Words d_[Digits];
  Words carries_{};
};

/// Works on a batch at a time, in three short loops: one long chain would leave the processor
/// waiting.
template <size_t Streams, size_t Digits>
void recover_slots(Span h, size_t first, size_t length, const Slots& forward, const Slots& backward,
                   const Modulus& modulus) {
  constexpr size_t batch = CarrySolver<Streams, Digits>::blocks_between_restarts;
  const unsigned width = forward.width();
  const Reducer<Digits + 1> reducer(modulus, Digits == 1 ? width : digit_bits);
  const Words top_bits = broadcast(width - digit_bits * (Digits - 1));
  const Words mask = broadcast(low_mask(std::min(width, digit_bits)));
  SlotReader<Digits, 2> ascending(forward, 0, false);
  SlotReader<Digits, 2> descending(backward, length - 1 + lane_count, true);
  Words u[batch][Digits];
  Words v[batch][Digits];
  Words numbers[batch][Digits + 1];
  descending.next(v[0]);
  CarrySolver<Streams, Digits> d(v[0], width);

  for (size_t start = 0; start < first + h.size(); start += batch * lane_count) {
    const size_t blocks = std::min(batch, ceil_div(first + h.size() - start, lane_count));
    for (size_t k = 0; k < blocks; ++k) {
      ascending.next(u[k]);
      descending.next(v[k]);
    }
    for (size_t k = 0; k < blocks; ++k) {
      Words before[Digits];
      unroll<Digits>([&](size_t i) KRONPOLY_INLINE { before[i] = d.digit(i); });
      d.advance(u[k], v[k]);
      unroll<Digits>([&](size_t i)
                         KRONPOLY_INLINE { before[i] = shift_in<Streams>(d.digit(i), before[i]); });

      // v - d + B * before, in radix B if that is one digit and in radix 2^52 if not.
      const Words low = v[k][0] - d.digit(0);
      const Words borrow = shift_right_signed(low, 63);
      numbers[k][0] = low & mask;
      if constexpr (Digits == 1) {
        numbers[k][1] = borrow + before[0];
      } else {
        const Words middle =
            borrow + v[k][1] - d.digit(1) + (shift_left(before[0], top_bits) & mask);
        numbers[k][1] = middle & mask;
        numbers[k][2] = shift_right(before[0], digit_bits - top_bits) +
                        shift_left(before[1], top_bits) + shift_right_signed(middle, digit_bits);
      }
    }
    d.restart();
    for (size_t k = excess(first, start) / lane_count; k < blocks; ++k) {
      store_slice(h, first, start + k * lane_count, lane_count, reducer(numbers[k]));
    }
  }
}

}  // namespace kronpoly::core::avx512
