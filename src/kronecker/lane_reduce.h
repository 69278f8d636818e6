// Coefficients modulo n, from their pieces. For the AVX2 kernel source only.
#pragma once

#include "arith/reducer.h"
#include "simd/avx2_quads.h"

namespace kronpoly::core::avx2 {

/// What a coefficient and the modulus fit in.
enum class Reach {
  half_word,     ///< the coefficient is below 2^32
  half_modulus,  ///< the modulus is at most 2^31
  word,          ///< the modulus is at most 2^63
};

inline Reach reach_of(unsigned coefficient_bits, const Modulus& modulus) {
  if (coefficient_bits <= 32) return Reach::half_word;
  return modulus.value() <= Word{1} << 31 ? Reach::half_modulus : Reach::word;
}

/// The sum of pieces[i] 2^(places[i]) modulo n, for up to four signed pieces below 2^41.
///
/// The first two keep their true weights, and the others take theirs modulo n. Each term must then
/// be below 2^46 n. So the quotient, in doubles, is within 2^-3 of the truth in any rounding mode,
/// and the remainder by the nearest integer is within 5n/8 of zero.
template <size_t Pieces, Reach Fits>
class PieceReducer {
 public:
  KRONPOLY_INLINE PieceReducer(const unsigned* places, const Modulus& modulus)
      : n_(broadcast(modulus.value())),
        second_place_(broadcast(places[1 % Pieces])),
        half_(modulus) {
    if constexpr (Fits == Reach::half_word) return;
    const double inverse = 1 / static_cast<double>(modulus.value());
    Word weight = 1;
    ratios_[0] = broadcast_double(inverse);
    unroll<Pieces - 1>([&](size_t i) KRONPOLY_INLINE {
      const Wide shifted = Wide{weight} << (places[i + 1] - places[i]);
      weight = i == 0 ? low_word(shifted) : reduce_wide(shifted, modulus);
      weights_[i + 1] = broadcast(weight);
      ratios_[i + 1] =
          broadcast_double(static_cast<double>(static_cast<SignedWord>(weight)) * inverse);
    });
  }

  KRONPOLY_INLINE Words operator()(const Words* pieces) const {
    Words sum = pieces[0];
    if constexpr (Pieces > 1) sum += shift_left(pieces[1], second_place_);
    if constexpr (Fits == Reach::half_word) return half_(&sum);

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
    if constexpr (Fits == Reach::half_modulus) return min_32(sum, sum + n_) & low_mask(32);
    return add_where_negative(sum + (cross << 32), n_);
  }

 private:
  Words n_;
  Words second_place_;
  Words weights_[Pieces] = {};
  Doubles ratios_[Pieces] = {};
  HalfWordReducer half_;
};

}  // namespace kronpoly::core::avx2
