// Reads the coefficients out of the columns of the integer products. For kernel sources with quads
// only.
#pragma once

#include "arith/lane_slice.h"
#include "kronecker/lane_kernels.h"
#include "kronecker/lane_reduce.h"

namespace kronpoly::core::KRONPOLY_TARGET {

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

/// Some window starts less than a digit below any bit.
constexpr unsigned widest_piece(unsigned digit_bits) { return 65 - digit_bits; }

/// Reads the products from bit `start` on, then `stride` bits further, and so on. The sums and
/// differences hold each coefficient twice, so they count from their second bit.
class WindowWalk {
 public:
  KRONPOLY_INLINE WindowWalk(const Word* windows, LaneFormat format, size_t start, long stride)
      : windows_(windows),
        remainders_(lane_tables.remainders[format.digit_bits - narrowest_quad_digit]),
        digits_((start + format.points.signs - 1 + 64) *
                lane_tables.reciprocals[format.digit_bits]),
        stride_(static_cast<Word>(stride) * lane_tables.reciprocals[format.digit_bits]) {}

  /// Gives `widest_piece` bits, with others above them.
  KRONPOLY_INLINE Words next() {
    constexpr size_t phases = LaneTables::phases;
    const size_t phase = digits_ / ((Word{1} << LaneTables::point) / phases);
    digits_ += stride_;
    return shift_right(load(windows_ + quad * (phase / phases - 1)),
                       broadcast(remainders_[phase % phases]));
  }

 private:
  const Word* windows_;
  const Word* remainders_;
  Word digits_;  ///< those that end within 64 bits of the place, with a fraction
  Word stride_;
};

/// The reducers' bounds. A value has under 2^15 bits, so terms * width < 2^16, and a piece has at
/// most 39 bits. In one piece, a coefficient c <= terms n^2 is then within `NarrowReducer::holds`.
/// In two, c / n <= sqrt(terms c) < 2^45. In more, the first two are below 2^30 n.
template <size_t Pieces, class Reducer>
void read_slots(Span h, size_t first, const Word* windows, LaneFormat format,
                const Modulus& modulus) {
  const unsigned spacing = format.points.spacing;
  unsigned places[Pieces + 1];
  for (unsigned i = 0; i <= Pieces; ++i) places[i] = i * format.points.slot_width() / Pieces;
  const Reducer reducer(places, modulus);
  for (size_t j = first / 2 * 2; j < first + h.size(); j += quad) {
    Words pieces[Pieces];
    unroll<Pieces>([&](size_t i) KRONPOLY_INLINE {
      WindowWalk walk(windows, format, j * spacing + places[i], spacing);
      const Words slots[quad] = {walk.next(), walk.next(), walk.next(), walk.next()};
      pieces[i] = blend<12>(blend<2>(slots[0], slots[2]), blend<8>(slots[1], slots[3])) &
                  low_mask(places[i + 1] - places[i]);
    });
    store_slice(h, first, j, quad, permute<0, 2, 1, 3>(reducer(pieces)));
  }
}

/// Gives the slots of the next two coefficients in lanes 0 and 2, and those of the next two from
/// the other end in lanes 1 and 3; with one sign, only the first of each. `Mirrored` takes them
/// from the product in the other direction, where coefficient j is number length - 1 - j, and
/// starts with the slots past its end. `Joint` is for a window that holds three spacings.
template <size_t Signs, size_t Pieces, bool Joint, bool Mirrored>
class SlotWalk {
 public:
  KRONPOLY_INLINE SlotWalk(const Word* windows, LaneFormat format, size_t length)
      : bits_(format.points.slot_width() / Pieces),
        mask_(broadcast(low_mask(bits_))),
        skew_(format.points.spacing * (Mirrored ? Words{1, 1, 0, 0} : Words{0, 0, 1, 1})),
        streams_swap_(Signs == 2 && length % 2 == 0),
        walk_(windows, format, Mirrored ? top(format.points.spacing, length) : 0,
              (Mirrored ? -1L : 1L) * (Joint || Signs == 1 ? bits_ : format.points.spacing)) {
    if constexpr (Signs == 2 && Pieces == 2) shared_ = read();
  }

  KRONPOLY_INLINE void next(Words* pieces) {
    if constexpr (Joint) {
      pieces[0] = shift_right(read(), skew_) & mask_;
    } else if constexpr (Signs == 1) {
      unroll<Pieces>([&](size_t i) KRONPOLY_INLINE {
        pieces[Mirrored ? Pieces - 1 - i : i] = read() & mask_;
      });
    } else {
      // A piece is a spacing long, so the high one of a slot starts with the next slot.
      const Words first = read();
      const Words second = read();
      pieces[Mirrored ? 0 : Pieces - 1] = blend<12>(first, second) & mask_;
      if constexpr (Pieces == 2) pieces[Mirrored ? 1 : 0] = blend<12>(shared_, first) & mask_;
      shared_ = second;
    }
  }

 private:
  [[nodiscard]] KRONPOLY_INLINE size_t top(size_t spacing, size_t length) const {
    return (length + (Joint ? 0 : Signs - 1)) * spacing + (Pieces - 1) * bits_;
  }
  KRONPOLY_INLINE Words read() {
    if (!Mirrored) return walk_.next();
    const Words slots = permute<1, 0, 3, 2>(walk_.next());
    return streams_swap_ ? permute<2, 3, 0, 1>(slots) : slots;
  }

  unsigned bits_;
  Words mask_;
  Words skew_;
  Words shared_{};
  bool streams_swap_;  ///< whether reversal takes the even coefficients to odd places
  WindowWalk walk_;
};

/// The recurrence of word.cpp, which is serial within a stream. It runs on the even
/// and the odd stream, and from both ends of each, since the reversed product has the same form
/// with h(X) and h(1/X) exchanged. So a step gives four coefficients, or two with one sign.
///
/// A step's sum d + v - u + carry is in [-B, 2B) for a piece of radix B. It is lifted by B, so its
/// carry is 1 too great. The reducers' bounds are those of `read_slots`, for two or four pieces.
template <size_t Signs, size_t Pieces, class Reducer, bool Joint = false>
void recover_slots(Span h, const Word* windows, LaneFormat format, const Modulus& modulus) {
  const unsigned bits = format.points.slot_width() / Pieces;
  const unsigned places[] = {0, bits, 2 * bits, 3 * bits};
  const Reducer reducer(places, modulus);
  const Words mask = broadcast(low_mask(bits));
  SlotWalk<Signs, Pieces, Joint, false> forward(windows, format, h.size());
  SlotWalk<Signs, Pieces, Joint, true> backward(windows, format, h.size());

  Words earlier[Pieces] = {};
  Words previous[Pieces];
  backward.next(previous);
  Words carry = broadcast(1);
  for (Word *low = h.begin(), *high = h.end(); low < high; low += Signs, high -= Signs) {
    Words u[Pieces];
    Words v[Pieces];
    forward.next(u);
    backward.next(v);
    Words pieces[2 * Pieces];
    unroll<Pieces>([&](size_t i) KRONPOLY_INLINE {
      Words known = v[i] + (u[i] ^ mask) + earlier[i];
      pin(known);
      const Words sum = known + carry;
      carry = shift_right(sum, broadcast(bits));
      pieces[Pieces + i] = earlier[i] = previous[i];
      previous[i] = sum & mask;
      pieces[i] = v[i] - previous[i];
    });
    const Words residues = reducer(pieces);
    if constexpr (Signs == 2) {
      store_pairs(low, high - 2, permute<0, 2, 3, 1>(residues));
    } else {
      *low = residues[0];
      high[-1] = residues[1];
    }
  }
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
