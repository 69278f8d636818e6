// Reduces coefficients modulo n. Each comes in pieces, which are runs of its bits. For kernel
// sources with quads only.
#pragma once

#include "arith/modulus.h"
#include "simd/lanes.h"
#include "simd/quads.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// Reduces a coefficient c < 2^bits of one or two pieces, if `holds` allows it. With t = max(bits -
/// 31, 0), the quotient is floor(c / 2^t) floor(2^(t + 32) / n) / 2^32. It is short by less than 2:
/// by 1/2 for each factor, as 2^t < n / 2, and by 1 for its own fraction.
template <size_t Pieces>
class NarrowReducer {
 public:
  static bool holds(unsigned bits, const Modulus& modulus) {
    return residue_bits(modulus) <= 31 && bits <= residue_bits(modulus) + 29;
  }

  /// Piece i starts at bit places[i], and the last ends at places[Pieces].
  KRONPOLY_INLINE NarrowReducer(const unsigned* places, const Modulus& modulus)
      : n_(broadcast(modulus.value())),
        second_place_(broadcast(places[1])),
        dropped_(broadcast(excess(places[Pieces], 31))),
        reciprocal_(broadcast(ModulusAccess::word_reciprocal(modulus) >> (32 - dropped_[0]))) {}

  KRONPOLY_INLINE Words operator()(const Words* pieces) const {
    Words sum = pieces[0];
    if constexpr (Pieces > 1) sum += shift_left(pieces[1], second_place_);
    const Words rest = sum - mul_32(mul_32(shift_right(sum, dropped_), reciprocal_) >> 32, n_);
    return min_32(rest, rest - n_);
  }

 private:
  Words n_;
  Words second_place_;
  Words dropped_;
  Words reciprocal_;
};

/// The sum of pieces[i] 2^(i s) modulo n, for four signed pieces below 2^s, if `holds` allows it.
/// Every factor then fits half a word.
///
/// Each weight is taken modulo n, to about n/2 in magnitude, and its ratio to n is rounded to 32
/// places. With the first piece left out, the quotient is off by less than 3/8 + 1/16. So the
/// remainder by the nearest integer is within 15n/16 of zero.
class HalfWordPieceReducer {
 public:
  static bool holds(unsigned s, const Modulus& modulus) {
    return s <= 30 && modulus.value() >> (s + 4) != 0 && residue_bits(modulus) <= 63;
  }

  KRONPOLY_INLINE HalfWordPieceReducer(const unsigned* places, const Modulus& modulus)
      : n_(broadcast(modulus.value())),
        upper_n_(broadcast((modulus.value() + half) >> 32)),
        second_place_(broadcast(places[1])) {
    const auto upper = modulus.divide(1, 0);
    const Wide inverse = Wide{upper.quotient} << 64 | modulus.divide(upper.remainder, 0).quotient;
    unroll<3>([&](size_t i) KRONPOLY_INLINE {
      const Wide ratio = ((inverse >> (95 - places[i + 1])) + 1) >> 1;
      const Word multiple = low_word((ratio + half) >> 32) * modulus.value();
      ratios_[i] = broadcast(low_word(ratio));
      weights_[i] = broadcast(low_word(Wide{1} << places[i + 1]) - multiple);
    });
  }

  /// The last two pieces are not negative.
  KRONPOLY_INLINE Words operator()(const Words* pieces) const {
    Words ratio = broadcast(half);
    unroll<3>([&](size_t i) KRONPOLY_INLINE { ratio += mul_signed_32(pieces[i + 1], ratios_[i]); });
    const Words quotient = ratio >> 32;

    Words sum = pieces[0] + shift_left(pieces[1], second_place_);
    Words cross{};
    unroll<2>([&](size_t i) KRONPOLY_INLINE {
      sum += mul_32(pieces[i + 2], weights_[i + 1]);
      cross += mul_32(pieces[i + 2], weights_[i + 1] >> 32);
    });
    sum += ((cross - mul_32(quotient, upper_n_)) << 32) - mul_signed_32(quotient, n_);
    return add_where_negative(sum, sum, n_);
  }

 private:
  static constexpr Word half = Word{1} << 31;

  Words n_;
  Words upper_n_;  ///< what is left of n when its low half is taken as signed
  Words second_place_;
  Words ratios_[3] = {};
  Words weights_[3] = {};
};

/// The sum of pieces[i] 2^(places[i]) modulo n, for up to four signed pieces below 2^41.
///
/// The first two keep their true weights, and the others take theirs modulo n. Each term must then
/// be below 2^46 n. So the quotient, in doubles, is within 2^-3 of the truth in any rounding mode,
/// and the remainder by the nearest integer is within 5n/8 of zero.
/// The modulus is at most 2^ModulusBits.
template <size_t Pieces, unsigned ModulusBits = 63>
class PieceReducer {
 public:
  KRONPOLY_INLINE PieceReducer(const unsigned* places, const Modulus& modulus)
      : n_(broadcast(modulus.value())), second_place_(broadcast(places[1])) {
    const double inverse = 1 / static_cast<double>(modulus.value());
    Word weight = 1;
    ratios_[0] = broadcast_double(inverse);
    unroll<Pieces - 1>([&](size_t i) KRONPOLY_INLINE {
      const Wide shifted = Wide{weight} << (places[i + 1] - places[i]);
      weight = i == 0 ? low_word(shifted) : reduce_wide(shifted, modulus);
      weights_[i + 1] = broadcast(weight);
      ratios_[i + 1] = broadcast_double(static_cast<double>(weight) * inverse);
    });
  }

  KRONPOLY_INLINE Words operator()(const Words* pieces) const {
    Words sum = pieces[0];
    if constexpr (Pieces > 1) sum += shift_left(pieces[1], second_place_);

    Doubles ratio = signed_to_doubles(pieces[0]) * ratios_[0];
    unroll<Pieces - 1>([&](size_t i) KRONPOLY_INLINE {
      ratio = mul_add(signed_to_doubles(pieces[i + 1]), ratios_[i + 1], ratio);
    });
    const Words quotient = nearest_words(ratio);

    // The products modulo 2^64, with their cross terms apart: only their low halves count.
    sum -= mul_32(quotient, n_);
    Words cross = -(mul_32(quotient >> 32, n_) + mul_32(quotient, n_ >> 32));
    unroll<excess(Pieces, 2)>([&](size_t i) KRONPOLY_INLINE {
      const Words piece = pieces[i + 2];
      sum += mul_32(piece, weights_[i + 2]);
      cross += mul_32(piece >> 32, weights_[i + 2]) + mul_32(piece, weights_[i + 2] >> 32);
    });
    if constexpr (ModulusBits <= 31) return min_32(sum, sum + n_) & low_mask(32);
    sum += cross << 32;
    if constexpr (ModulusBits <= 63) return add_where_negative(sum, sum, n_);

    // The word shows the sign of a remainder within 3n/8 of zero, and the fraction that of the
    // rest.
    const Doubles fraction = ratio - signed_to_doubles(quotient);
    const auto near = lanes_as<Words>(fraction * fraction < 1.0 / 16);
    return add_where_negative(sum, (near & sum) | (~near & bits_of(fraction)), n_);
  }

 private:
  Words n_;
  Words second_place_;
  Words weights_[Pieces] = {};
  Doubles ratios_[Pieces] = {};
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
