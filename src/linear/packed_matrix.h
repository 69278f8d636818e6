// Matrix products on AVX2, whose operands are first rewritten in one of the forms of
// packed_forms.h. For kernel sources only.
#pragma once

#include "arith/scratch.h"
#include "linear/packed_forms.h"
#include "tuning/matrices.h"

namespace kronpoly::core::avx2 {

/// A batch of rows from the left operand stays in the second cache. A panel of columns from the
/// right one meets all of them, a tile of rows at a time.
template <class Form>
class PackedProduct {
 public:
  /// Takes room for the products of any run of the columns of `a`.
  KRONPOLY_INLINE PackedProduct(const MatrixView& a, const Modulus& modulus, Scratch& scratch)
      : form_(modulus),
        n_(modulus.value()),
        left_(scratch.take(smaller(batch_rows, a.rows + tile_rows) * planes * row_words).data()),
        right_(scratch.take(smaller(packed_run, a.columns) * planes * step_words).data()) {}

  /// One run of the inner index.
  void multiply(const MatrixSpan& out, const MatrixView& a, const MatrixView& b, bool accumulate) {
    steps_ = (a.columns + terms - 1) / terms;
    unroll<planes>([&](size_t plane)
                       KRONPOLY_INLINE { folds_[plane] = (steps_ - 1) / form_.block(plane) + 1; });
    for (size_t first = 0; first < a.rows; first += batch_rows) {
      const size_t rows = smaller(batch_rows, a.rows - first);
      for (size_t i = 0; i < rows || i % tile_rows != 0; ++i) {
        pack_row(i, a.data + (first + smaller(i, rows - 1)) * a.stride, a.columns);
      }
      for (size_t column = 0; column < b.columns; column += panel_width) {
        pack_panel(b, column);
        for (size_t i = 0; i < rows; i += tile_rows) {
          multiply_tile({out.data + (first + i) * out.stride + column, rows - i, b.columns - column,
                         out.stride},
                        left_ + i * planes * row_words, accumulate);
        }
      }
    }
  }

 private:
  static constexpr size_t planes = Form::planes, terms = Form::terms_per_step;
  static constexpr size_t tile_rows = 4, vectors = 2, tile_sums = tile_rows * vectors;
  static constexpr size_t step_words = vectors * lane_count;
  static constexpr size_t panel_width = terms * step_words;
  static constexpr size_t batch_rows = matrix_tuning::packed_rows / planes;
  static constexpr size_t row_words = packed_run / 2 + 8;  // the gap spreads rows over the cache
  static_assert(batch_rows % tile_rows == 0);

  KRONPOLY_INLINE static Words load_from(const Word* row, size_t at, size_t length) {
    if (at + lane_count <= length) return load(row + at);
    return at < length ? load_first(row + at, length - at) : Words{};
  }

  KRONPOLY_INLINE void pack_row(size_t row, const Word* from, size_t length) {
    Word* const to = left_ + row * planes * row_words;
    const Form& form = form_;
    for (size_t k = 0, steps = steps_; k < steps; k += half_count) {
      Words parts[planes];
      form.pack_left(
          [&](size_t i)
              KRONPOLY_INLINE { return load_from(from, k * terms + i * lane_count, length); },
          parts);
      unroll<planes>([&](size_t i)
                         KRONPOLY_INLINE { store(to + i * row_words + k / 2, parts[i]); });
    }
  }

  KRONPOLY_INLINE void pack_panel(const MatrixView b, size_t column) {
    Word* const to = right_;
    for (size_t k = 0, steps = steps_; k < steps; ++k) {
      unroll<vectors>([&](size_t j) KRONPOLY_INLINE {
        Words parts[planes];
        form_.pack_right(
            [&](size_t term, size_t i) KRONPOLY_INLINE {
              const size_t row = k * terms + term;
              if (term != 0 && row >= b.rows) return Words{};
              return load_from(b.data + row * b.stride, column + (j * terms + i) * lane_count,
                               b.columns);
            },
            parts);
        unroll<planes>([&](size_t i) KRONPOLY_INLINE {
          store(to + (i * steps + k) * step_words + j * lane_count, parts[i]);
        });
      });
    }
  }

  KRONPOLY_INLINE void multiply_plane(SplitSum (*sums)[planes], const Word* left, size_t plane) {
    const auto* factors = reinterpret_cast<const char*>(left + plane * row_words);
    const Word* right = right_ + plane * steps_ * step_words;
    const SplitSum start = Form::start(folds_[plane]);
    Words lows[tile_sums];
    unroll<tile_sums>([&](size_t i) KRONPOLY_INLINE {
      lows[i] = start.low;
      sums[i][plane].high = start.high;
    });
    const size_t block = form_.block(plane);
    for (size_t left_over = steps_; left_over != 0;) {
      const size_t count = smaller(block, left_over);
      left_over -= count;
      const Word* const end = right + count * step_words;
      do {
        unroll<tile_sums>([&](size_t i) KRONPOLY_INLINE {
          std::uint32_t factor;
          __builtin_memcpy(&factor, factors + i / vectors * planes * row_words * sizeof(Word), 4);
          lows[i] = Form::add(lows[i], as_words(broadcast_half(factor)),
                              load(right + i % vectors * lane_count));
          pin(lows[i]);
        });
        factors += 4;
        right += step_words;
      } while (right != end);
      unroll<tile_sums>([&](size_t i)
                            KRONPOLY_INLINE { Form::make_room(lows[i], sums[i][plane].high); });
    }
    unroll<tile_sums>([&](size_t i) KRONPOLY_INLINE { sums[i][plane].low = lows[i]; });
  }

  /// Writes the corner of `out` that a tile covers.
  KRONPOLY_INLINE void multiply_tile(const MatrixSpan out, const Word* left, bool accumulate) {
    SplitSum sums[tile_sums][planes];
    for (size_t plane = 0; plane < planes; ++plane) multiply_plane(sums, left, plane);
    Words results[tile_rows][vectors * terms];
    for (size_t row = 0; row < tile_rows; ++row) {
      unroll<vectors * terms>([&](size_t j) KRONPOLY_INLINE {
        results[row][j] = form_.reduce(sums[row * vectors + j / terms], j % terms);
      });
    }
    const Words n = broadcast(n_);
    for (size_t row = 0; row < smaller(tile_rows, out.rows); ++row) {
      unroll<vectors * terms>([&](size_t j) KRONPOLY_INLINE {
        if (j * lane_count >= out.columns) return;
        Word* const place = out.data + row * out.stride + j * lane_count;
        const size_t width = out.columns - j * lane_count;
        Words result = results[row][j];
        if (accumulate) result = sub_if_fits(result + load_at_most(place, width), n);
        store_at_most(place, result, width);
      });
    }
  }

  Form form_;
  Word n_;
  Word* left_;   // for each row of a batch, its planes
  Word* right_;  // for each plane, the steps of a panel
  size_t steps_ = 0;
  size_t folds_[planes]{};
};

}  // namespace kronpoly::core::avx2
