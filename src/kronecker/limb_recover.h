// Reading and recovery from 64-bit limbs, fused with the reduction. For kernel sources only.
#pragma once

#include <cstring>

#include "arith/reducer.h"
#include "kronecker/slot_kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// Slots are cut into pieces of seven bytes, which one load and one shift can fetch from any bit.
inline constexpr unsigned piece_bits = 56;

/// The word that starts at the given byte of the number.
KRONPOLY_INLINE inline Word word_at_byte(const Word* limbs, size_t byte) {
  if constexpr (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__) {
    Word word = 0;
    std::memcpy(&word, reinterpret_cast<const char*>(limbs) + byte, sizeof word);
    return word;
  } else {
    return low_word((Wide{limbs[byte / 8 + 1]} << 64 | limbs[byte / 8]) >> byte % 8 * 8);
  }
}

template <size_t Pieces>
class PieceReader {
 public:
  KRONPOLY_INLINE explicit PieceReader(unsigned width)
      : top_bits_(width - piece_bits * (Pieces - 1)), top_mask_(low_mask(top_bits_)) {}

  [[nodiscard]] KRONPOLY_INLINE unsigned bits(size_t i) const {
    return i + 1 == Pieces ? top_bits_ : piece_bits;
  }
  [[nodiscard]] KRONPOLY_INLINE Word mask(size_t i) const {
    return i + 1 == Pieces ? top_mask_ : low_mask(piece_bits);
  }

  /// Piece i of the slot that starts at `bit`.
  KRONPOLY_INLINE Word operator()(const Word* limbs, size_t bit, size_t i) const {
    return word_at_byte(limbs, bit / 8 + i * (piece_bits / 8)) >> bit % 8 & mask(i);
  }

 private:
  unsigned top_bits_;
  Word top_mask_;
};

template <size_t Pieces>
void read_pieces(Span h, size_t first, const Slots slots, const Modulus& modulus) {
  const Reducer<Pieces> reducer(modulus, piece_bits);
  const PieceReader<Pieces> piece(slots.width());
  for (size_t stream = 0; stream < slots.streams; ++stream) {
    const Word* source = slots.sources[(first + stream) & (slots.streams - 1)];
    size_t bit = slots.bit(first + stream);
    for (size_t j = stream; j < h.size(); j += slots.streams, bit += slots.width()) {
      Word pieces[Pieces];
      unroll<Pieces>([&](size_t i) KRONPOLY_INLINE { pieces[i] = piece(source, bit, i); });
      h[j] = reducer.of_words(pieces);
    }
  }
}

KRONPOLY_INLINE inline Word power_of_two(unsigned bits, const Modulus& modulus) {
  const Word word = modulus.reduce(Word{1} << bits % 64);
  return bits < 64 ? word : modulus.divide(word, 0).remainder;
}

/// Where the slots of one stream lie in the two sums, from its first coefficient on.
struct StreamSlots {
  KRONPOLY_INLINE StreamSlots(size_t stream, size_t length, const Slots& forward,
                              const Slots& backward)
      : ascending(forward.sources[stream]),
        descending(backward.sources[(length - 1 - stream) & (forward.streams - 1)]),
        up(forward.bit(stream)),
        down(backward.bit(length - 1 - stream)) {}

  const Word* ascending;
  const Word* descending;
  size_t up;
  size_t down;
};

/// Each quotient of `recover_words` is short by less than 2, so two leave a remainder below 4n.
inline constexpr Word greatest_word_recovery_modulus = Word{1} << 62;

/// The paper's recovery, a stream at a time, for slots of at most MostBits <= 64 bits. Each
/// coefficient is low + B high. What it leaves in the next forward slot is below B, since it is at
/// most B(B-1) and a carry needs low > 0.
template <unsigned MostBits>
void recover_words(Span h, size_t first, size_t length, const Slots& forward, const Slots& backward,
                   const Modulus& modulus) {
  const Word n = modulus.value();
  const Word reciprocal = ModulusAccess::word_reciprocal(modulus);
  const unsigned width = forward.width();
  const Word mask = ~Word{0} >> (64 - width);
  const size_t streams = forward.streams;
  const Multiplier base = make_multiplier(power_of_two(width, modulus), modulus);
  const auto slot = [&](const Word* limbs, size_t bit) KRONPOLY_INLINE {
    if (MostBits <= piece_bits) return word_at_byte(limbs, bit / 8) >> bit % 8 & mask;
    return low_word((Wide{limbs[bit / 64 + 1]} << 64 | limbs[bit / 64]) >> bit % 64) & mask;
  };
  const auto reduce = [&](Word low, Word high) KRONPOLY_INLINE {
    Word rest = 0;
    if constexpr (MostBits <= 32) {
      const Word whole = low + high * (mask + 1);
      rest = whole - high_word(Wide{whole} * reciprocal) * n;
    } else if constexpr (MostBits <= piece_bits) {
      rest = low + high * base.value -
             high_word(Wide{low} * reciprocal + Wide{high} * base.quotient) * n;
    } else {
      rest = low + high * base.value -
             (high_word(Wide{low} * reciprocal) + high_word(Wide{high} * base.quotient)) * n;
      rest = std::min(rest, rest - 2 * n);
    }
    return std::min(rest, rest - n);
  };

  for (size_t stream = 0; stream < streams && stream < length; ++stream) {
    StreamSlots at(stream, length, forward, backward);
    Word left = 0;
    Word d = slot(at.descending, at.down + width);
    for (size_t j = stream - first; j + first < first + h.size();
         j += streams, at.up += width, at.down -= width) {
      const Word u = slot(at.ascending, at.up);
      const Word v = slot(at.descending, at.down);
      const Word low = (u - left) & mask;
      const Word high = d - Word{v < low};
      left = high + Word{u < left};
      d = (v - low) & mask;
      if (j < h.size()) h[j] = reduce(low, high);
    }
  }
}

/// The recurrence of word.cpp, for slots of two pieces. The complement of d[j] keeps
/// every piece positive, and adds B - 1 to the coefficient.
inline void recover_pieces(Span h, size_t first, size_t length, const Slots& forward,
                           const Slots& backward, const Modulus& shared_modulus) {
  const Modulus modulus = shared_modulus;
  const unsigned width = forward.width();
  const size_t streams = forward.streams;
  const PieceReader<2> piece(width);
  Word weights[4] = {1, power_of_two(piece_bits, modulus), power_of_two(width, modulus)};
  weights[3] = modulus.mul(weights[1], weights[2]);
  const Reducer<4> reducer(weights, modulus);
  const Word added = modulus.sub(weights[2], 1);

  for (size_t stream = 0; stream < streams && stream < length; ++stream) {
    StreamSlots at(stream, length, forward, backward);
    Word before[2] = {};
    Word d[2];
    unroll<2>([&](size_t i) KRONPOLY_INLINE { d[i] = piece(at.descending, at.down + width, i); });
    Word carry = 0;
    for (size_t j = stream - first; j + first < first + h.size();
         j += streams, at.up += width, at.down -= width) {
      Word terms[4];
      unroll<2>([&](size_t i) KRONPOLY_INLINE {
        const Word v = piece(at.descending, at.down, i);
        const Word sum = before[i] + v - piece(at.ascending, at.up, i) + carry;
        carry = static_cast<Word>(static_cast<SignedWord>(sum) >> piece.bits(i));
        before[i] = d[i];
        d[i] = sum & piece.mask(i);
        terms[i] = v + (d[i] ^ piece.mask(i));
        terms[2 + i] = before[i];
      });
      if (j < h.size()) h[j] = modulus.sub(reducer.of_words(terms), added);
    }
  }
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
