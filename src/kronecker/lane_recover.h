// From the columns of the products to their coefficients. For the AVX2 kernel source only.
#pragma once

#include "arith/lane_slice.h"
#include "kronecker/lane_kernels.h"
#include "kronecker/lane_reduce.h"

namespace kronpoly::core::avx2 {

/// AVX2 has no signed shift, so each sum is lifted by 2^63, and each carry by 2^63 / R with it.
/// `most_quad_digits` proves that the sums fit.
template <bool Separate>
void carry_into_windows(Span windows, size_t count, unsigned digit_bits) {
  const Words bits = broadcast(digit_bits);
  const Words top = 64 - bits;
  const Words minus = Separate ? Words{0, 0, ~Word{0}, ~Word{0}} : Words{};
  Words carry = broadcast(Word{1} << (63 - digit_bits));
  const Words lift = (Word{1} << 63) - carry - minus;
  Words window{};
  const auto step = [&](size_t i, Words column) KRONPOLY_INLINE {
    if constexpr (Separate) column = (column ^ minus) + permute<2, 3, 0, 1>(column);
    Words lifted = column + lift;
    pin(lifted);
    const Words sum = lifted + carry;
    carry = shift_right(sum, bits);
    window = shift_right(window, bits) | shift_left(sum, top);
    store(&windows[i], window);
  };
  size_t i = 0;
  for (; i < count; i += quad) step(i, load(&windows[i]));
  for (; i < windows.size(); i += quad) step(i, Words{});
}

/// The slots of the products, each cut in `Pieces` that a window can hold.
template <size_t Pieces>
class SlotReader {
 public:
  KRONPOLY_INLINE SlotReader(const Word* windows, LaneFormat format)
      : windows_(windows),
        by_digit_(small_numbers.divisors[format.digit_bits]),
        digit_bits_(format.digit_bits),
        spacing_(format.points.spacing),
        // The sums and differences hold each coefficient twice.
        origin_(64 + format.points.signs - 1) {
    const unsigned width = format.points.slot_width();
    unroll<Pieces + 1>([&](unsigned i) KRONPOLY_INLINE { places[i] = i * width / Pieces; });
    unroll<Pieces>([&](size_t i) KRONPOLY_INLINE { masks[i] = broadcast(low_mask(bits(i))); });
  }

  [[nodiscard]] KRONPOLY_INLINE unsigned bits(size_t piece) const {
    return places[piece + 1] - places[piece];
  }

  /// A piece of slot `index` of each lane, with other bits above it.
  [[nodiscard]] KRONPOLY_INLINE Words unmasked(size_t index, size_t piece) const {
    const size_t end = origin_ + index * spacing_ + places[piece];
    const size_t digits = by_digit_.divide(end);
    return shift_right(load(windows_ + quad * (digits - 1)),
                       broadcast(small_numbers.values[end - digits * digit_bits_]));
  }

  unsigned places[Pieces + 1] = {};
  Words masks[Pieces] = {};

 private:
  const Word* windows_;
  SmallDivisor by_digit_;
  size_t digit_bits_;
  size_t spacing_;
  size_t origin_;
};

/// Some window starts less than a digit below any bit.
constexpr unsigned widest_piece(unsigned digit_bits) { return 65 - digit_bits; }

/// With one piece a coefficient is below 2^41. With more, n^2 passes 2^(width - 15), since the
/// lanes take under 2^15 terms; so the first two pieces are below 2^46 n, as the reducer needs.
template <size_t Pieces, Reach Fits>
void read_slots(Span h, size_t first, const Word* windows, LaneFormat format,
                const Modulus& modulus) {
  const SlotReader<Pieces> slots(windows, format);
  const PieceReducer<Pieces, Fits> reducer(slots.places, modulus);
  for (size_t j = first / 2 * 2; j < first + h.size(); j += quad) {
    Words pieces[Pieces];
    unroll<Pieces>([&](size_t i) KRONPOLY_INLINE {
      const Words even = blend<2>(slots.unmasked(j, i), slots.unmasked(j + 2, i));
      const Words odd = blend<8>(slots.unmasked(j + 1, i), slots.unmasked(j + 3, i));
      pieces[i] = blend<12>(even, odd) & slots.masks[i];
    });
    store_slice(h, first, j, quad, permute<0, 2, 1, 3>(reducer(pieces)));
  }
}

/// The recurrence of `SlotKernels::recover`, which is serial within a stream. It runs on the even
/// and the odd stream, and from both ends of each, since the reversed product has the same form
/// with h(X) and h(1/X) exchanged. So a step gives four coefficients, or two with one sign.
///
/// A step's sum d + v - u + carry is in [-B, 2B) for a piece of radix B. It is lifted by B, so its
/// carry is 1 too great. A coefficient is below 2^15 n^2, and n below 2^41 if it has two pieces.
template <size_t Pieces, Reach Fits, size_t Signs>
void recover_slots(Span h, const Word* windows, LaneFormat format, const Modulus& modulus) {
  const SlotReader<Pieces> slots(windows, format);
  unsigned places[2 * Pieces];
  unroll<2 * Pieces>([&](size_t i) KRONPOLY_INLINE {
    places[i] = slots.places[i % Pieces] + (i < Pieces ? 0 : slots.places[Pieces]);
  });
  const PieceReducer<2 * Pieces, Fits> reducer(places, modulus);

  const auto both_streams = [&](size_t even, size_t odd, size_t i) KRONPOLY_INLINE {
    if constexpr (Signs == 1) return slots.unmasked(even, i) & slots.masks[i];
    return blend<12>(slots.unmasked(even, i), slots.unmasked(odd, i)) & slots.masks[i];
  };
  // Coefficient j is number length - 1 - j of the other direction.
  const bool crossed = Signs == 2 && h.size() % 2 == 0;
  const Permutation mirror = crossed ? Permutation(3, 2, 1, 0) : Permutation(1, 0, 3, 2);
  const size_t last_even = h.size() - (crossed ? 2 : 1);
  const size_t last_odd = h.size() - (crossed ? 1 : 2);
  const auto mirrored = [&](size_t j, size_t i) KRONPOLY_INLINE {
    return mirror(both_streams(last_even - j, last_odd - j, i));
  };

  Words earlier[Pieces] = {};
  Words previous[Pieces];
  unroll<Pieces>([&](size_t i) KRONPOLY_INLINE { previous[i] = mirrored(-Signs, i); });
  Words carry = broadcast(1);
  for (size_t j = 0; 2 * j < h.size(); j += Signs) {
    Words pieces[2 * Pieces];
    unroll<Pieces>([&](size_t i) KRONPOLY_INLINE {
      const Words v = mirrored(j, i);
      Words known = (v + slots.masks[i]) - both_streams(j, j + 1, i) + earlier[i];
      pin(known);
      const Words sum = known + carry;
      carry = shift_right(sum, broadcast(slots.bits(i)));
      pieces[Pieces + i] = earlier[i] = previous[i];
      previous[i] = sum & slots.masks[i];
      pieces[i] = v - previous[i];
    });
    const Words residues = reducer(pieces);
    if constexpr (Signs == 2) {
      store_pairs(&h[j], h.end() - 2 - j, permute<0, 2, 3, 1>(residues));
    } else {
      h[j] = residues[0];
      h[h.size() - 1 - j] = residues[1];
    }
  }
}

}  // namespace kronpoly::core::avx2
