// A tile of rows is transposed, so that every lane is full however short the rows are. Each class
// below sums one column of the remainders, in the manner of linear/sums.h.
#include <cstring>

#include "arith/scratch.h"
#include "extension/reduction.h"
#include "linear/sums.h"
#include "tuning/extension.h"

#if defined(KRONPOLY_HAS_QUADS)
#include "simd/halves.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// For any modulus that `Sums` serves, and no more terms than its capacity.
template <class Sums>
struct PlainColumns {
  using Sum = typename Sums::Sum;
  static constexpr size_t rows_per_lane = 1, chains = Sums::chains < 4 ? Sums::chains : 4;

  KRONPOLY_INLINE static Sum start(Words low) { return Sums::start(low); }
  KRONPOLY_INLINE void add(Sum& sum, Words high, size_t k, size_t column) const {
    Sums::add(sum, high, broadcast(powers.row(k)[column]));
  }
  [[nodiscard]] KRONPOLY_INLINE Words finish(const Sum& sum) const { return sums.reduce(sum); }
  KRONPOLY_INLINE static Words extract(Words lanes, size_t /*row*/) { return lanes; }

  const Sums& sums;
  MatrixView powers;
};

/// For sums below 2^16: a lane holds four rows.
struct QuarterColumns {
  using Sum = LanesOf<std::uint16_t>;
  static constexpr size_t rows_per_lane = 4, chains = 4;

  KRONPOLY_INLINE static Sum start(Words low) { return lanes_as<Sum>(low); }
  KRONPOLY_INLINE void add(Sum& sum, Words high, size_t k, size_t column) const {
    sum += lanes_as<Sum>(high) * static_cast<std::uint16_t>(powers.row(k)[column]);
  }
  KRONPOLY_INLINE static Words finish(Sum sum) { return lanes_as<Words>(sum); }

  /// With r = floor(2^32 / n) + 1 and x n < 2^32, the low half of x r is the fraction of x / n,
  /// over by less than 1 / n.
  [[nodiscard]] KRONPOLY_INLINE Words extract(Words lanes, size_t row) const {
    return mul_32(mul_32(lanes >> 16 * row & 0xffff, reciprocal), n) >> 32;
  }

  MatrixView powers;
  Words n;
  Words reciprocal;
};

#if defined(KRONPOLY_HAS_QUADS)
/// For n <= 2^63. The sum S of halves times weights is kept modulo 2^64, and S / n in doubles. That
/// is below 2^40, so 256 ratios and roundings leave it off by less than 2^-12 + 2^-6, and the
/// remainder by the nearest integer is a signed word below n in magnitude.
struct HalvedColumns {
  struct Sum {
    Words start;
    Words bottoms;
    Halves tops;
    Doubles quotient;
  };
  static constexpr size_t rows_per_lane = 1, chains = 3;
  static_assert(most_halved_terms <= 128);

  KRONPOLY_INLINE static Sum start(Words low) { return {low, Words{}, Halves{}, Doubles{}}; }
  KRONPOLY_INLINE void add(Sum& sum, Words high, size_t k, size_t column) const {
    const HalvedWeight& weight = weights[k * degree + column];
    const Words halves[2] = {high & low_mask(32), high >> 32};
    unroll<2>([&](size_t i) KRONPOLY_INLINE {
      sum.bottoms += mul_32(halves[i], broadcast(weight.weights[i]));
      sum.quotient =
          mul_add(to_doubles(halves[i]), broadcast_double(weight.ratios[i]), sum.quotient);
    });
    sum.tops += as_halves(high) * as_halves(broadcast(weight.tops));
  }
  [[nodiscard]] KRONPOLY_INLINE Words finish(const Sum& sum) const {
    const Words tops = as_words(sum.tops);
    const Words rest =
        sum.bottoms + (tops << 32) + (tops & ~low_mask(32)) - to_words(sum.quotient) * n;
    return sub_if_fits(sub_if_fits(rest + n, n) + sum.start, n);
  }
  KRONPOLY_INLINE static Words extract(Words lanes, size_t /*row*/) { return lanes; }

  const HalvedWeight* weights;
  size_t degree;
  Words n;
};
#endif

/// Calls square(first) on squares that cover `width` columns, or if there are too few, column(j).
template <class Square, class Single>
KRONPOLY_INLINE inline void for_each_square(size_t width, Square square, Single column) {
  size_t j = 0;
  for (; j + lane_count <= width; j += lane_count) square(j);
  if (j != 0 && j + 1 < width) return square(width - lane_count);
  for (; j < width; ++j) column(j);
}

/// Field r of lane i of columns[j] becomes entry j of row r * lane_count + i.
template <size_t Fields>
KRONPOLY_INLINE inline void load_columns(Words* columns, const MatrixSpan rows) {
  const auto packed = [&](size_t lane, size_t j, auto read) KRONPOLY_INLINE {
    decltype(read(rows.data)) fields{};
    unroll<Fields>([&](size_t r) KRONPOLY_INLINE {
      fields |= read(&rows.row(r * lane_count + lane)[j]) << 16 * r;
    });
    return fields;
  };
  const auto square = [&](size_t j) KRONPOLY_INLINE {
    Words block[lane_count];
    unroll<lane_count>([&](size_t i) KRONPOLY_INLINE {
      block[i] = packed(i, j, [](const Word* from) KRONPOLY_INLINE { return load(from); });
    });
    transpose(block);
    unroll<lane_count>([&](size_t i) KRONPOLY_INLINE { columns[j + i] = block[i]; });
  };
  for_each_square(rows.columns, square, [&](size_t j) KRONPOLY_INLINE {
    columns[j] = from_lanes([&](size_t i) KRONPOLY_INLINE {
      return packed(i, j, [](const Word* from) KRONPOLY_INLINE { return *from; });
    });
  });
}

template <class Columns>
KRONPOLY_INLINE inline void store_columns(const MatrixSpan rows, const Words* columns,
                                          const Columns& sums) {
  const auto square = [&](size_t j) KRONPOLY_INLINE {
    Words block[lane_count];
    unroll<lane_count>([&](size_t i) KRONPOLY_INLINE { block[i] = columns[j + i]; });
    transpose(block);
    unroll<Columns::rows_per_lane * lane_count>([&](size_t i) KRONPOLY_INLINE {
      store(&rows.row(i)[j], sums.extract(block[i % lane_count], i / lane_count));
    });
  };
  for_each_square(rows.columns, square, [&](size_t j) KRONPOLY_INLINE {
    unroll<Columns::rows_per_lane>([&](size_t r) KRONPOLY_INLINE {
      Word lanes[lane_count];
      store(lanes, sums.extract(columns[j], r));
      unroll<lane_count>([&](size_t i)
                             KRONPOLY_INLINE { rows.row(r * lane_count + i)[j] = lanes[i]; });
    });
  });
}

template <size_t Count, class Columns>
KRONPOLY_INLINE inline void sum_columns(Words* columns, size_t first, size_t degree, size_t terms,
                                        const Columns& sums) {
  typename Columns::Sum sum[Count];
  unroll<Count>([&](size_t c) KRONPOLY_INLINE { sum[c] = sums.start(columns[first + c]); });
  for (size_t k = 0; k < terms; ++k) {
    const Words high = columns[degree + k];
    unroll<Count>([&](size_t c) KRONPOLY_INLINE { sums.add(sum[c], high, k, first + c); });
  }
  unroll<Count>([&](size_t c) KRONPOLY_INLINE { columns[first + c] = sums.finish(sum[c]); });
}

template <class Columns>
[[gnu::noinline]] void reduce_tiles(const MatrixSpan rows, size_t degree, const Columns sums,
                                    Words* columns) {
  constexpr size_t height = Columns::rows_per_lane * lane_count;
  const size_t terms = rows.columns - degree;
  for (size_t first = 0; first < rows.rows; first += height) {
    const MatrixSpan tile = rows.row_range(first, height);
    load_columns<Columns::rows_per_lane>(columns, tile);
    size_t c = 0;
    for (; c + Columns::chains <= degree; c += Columns::chains) {
      sum_columns<Columns::chains>(columns, c, degree, terms, sums);
    }
    for (; c < degree; ++c) sum_columns<1>(columns, c, degree, terms, sums);
    store_columns(tile.column_range(0, degree), columns, sums);
  }
}

/// A last tile that is more than half full is done in a copy, padded with zeros.
template <class Columns>
size_t reduce_with(const MatrixSpan rows, size_t degree, const Columns sums) {
  constexpr size_t height = Columns::rows_per_lane * lane_count;
  const size_t rest = rows.rows % height;
  const size_t whole = rows.rows - rest;
  Scratch scratch;
  auto* columns = reinterpret_cast<Words*>(scratch.take(rows.columns * lane_count).data());
  reduce_tiles(rows.row_range(0, whole), degree, sums, columns);
  if (2 * rest <= height) return whole;

  const size_t bytes = rest * rows.stride * sizeof(Word);
  Word* copy = scratch.take(height * rows.stride).data();
  std::memcpy(copy, rows.row(whole).data(), bytes);
  std::memset(copy + rest * rows.stride, 0, (height - rest) * rows.stride * sizeof(Word));
  reduce_tiles({copy, height, rows.columns, rows.stride}, degree, sums, columns);
  std::memcpy(rows.row(whole).data(), copy, bytes);
  return rows.rows;
}

size_t reduce(const MatrixSpan& rows, const ReductionTables& tables, const Modulus& modulus) {
  const size_t degree = tables.powers.columns;
  const size_t terms = rows.columns - degree;
  const Word n = modulus.value();
  if (n <= 256 && (n - 1) * (terms * (n - 1) + 1) <= 0xffff) {
    return reduce_with(
        rows, degree,
        QuarterColumns{tables.powers, broadcast(n), broadcast((Word{1} << 32) / n + 1)});
  }
#if defined(KRONPOLY_HAS_QUADS)
  if (residue_bits(modulus) > NarrowSums::most_bits) {
    if (tables.halved == nullptr) return 0;
    const RoundToNearest rounding;
    return reduce_with(rows, degree, HalvedColumns{tables.halved, degree, broadcast(n)});
  }
#endif
  if (lane_count == 1 || degree > most_transposed_degree) return 0;
  static_assert(most_transposed_degree - 1 <= least_capacity);
  return with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    return reduce_with(rows, degree,
                       PlainColumns<std::decay_t<decltype(sums)>>{sums, tables.powers});
  });
}

}  // namespace

const ReductionKernels reduction_kernels_table = {reduce};

}  // namespace kronpoly::core::KRONPOLY_TARGET
