// The base case on AVX2 and NEON for an operand of at most `longest_short_product` coefficients.
#pragma once

#include "mul/basecase_rows.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// The low part of a product of narrow residues. The longer operand gives the rows, and the sums
/// stay in registers. `factors` has the `terms` of the shorter one, as `stage` leaves them.
template <size_t Vectors>
void mul_in_registers(Span h, const Word* factors, size_t terms, View longer,
                      const Modulus& modulus) {
  const NarrowSums narrow(modulus);
  const HalfWordReducer half_word(modulus);
  const Word n = modulus.value();
  const bool fits_half_word = n >> 16 == 0 && n * n * terms >> 32 == 0;
  const auto reduce = [&](Words sum) KRONPOLY_INLINE {
    return fits_half_word ? half_word(&sum) : narrow.reduce(sum);
  };
  const bool carries = terms > narrow.capacity();
  Words sums[Vectors] = {};
  Words below{};
  for (size_t k = 0; k < h.size(); k += 4) {
    if (k < longer.size() + 3) {
      const Words row = vector_at(longer, k);
      const Words shifts[4] = {row, shift_in<1>(row, below), shift_in<2>(row, below),
                               shift_in<3>(row, below)};
      below = row;
      unroll<Vectors>([&](size_t i) KRONPOLY_INLINE {
        unroll<4>([&](size_t r) KRONPOLY_INLINE {
          sums[i] += mul_32(broadcast(factors[4 * i + r]), shifts[r]);
        });
        pin(sums[i]);
      });
      // Each sum passes through this place after at most 16 terms, with at most 16 to come.
      static_assert(Vectors <= 8 && least_capacity == 16);
      if constexpr (Vectors > 4) {
        if (carries) sums[4] = narrow.reduce(sums[4]);
      }
    }
    store_at_most(&h[k], reduce(sums[0]), h.size() - k);
    unroll<Vectors - 1>([&](size_t i) KRONPOLY_INLINE { sums[i] = sums[i + 1]; });
    sums[Vectors - 1] = Words{};
  }
}

/// Copies f, with zeros to the end of its last vector. For n <= 2^63, a lane of the result has its
/// top bit set if f has a word that is no residue.
KRONPOLY_INLINE inline Words stage(Word* to, View f, Word n) {
  Words misfits{};
  const auto copy = [&](size_t i, Words x) KRONPOLY_INLINE {
    store(to + i, x);
    misfits |= x | (broadcast(n - 1) - x);
  };
  size_t i = 0;
  for (; i + 4 <= f.size(); i += 4) copy(i, load(&f[i]));
  if (i < f.size()) copy(i, load_first(&f[i], f.size() - i));
  return misfits;
}

KRONPOLY_INLINE inline void mul_staged(Span h, const Word* factors, size_t terms, View longer,
                                       const Modulus& modulus) {
  static constexpr decltype(&mul_in_registers<1>) by_vectors[longest_short_product / 4] = {
      mul_in_registers<1>, mul_in_registers<2>, mul_in_registers<3>, mul_in_registers<4>,
      mul_in_registers<5>, mul_in_registers<6>, mul_in_registers<7>, mul_in_registers<8>};
  by_vectors[(terms - 1) / 4](h, factors, terms, longer, modulus);
}

inline bool try_mul_short(Word* h, View f, View g, const Modulus& modulus) {
  const Word n = modulus.value();
  const bool f_is_shorter = f.size() < g.size();
  const size_t terms = f_is_shorter ? f.size() : g.size();
  const size_t longer_size = f.size() + g.size() - terms;
  const bool is_wide = (n - 1) >> NarrowColumns::most_bits != 0;
  if ((n - 1) >> WideColumns::most_bits != 0) return false;
  alignas(32) Word shorter[longest_short_product];
  alignas(32) Word longer[longest_short_product];
  const Words misfits =
      stage(f_is_shorter ? shorter : longer, f, n) | stage(f_is_shorter ? longer : shorter, g, n);
  if (any_nonzero(misfits >> 63)) return false;
  const Span product(h, terms + longer_size - 1);
  if (is_wide && terms <= most_weighed_terms) {
    mul_by_words(product, {shorter, terms}, {longer, longer_size}, 0, modulus);
  } else if (is_wide) {
    mul_by_any_rows(product, {shorter, terms}, {longer, longer_size}, 0, modulus);
  } else {
    mul_staged(product, shorter, terms, {longer, longer_size}, modulus);
  }
  return true;
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
