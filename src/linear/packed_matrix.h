// Matrix products on AVX2, whose operands are first rewritten in the form that its multipliers
// take. For kernel sources only.
//
// A form offers:
// - `split(x, parts)`, which cuts a word into `planes` factors. The word holds `terms_per_word`
//   neighbours along the inner index.
// - `multiply(a, b)`, whose results go into one wrapping sum for each plane;
// - `fold(sums, carries)`, which makes room after every `block` words;
// - `reduce(sums, carries)`, which needs a fold after the last product.
#pragma once

#include "arith/scratch.h"
#include "linear/sums.h"
#include "simd/halves.h"

namespace kronpoly::core::avx2 {

/// The inner index is taken in runs of so many terms, so that a panel stays in the first cache.
inline constexpr size_t packed_run = 128;

/// Four terms to a word, by 16-bit multiply-adds. Half a word sums half a run, which is below 2^32.
class QuarterForm {
 public:
  static constexpr unsigned most_bits = 13;
  static constexpr size_t planes = 1, terms_per_word = 4, block = packed_run / 4, tile_rows = 4;
  static_assert((packed_run / 2) << 2 * most_bits <= Word{1} << 32);
  struct Carries {};

  KRONPOLY_INLINE explicit QuarterForm(const Modulus& modulus) : sums_(modulus) {}
  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  KRONPOLY_INLINE static Words multiply(Words a, Words b) { return mul_add_16(a, b); }
  KRONPOLY_INLINE static void fold(Words* /*sums*/, Carries& /*carries*/) {}
  KRONPOLY_INLINE Words reduce(const Words* sums, const Carries& /*carries*/) const {
    return sums_.reduce((sums[0] & low_mask(32)) + (sums[0] >> 32));
  }

 private:
  NarrowSums sums_;
};

/// With k n the greatest multiple of n up to 2^31, a fold takes k n 2^32 off a sum if it can. A sum
/// below that bound gains less than the bound from a block, since 8 n^2 <= 2^33 n and k >= 2.
class HalfForm {
 public:
  static constexpr unsigned most_bits = NarrowSums::most_bits;
  static constexpr size_t planes = 1, terms_per_word = 1, block = 8, tile_rows = 4;
  struct Carries {};

  KRONPOLY_INLINE explicit HalfForm(const Modulus& modulus)
      : sums_(modulus),
        bound_(as_halves(
            broadcast((ModulusAccess::word_reciprocal(modulus) >> 33) * modulus.value() << 32))) {}
  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  KRONPOLY_INLINE static Words multiply(Words a, Words b) { return mul_32(a, b); }
  KRONPOLY_INLINE void fold(Words* sums, Carries& /*carries*/) const {
    sums[0] = as_words(sub_if_fits(as_halves(sums[0]), bound_));
  }
  KRONPOLY_INLINE Words reduce(const Words* sums, const Carries& /*carries*/) const {
    return sums_.reduce(sums[0]);
  }

 private:
  NarrowSums sums_;
  Halves bound_;
};

/// Karatsuba's method on digits of 30 bits. The sum for the middle column may wrap, since that
/// column itself is at most 16 products in a block, and so fits a word.
class DigitForm {
 public:
  static constexpr unsigned most_bits = 60;
  static constexpr size_t planes = 3, terms_per_word = 1, block = 8, tile_rows = 2;
  struct Carries {
    Words columns[4];  // in radix 2^30; a block adds less than 2^35 to each
  };

  KRONPOLY_INLINE explicit DigitForm(const Modulus& modulus) : reducer_(modulus, 30) {}
  KRONPOLY_INLINE static void split(Words x, Words* parts) {
    parts[0] = x & low_mask(30);
    parts[2] = x >> 30;
    parts[1] = parts[0] + parts[2];
  }
  KRONPOLY_INLINE static Words multiply(Words a, Words b) { return mul_32(a, b); }
  KRONPOLY_INLINE static void fold(Words* sums, Carries& carries) {
    sums[1] -= sums[0] + sums[2];
    Words high{};
    unroll<planes>([&](size_t i) KRONPOLY_INLINE {
      carries.columns[i] += high + (sums[i] & low_mask(30));
      high = sums[i] >> 30;
      sums[i] = Words{};
    });
    carries.columns[planes] += high;
  }
  KRONPOLY_INLINE Words reduce(const Words* /*sums*/, const Carries& carries) const {
    return reducer_(carries.columns);
  }

 private:
  Reducer<4> reducer_;
};

/// One run of the inner index: `a` has at most `packed_run` columns.
template <class Form>
class PackedProduct {
 public:
  KRONPOLY_INLINE PackedProduct(const Modulus& modulus, Scratch& scratch)
      : form_(modulus),
        n_(modulus.value()),
        left_(scratch.take(batch_rows * Form::planes * row_words).data()),
        right_(scratch.take(Form::planes * row_words * panel_width).data()) {}

  void multiply(const MatrixSpan& out, const MatrixView& a, const MatrixView& b, bool accumulate) {
    words_ = (a.columns + Form::terms_per_word - 1) / Form::terms_per_word;
    for (size_t first = 0; first < a.rows; first += batch_rows) {
      const size_t rows = smaller(batch_rows, a.rows - first);
      for (size_t i = 0; i < rows || i % Form::tile_rows != 0; ++i) {
        pack_row(i, a.data + (first + smaller(i, rows - 1)) * a.stride, a.columns);
      }
      for (size_t column = 0; column < b.columns; column += panel_width) {
        pack_panel(b, column);
        for (size_t i = 0; i < rows; i += Form::tile_rows) {
          multiply_tile({out.data + (first + i) * out.stride + column, rows - i, b.columns - column,
                         out.stride},
                        left_ + i * Form::planes * row_words, accumulate);
        }
      }
    }
  }

 private:
  static constexpr size_t vectors = 2;
  static constexpr size_t panel_width = vectors * lane_count;
  static constexpr size_t batch_rows = 96;  // they stay in the second cache
  static constexpr size_t row_words = packed_run / Form::terms_per_word;
  static constexpr size_t term_bits = 64 / Form::terms_per_word;

  KRONPOLY_INLINE static void store_planes(Word* to, size_t stride, Words x) {
    Words parts[Form::planes];
    Form::split(x, parts);
    unroll<Form::planes>([&](size_t i) KRONPOLY_INLINE { store(to + i * stride, parts[i]); });
  }

  KRONPOLY_INLINE void pack_row(size_t row, const Word* from, size_t terms) {
    for (size_t k = 0; k < words_; k += lane_count) {
      Words square[Form::terms_per_word];
      unroll<Form::terms_per_word>([&](size_t i) KRONPOLY_INLINE {
        const size_t at = smaller(k * Form::terms_per_word + i * lane_count, terms);
        square[i] = load_at_most(from + at, terms - at);
      });
      if constexpr (Form::terms_per_word == lane_count) transpose(square);
      Words x{};
      unroll<Form::terms_per_word>([&](size_t i)
                                       KRONPOLY_INLINE { x |= square[i] << i * term_bits; });
      store_planes(left_ + row * Form::planes * row_words + k, row_words, x);
    }
  }

  KRONPOLY_INLINE void pack_panel(const MatrixView& b, size_t column) {
    unroll<vectors>([&](size_t j) KRONPOLY_INLINE {
      const size_t at = smaller(column + j * lane_count, b.columns);
      for (size_t k = 0; k < words_; ++k) {
        Words x{};
        unroll<Form::terms_per_word>([&](size_t i) KRONPOLY_INLINE {
          const size_t row = k * Form::terms_per_word + i;
          if (i != 0 && row >= b.rows) return;
          x |= load_at_most(b.data + row * b.stride + at, b.columns - at) << i * term_bits;
        });
        store_planes(right_ + k * Form::planes * panel_width + j * lane_count, panel_width, x);
      }
    });
  }

  /// Writes the corner of `out` that a tile covers.
  KRONPOLY_INLINE void multiply_tile(const MatrixSpan& out, const Word* left, bool accumulate) {
    constexpr size_t count = Form::tile_rows * vectors;
    Words sums[count][Form::planes] = {};
    typename Form::Carries carries[count] = {};
    for (size_t k = 0; k < words_;) {
      for (const size_t end = smaller(k + Form::block, words_); k < end; ++k) {
        unroll<Form::planes * count>([&](auto index) KRONPOLY_INLINE {
          constexpr size_t plane = index / count;
          constexpr size_t i = index % count;
          const Word factor = left[(i / vectors * Form::planes + plane) * row_words + k];
          const Word* right = right_ + (k * Form::planes + plane) * panel_width;
          Words& sum = sums[i][plane];
          sum += Form::multiply(broadcast(factor), load(right + i % vectors * lane_count));
          sum = as_words(settled(as_halves(sum)));
        });
      }
      unroll<count>([&](size_t i) KRONPOLY_INLINE { form_.fold(sums[i], carries[i]); });
    }
    Words results[count];
    unroll<count>([&](size_t i)
                      KRONPOLY_INLINE { results[i] = form_.reduce(sums[i], carries[i]); });
    for (size_t i = 0; i < count && i / vectors < out.rows; ++i) {
      const size_t column = i % vectors * lane_count;
      if (column >= out.columns) continue;
      Word* const place = out.data + i / vectors * out.stride + column;
      const size_t width = out.columns - column;
      if (accumulate) results[i] = add_mod(results[i], load_at_most(place, width), broadcast(n_));
      store_at_most(place, results[i], width);
    }
  }

  Form form_;
  Word n_;
  Word* left_;   // for each row of a batch, its planes
  Word* right_;  // for each word of the run, the planes of a panel
  size_t words_ = 0;
};

}  // namespace kronpoly::core::avx2
