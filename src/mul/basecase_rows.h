// The base case on AVX2 and NEON, by rows. A row is four coefficients of the shorter operand. Its
// four shifts stay in registers while the coefficients of the longer operand pass, so that no load
// straddles two vectors. The sums are in memory.
//
// Each width of modulus has a class of columns that offers the same things:
// - `split(residues, parts)` gives `planes` parts of at most 32 bits, which are multiplied apart.
//   Unless `splits_both`, the longer operand stays whole;
// - the sums hold `capacity()` terms, and `carry(sums, digits)` adds them to `planes` digits;
// - `reduce(digits)` gives the residues.
#pragma once

#include "arith/lane_slice.h"
#include "arith/scratch.h"
#include "linear/sums.h"
#include "mul/basecase.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// For residues of at most 30 bits. The digit is a residue.
class NarrowColumns {
 public:
  static constexpr size_t planes = 1;
  static constexpr bool splits_both = false;
  static constexpr unsigned most_bits = NarrowSums::most_bits;

  KRONPOLY_INLINE explicit NarrowColumns(const Modulus& modulus) : sums_(modulus) {}

  [[nodiscard]] KRONPOLY_INLINE size_t capacity() const { return sums_.capacity(); }
  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  KRONPOLY_INLINE void carry(const Words* sums, Words* digits) const {
    digits[0] = sums_.reduce(sums[0] + digits[0]);
  }
  KRONPOLY_INLINE static Words reduce(const Words* digits) { return digits[0]; }

 private:
  NarrowSums sums_;
};

/// For residues of at most 32 bits, with the shorter operand in halves.
class HalfWordColumns {
 public:
  static constexpr size_t planes = 2;
  static constexpr bool splits_both = false;
  static constexpr unsigned most_bits = 32;

  KRONPOLY_INLINE explicit HalfWordColumns(const Modulus& modulus) : reducer_(modulus, 32) {}

  KRONPOLY_INLINE static size_t capacity() { return most_basecase_terms; }
  KRONPOLY_INLINE static void split(Words x, Words* parts) {
    parts[0] = x & low_mask(16);
    parts[1] = x >> 16;
  }
  KRONPOLY_INLINE static void carry(const Words* sums, Words* digits) {
    digits[0] += (sums[0] & low_mask(32)) + (sums[1] << 16 & low_mask(32));
    digits[1] += (sums[0] >> 32) + (sums[1] >> 16);
  }
  KRONPOLY_INLINE Words reduce(const Words* digits) const { return reducer_(digits); }

 private:
  Reducer<2> reducer_;
};

/// Karatsuba's method on x = x0 + 2^cut x1. The sum of the (x0 + x1) (y0 + y1) may wrap around, as
/// long as the middle column fits a word.
class WideColumns {
 public:
  static constexpr size_t planes = 3;
  static constexpr bool splits_both = true;
  static constexpr unsigned most_bits = 60;

  KRONPOLY_INLINE explicit WideColumns(const Modulus& modulus)
      : cut_(residue_bits(modulus) > radix_bits ? (residue_bits(modulus) + 1) / 2 : least_cut),
        reducer_(modulus, radix_bits) {}

  [[nodiscard]] KRONPOLY_INLINE size_t capacity() const { return size_t{1} << (63 - 2 * cut_); }
  KRONPOLY_INLINE void split(Words x, Words* parts) const {
    parts[0] = x & low_mask(cut_);
    parts[1] = x >> cut_;
    parts[2] = parts[0] + parts[1];
  }

  /// The two low digits grow by less than 2^44, and `most_basecase_terms` take at most 129 carries.
  KRONPOLY_INLINE void carry(const Words* sums, Words* digits) const {
    constexpr Word mask = low_mask(radix_bits);
    const Words middle = sums[2] - sums[0] - sums[1];
    const Words upper = (sums[0] >> radix_bits) + (middle >> (radix_bits - cut_));
    digits[0] += (sums[0] & mask) + (middle << cut_ & mask);
    digits[1] += (upper & mask) + (sums[1] << (2 * cut_ - radix_bits) & mask);
    digits[2] += (upper >> radix_bits) + (sums[1] >> (2 * radix_bits - 2 * cut_));
  }
  KRONPOLY_INLINE Words reduce(const Words* digits) const { return reducer_(digits); }

 private:
  static constexpr unsigned radix_bits = 43;
  static constexpr unsigned least_cut = (radix_bits + 1) / 2;

  unsigned cut_;
  Reducer<3> reducer_;
};

/// The coefficients from x^i on, with zeros past the end.
KRONPOLY_INLINE inline Words vector_at(View f, size_t i) {
  return i < f.size() ? load_at_most(&f[i], f.size() - i) : Words{};
}

/// As `BasecaseKernels::mul`. Row j times vector i of the longer operand is a part of vector i + j
/// of the product.
template <class Columns>
void mul_by_rows(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  constexpr size_t planes = Columns::planes;
  constexpr size_t window = 64;  // vectors of the product at a time
  using Planes = Words[planes];
  const auto clear = [](Words* vectors) KRONPOLY_INLINE {
    Words zero{};
    pin(zero);  // or the loop would become a call of memset
    unroll<planes>([&](size_t p) KRONPOLY_INLINE { vectors[p] = zero; });
  };
  const Columns columns(modulus);
  const size_t rows = (shorter.size() + 6) / 4;
  const size_t vectors = (longer.size() + 3) / 4;
  const size_t last = (first + h.size() + 3) / 4;
  Scratch scratch;
  auto* const sums =
      reinterpret_cast<Planes*>(scratch.take((3 * window + rows) * 4 * planes).data());
  auto* const digits = sums + window;
  auto* const factors = digits + window;

  for (size_t start = first / 4; start < last; start += window) {
    const size_t stop = smaller(start + window, last);
    const size_t origin = excess(start + 1, rows);
    for (size_t i = origin; i < smaller(stop, vectors); ++i) {
      factors[i - origin][0] = vector_at(longer, 4 * i);
      if constexpr (Columns::splits_both)
        columns.split(factors[i - origin][0], factors[i - origin]);
    }
    const bool carries = shorter.size() > columns.capacity();
    for (size_t k = 0; k < stop - start; ++k) {
      clear(sums[k]);
      if (carries) clear(digits[k]);
    }

    size_t j = excess(start + 1, vectors);
    Planes below = {};
    if (j != 0) columns.split(vector_at(shorter, 4 * j - 4), below);
    for (size_t uncarried = j; j < smaller(rows, stop); ++j) {
      const size_t end = smaller(stop, j + vectors) - start;
      // A lane has taken the terms from 4 uncarried - 3 on, or later ones.
      if (carries && 4 * (j - uncarried) == columns.capacity() &&
          shorter.size() > excess(4 * uncarried, 3) + columns.capacity()) {
        for (size_t k = excess(uncarried, start); k < end; ++k) {
          columns.carry(sums[k], digits[k]);
          clear(sums[k]);
        }
        uncarried = j;
      }
      Planes shifts[4];
      columns.split(vector_at(shorter, 4 * j), shifts[0]);
      unroll<planes>([&](size_t p) KRONPOLY_INLINE {
        shifts[1][p] = shift_in<1>(shifts[0][p], below[p]);
        shifts[2][p] = shift_in<2>(shifts[0][p], below[p]);
        shifts[3][p] = shift_in<3>(shifts[0][p], below[p]);
        below[p] = shifts[0][p];
      });
      const auto* factor = reinterpret_cast<const Word*>(factors + (excess(start, j) - origin));
      for (Planes* sum = sums + excess(j, start); sum != sums + end; ++sum, factor += 4 * planes) {
        unroll<planes>([&](size_t p) KRONPOLY_INLINE {
          Words total = (*sum)[p];
          unroll<4>([&](size_t r) KRONPOLY_INLINE {
            total +=
                mul_32(broadcast(factor[(Columns::splits_both ? 4 * p : 0) + r]), shifts[r][p]);
          });
          (*sum)[p] = total;
        });
      }
    }

    for (size_t k = 0; k < stop - start; ++k) {
      Planes total = {};
      if (carries) unroll<planes>([&](size_t p) KRONPOLY_INLINE { total[p] = digits[k][p]; });
      columns.carry(sums[k], total);
      store_slice(h, first, 4 * (start + k), 4, columns.reduce(total));
    }
  }
}

/// The same for any residues of at most `WideColumns::most_bits`.
KRONPOLY_INLINE inline void mul_by_any_rows(Span h, View shorter, View longer, size_t first,
                                            const Modulus& modulus) {
  const unsigned bits = residue_bits(modulus);
  (bits <= NarrowColumns::most_bits ? mul_by_rows<NarrowColumns>
   : bits <= HalfWordColumns::most_bits
       ? mul_by_rows<HalfWordColumns>
       : mul_by_rows<WideColumns>)(h, shorter, longer, first, modulus);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
