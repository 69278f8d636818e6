// Converts between integers and their digits, with one integer in each lane. A tile is as many
// integers as fill a few vectors. For kernel sources only.
#pragma once

#include "arith/scratch.h"
#include "zx/columns.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// `zero` in the lanes where x is zero, and `other` in the rest.
KRONPOLY_INLINE inline Words choose_by_zero(Words x, Words zero, Words other) {
#if defined(KRONPOLY_TARGET_NEON)
  return zero ^ ((zero ^ other) & (x > 0));
#else
  return x == 0 ? zero : other;
#endif
}

/// Room for rows of any tile.
KRONPOLY_INLINE inline Word* take_rows(Scratch& scratch, size_t rows) {
  return scratch.take(rows * widest_tile).data();
}

template <size_t Vectors>
KRONPOLY_INLINE inline auto* as_rows(Word* words) {
  return reinterpret_cast<Words(*)[Vectors]>(words);
}

/// The rows of work that `cut_tile` and `write_tile` need, for integers of so many bits.
constexpr size_t limb_rows(size_t bits) { return bits / 64 + 2; }

/// Sets row j of `limbs` to limb j of each coefficient from `first` on, and gives their sizes.
template <size_t Width>
KRONPOLY_INLINE inline void gather_limbs(Word* limbs, Word* signed_sizes, const IntegerPolynomial f,
                                         size_t first) {
  for (size_t j = 0; j < limb_rows(f.bits) * Width; j += lane_count) store(limbs + j, Words{});
  for (size_t i = 0; i < Width; i += lane_count) store(signed_sizes + i, Words{});
  const size_t count = f.length - first < Width ? f.length - first : Width;
  const auto gather = [&](auto copy) KRONPOLY_INLINE {
    for (size_t i = 0; i < count; ++i) {
      const Integer coefficient = f[first + i];
      signed_sizes[i] = static_cast<Word>(coefficient.signed_size);
      if (coefficient.signed_size != 0) copy(limbs + i, coefficient.magnitude());
    }
  };
  if (f.bits <= 64) return gather([](Word* to, View from) KRONPOLY_INLINE { *to = from[0]; });
  gather([](Word* to, View from) KRONPOLY_INLINE {
    for (size_t j = 0; j < from.size(); ++j) to[j * Width] = from[j];
  });
}

/// Writes the `operand_digits(f.bits)` digits of the coefficients from `first` on, in rows `stride`
/// words apart, and their signs.
template <size_t Vectors>
KRONPOLY_INLINE inline void cut_tile(Word* digits, size_t stride, Words* signs,
                                     const IntegerPolynomial f, size_t first, Word* limbs) {
  constexpr size_t width = Vectors * lane_count;
  alignas(64) Word sizes[width];
  gather_limbs<width>(limbs, sizes, f, first);
  Words under[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    signs[v] = -(load(&sizes[v * lane_count]) >> 63);
    under[v] = Words{};
  });
  for (size_t j = 0; j < operand_digits(f.bits); ++j) {
    const Word* limb = limbs + j * radix_bits / 64 * width;
    const size_t shift = j * radix_bits % 64;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words low = load(limb + v * lane_count) >> shift;
      const Words high = load(limb + width + v * lane_count) << 1 << (63 - shift);
      const Words digit = (low | high) & radix_mask;
      store(digits + j * stride + v * lane_count, operand_digit(digit, under[v], signs[v]));
      under[v] = digit;
    });
  }
}

/// The digits that hold an integer below 2^bits in magnitude, in two's complement.
constexpr size_t result_digits(size_t bits, unsigned radix = radix_bits) {
  return bits / radix + 1;
}

/// Hands over the `count` coefficients from `first` on. Destroys their digits, and two rows more.
/// A digit has `radix` bits, from 32 to 62.
template <size_t Vectors>
KRONPOLY_INLINE inline void write_tile(const IntegerSink& h, size_t first, size_t count,
                                       Words (*digits)[Vectors], size_t bits, Word* limbs,
                                       unsigned radix = radix_bits) {
  constexpr size_t width = Vectors * lane_count;
  const size_t digit_count = result_digits(bits, radix);
  Words carries[Vectors];
  Words signs[Vectors];
  Words sizes[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    carries[v] = digits[digit_count - 1][v] >> (radix - 1);
    signs[v] = -carries[v];
    sizes[v] = digits[digit_count][v] = digits[digit_count + 1][v] = Words{};
  });
  for (size_t j = 0; j < digit_count; ++j) {
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words column = ((digits[j][v] ^ signs[v]) & low_mask(radix)) + carries[v];
      digits[j][v] = column & low_mask(radix);
      carries[v] = column >> radix;
    });
  }

  for (size_t j = 0; 64 * j < bits; ++j) {
    const Words(*from)[Vectors] = digits + 64 * j / radix;
    const size_t shift = 64 * j % radix;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words upper = from[1][v] | from[2][v] << radix;
      const Words limb = from[0][v] >> shift | upper << (radix - shift);
      store(limbs + j * width + v * lane_count, limb);
      sizes[v] = choose_by_zero(limb, sizes[v], broadcast(j + 1));
    });
  }
  alignas(64) Word signed_sizes[width];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    store(&signed_sizes[v * lane_count], (sizes[v] ^ signs[v]) - signs[v]);
  });
  h.write({first, count, limbs, width, signed_sizes, ceil_div(bits, 64)});
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
