#include "linear/sums.h"

#if defined(KRONPOLY_TARGET_AVX2)
#include "linear/outer_product.h"
#include "linear/packed_matrix.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

template <class Sums>
Word dot_with(const Sums& sums, const Word* a, const Word* b, size_t count, Word n) {
  constexpr size_t chains = Sums::chains / 2;
  constexpr size_t step = chains * lane_count;
  Words total{};
  for (size_t i = 0; i < count;) {
    const size_t end = smaller(count, i + sums.capacity() * step);
    typename Sums::Sum sum[chains]{};
    for (; i + step <= end; i += step) {
      unroll<chains>([&](auto c) KRONPOLY_INLINE {
        Sums::add(sum[c], load(a + i + c * lane_count), load(b + i + c * lane_count));
      });
    }
    unroll<chains>([&](auto c) KRONPOLY_INLINE {
      if (i < end) Sums::add(sum[c], load_at_most(a + i, end - i), load_at_most(b + i, end - i));
      i = smaller(i + lane_count, end);
      total = add_mod(total, sums.reduce(sum[c]), broadcast(n));
    });
  }
  unroll<bit_length(lane_count - 1)>([&](auto level) KRONPOLY_INLINE {
    total = add_mod(total, shift_in<size_t{1} << level>(total, Words{}), broadcast(n));
  });
  Word lanes[lane_count];
  store(lanes, total);
  return lanes[lane_count - 1];
}

Word dot(const Word* a, const Word* b, size_t count, const Modulus& modulus) {
  return with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    return dot_with(sums, a, b, count, modulus.value());
  });
}

/// One run of a product's inner index, short enough for a Sum.
struct Product {
  Word* out;
  const Word* a;
  const Word* b;
  size_t out_stride, a_stride, b_stride;
  size_t rows, terms;
  bool accumulate;
};

/// Rows by Vectors of the product. A tile of one vector may be only `width` columns wide.
template <size_t Rows, size_t Vectors, class Sums>
KRONPOLY_INLINE inline void multiply_tile(const Sums& sums, const Product& product, size_t row,
                                          size_t column, size_t width) {
  const auto get = [&](const Word* from) KRONPOLY_INLINE {
    return Vectors == 1 ? load_first(from, width) : load(from);
  };
  Word* const out = product.out + row * product.out_stride + column;
  const auto place = [&](size_t i) KRONPOLY_INLINE {
    return out + i / Vectors * product.out_stride + i % Vectors * lane_count;
  };
  typename Sums::Sum sum[Rows * Vectors];
  unroll<Rows * Vectors>([&](auto i) KRONPOLY_INLINE {
    sum[i] = Sums::start(product.accumulate ? get(place(i)) : Words{});
  });
  const Word* a = product.a + row * product.a_stride;
  for (size_t k = 0; k < product.terms; ++k) {
    const Word* b = product.b + k * product.b_stride + column;
    unroll<Rows * Vectors>([&](auto i) KRONPOLY_INLINE {
      Sums::add(sum[i], broadcast(a[i / Vectors * product.a_stride + k]),
                get(b + i % Vectors * lane_count));
    });
  }
  Words results[Rows * Vectors];
  unroll<Rows * Vectors>([&](auto i) KRONPOLY_INLINE { results[i] = sums.reduce(sum[i]); });
  for (size_t i = 0; i < Rows * Vectors; ++i) store_at_most(place(i), results[i], width);
}

/// The panel of `b` stays in the first cache while the rows of `a` pass by.
template <size_t Vectors, class Sums>
void multiply_panel(const Sums& sums, const Product& product, size_t column, size_t width) {
  size_t row = 0;
  for (; row + Sums::tile_rows <= product.rows; row += Sums::tile_rows) {
    multiply_tile<Sums::tile_rows, Vectors>(sums, product, row, column, width);
  }
  for (; row < product.rows; ++row) multiply_tile<1, Vectors>(sums, product, row, column, width);
}

template <class Sums>
void multiply_with(const Sums& sums, const MatrixSpan& out, const MatrixView& a,
                   const MatrixView& b, bool accumulate) {
  constexpr size_t panel_width = Sums::tile_vectors * lane_count;
  constexpr size_t panel_height = 256;  // at most 64 KiB
  const size_t run = smaller(sums.capacity(), panel_height);
  size_t k = 0;
  do {
    const Product product = {
        out.data, a.data + k, b.data + k * b.stride,       out.stride,          a.stride,
        b.stride, a.rows,     smaller(run, a.columns - k), accumulate || k != 0};
    size_t column = 0;
    for (; column + panel_width <= b.columns; column += panel_width) {
      multiply_panel<Sums::tile_vectors>(sums, product, column, lane_count);
    }
    for (; column < b.columns; column += lane_count) {
      multiply_panel<1>(sums, product, column, smaller(lane_count, b.columns - column));
    }
    k += run;
  } while (k < a.columns);
}

void multiply(const MatrixSpan& out, const MatrixView& a, const MatrixView& b, bool accumulate,
              const Modulus& modulus) {
  with_sums(modulus,
            [&](const auto& sums) KRONPOLY_INLINE { multiply_with(sums, out, a, b, accumulate); });
}

#if defined(KRONPOLY_TARGET_AVX2)
template <class Form>
void multiply_in_form(const MatrixSpan& out, const MatrixView& a, const MatrixView& b,
                      bool accumulate, const Modulus& modulus) {
  Scratch scratch;
  PackedProduct<Form> product(a, modulus, scratch);
  constexpr size_t run = packed_run * Form::terms_per_step;
  for (size_t k = 0; k < a.columns; k += run) {
    const size_t terms = smaller(run, a.columns - k);
    product.multiply(out, {a.data + k, a.rows, terms, a.stride},
                     {b.data + k * b.stride, terms, b.columns, b.stride}, accumulate || k != 0);
  }
}

void multiply_packed(const MatrixSpan& out, const MatrixView& a, const MatrixView& b,
                     bool accumulate, const Modulus& modulus) {
  static_assert(DigitForm::most_bits == most_packed_bits);
  const unsigned bits = residue_bits(modulus);
  if (a.columns == 1 && accumulate) {
    return bits <= NarrowSums::most_bits ? add_outer_product<NarrowFactors>(out, a, b.data, modulus)
                                         : add_outer_product<WideFactors>(out, a, b.data, modulus);
  }
  (bits <= QuarterForm::most_bits ? multiply_in_form<QuarterForm>
   : bits <= HalfForm::most_bits  ? multiply_in_form<HalfForm>
                                  : multiply_in_form<DigitForm>)(out, a, b, accumulate, modulus);
}
#else
constexpr std::nullptr_t multiply_packed = nullptr;
#endif

void transpose_matrix(const MatrixSpan& out, const MatrixView& a) {
  for (size_t i = 0; i < a.rows; i += lane_count) {
    for (size_t j = 0; j < a.columns; j += lane_count) {
      Words square[lane_count];
      unroll<lane_count>([&](auto k) KRONPOLY_INLINE {
        square[k] =
            i + k < a.rows ? load_at_most(a.data + (i + k) * a.stride + j, a.columns - j) : Words{};
      });
      transpose(square);
      unroll<lane_count>([&](auto k) KRONPOLY_INLINE {
        if (j + k >= a.columns) return;
        store_at_most(out.data + (j + k) * out.stride + i, square[k], a.rows - i);
      });
    }
  }
}

}  // namespace

const MatrixKernels matrix_kernels_table = {dot, multiply, multiply_packed, transpose_matrix};

}  // namespace kronpoly::core::KRONPOLY_TARGET
