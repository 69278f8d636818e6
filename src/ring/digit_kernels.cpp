#include "ring/digit_kernels.h"

#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

// A sum of products of digits is low() + B high(). A word holds the parts of `most_products`, a
// digit and a carry.
#if defined(KRONPOLY_HAS_QUADS)
constexpr unsigned digit_bits = 28;
constexpr size_t most_products = 255;

struct DigitSum {
  KRONPOLY_INLINE void add(Words a, Words b) { total += mul_32(a, b); }
  [[nodiscard]] KRONPOLY_INLINE Words low() const { return total; }
  KRONPOLY_INLINE static Words high() { return Words{}; }
  Words total{};
};
#else
constexpr unsigned digit_bits = 52;
constexpr size_t most_products = 2047;

#if defined(KRONPOLY_HAS_IFMA)
struct DigitSum {
  KRONPOLY_INLINE void add(Words a, Words b) {
    halves[0] = add_low_52(halves[0], a, b);
    halves[1] = add_high_52(halves[1], a, b);
  }
  [[nodiscard]] KRONPOLY_INLINE Words low() const { return halves[0]; }
  [[nodiscard]] KRONPOLY_INLINE Words high() const { return halves[1]; }
  Words halves[2]{};
};
#else
struct DigitSum {
  void add(Word a, Word b) { total += Wide{a} * b; }
  [[nodiscard]] Word low() const { return low_word(total) & low_mask(digit_bits); }
  [[nodiscard]] Word high() const { return low_word(total >> digit_bits); }
  Wide total = 0;
};
#endif
#endif

constexpr Word digit_mask = low_mask(digit_bits);
constexpr size_t wide_tile = 4;
static_assert(most_weights + 2 <= most_products);

/// Numbers side by side: digit j of each is in row j.
template <size_t Vectors>
struct Tile {
  static constexpr size_t width = Vectors * lane_count;

  [[nodiscard]] KRONPOLY_INLINE Tile from(size_t row) const { return {words + row * width}; }
  [[nodiscard]] KRONPOLY_INLINE Words get(size_t row, size_t v) const {
    return load(words + row * width + v * lane_count);
  }
  KRONPOLY_INLINE void set(size_t row, size_t v, Words x) const {
    store(words + row * width + v * lane_count, x);
  }
  KRONPOLY_INLINE void clear(size_t rows) const {
    for (size_t i = 0; i < rows * Vectors; ++i) store(words + i * lane_count, Words{});
  }

  Word* words;
};

/// sums += row i times factors[i * step], for each i below `count`.
template <size_t Vectors>
KRONPOLY_INLINE inline void add_rows(DigitSum (&sums)[Vectors], Tile<Vectors> rows,
                                     const Word* factors, std::ptrdiff_t step, size_t count) {
  for (size_t i = 0; i < count; ++i) {
    const Words factor = broadcast(factors[static_cast<std::ptrdiff_t>(i) * step]);
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { sums[v].add(rows.get(i, v), factor); });
  }
}

/// The digits of the term's residues from `first` on. `limbs` has room for two rows more than they.
template <size_t Vectors>
void read_digits(Tile<Vectors> digits, Tile<Vectors> limbs, const ring::Term& term, size_t first,
                 const Weights& weights) {
  const size_t size = weights.limbs;
  limbs.clear(size + 2);
  for (size_t i = excess(term.shift, first); i < limbs.width; ++i) {
    const size_t start = (first + i - term.shift) * size;
    if (start >= term.polynomial.size()) break;
    for (size_t j = 0; j < size; ++j) limbs.words[j * limbs.width + i] = term.polynomial[start + j];
  }
  for (size_t j = 0; j < weights.digits; ++j) {
    const size_t limb = j * digit_bits / 64;
    const size_t shift = j * digit_bits % 64;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words above = limbs.get(limb + 1, v) << 1 << (63 - shift);
      digits.set(j, v, (limbs.get(limb, v) >> shift | above) & digit_mask);
    });
  }
}

/// Writes the first `count` numbers as limbs. `spare` has room for one row.
template <size_t Vectors>
void write_limbs(Word* out, size_t count, Tile<Vectors> digits, Tile<Vectors> spare,
                 const Weights& weights) {
  for (size_t j = 0; j < weights.limbs; ++j) {
    size_t row = 64 * j / digit_bits;
    const size_t shift = 64 * j % digit_bits;
    Words limb[Vectors];
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { limb[v] = digits.get(row, v) >> shift; });
    for (size_t at = digit_bits - shift; at < 64 && ++row < weights.digits; at += digit_bits) {
      unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { limb[v] |= digits.get(row, v) << at; });
    }
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { spare.set(0, v, limb[v]); });
    for (size_t i = 0; i < count; ++i) out[i * weights.limbs + j] = spare.words[i];
  }
}

/// Writes `count` residues. `x` has `plain` digits of an addend of at most p / 2, the digits to be
/// weighted, and two free rows. `work` has room for 2 * weights.digits rows.
///
/// Each fraction is short by less than B^-2, so the quotient by p is short by less than
/// 1 + 250 / B. What is left is below 2p with the addend, and so its low digits are all of it.
template <size_t Vectors>
void write_weighted(Word* out, size_t count, Tile<Vectors> x, size_t plain, Tile<Vectors> work,
                    const Weights& weights) {
  const Tile<Vectors> factors = x.from(plain);
  const size_t stride = weights.count + 2;
  Words carries[Vectors] = {};
  const auto next_digits = [&](size_t row, size_t terms, auto take) KRONPOLY_INLINE {
    DigitSum sums[Vectors];
    add_rows(sums, factors, weights.entries + row * stride, 1, terms);
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words column = sums[v].low() + carries[v];
      take(v, column & digit_mask);
      carries[v] = sums[v].high() + (column >> digit_bits);
    });
  };
  for (size_t row = 0; row < 2; ++row) next_digits(row, weights.count, [](size_t, Words) {});
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    factors.set(weights.count, v, carries[v] & digit_mask);
    factors.set(weights.count + 1, v, carries[v] >> digit_bits);
    carries[v] = Words{};
  });

  // The sum less p is formed beside it, and its last carry tells which of the two is the residue.
  const Tile<Vectors> lowered = work.from(weights.digits);
  Words fits[Vectors] = {};
  for (size_t j = 0; j < weights.digits; ++j) {
    if (j < plain) unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { carries[v] += x.get(j, v); });
    const Word minus_p = weights.entries[(j + 2) * stride + weights.count];
    next_digits(j + 2, stride, [&](size_t v, Words digit) KRONPOLY_INLINE {
      const Words less = digit + minus_p + fits[v];
      work.set(j, v, digit);
      lowered.set(j, v, less & digit_mask);
      fits[v] = less >> digit_bits;
    });
  }
  for (size_t j = 0; j < weights.digits; ++j) {
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      work.set(j, v, work.get(j, v) ^ ((work.get(j, v) ^ lowered.get(j, v)) & -fits[v]));
    });
  }
  write_limbs(out, count, work, lowered, weights);
}

template <size_t Vectors>
void propagate_carries(Tile<Vectors> x, size_t rows) {
  Words carries[Vectors] = {};
  for (size_t j = 0; j < rows; ++j) {
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words column = x.get(j, v) + carries[v];
      x.set(j, v, column & digit_mask);
      carries[v] = column >> digit_bits;
    });
  }
}

/// total += x * factor, with no carries.
template <size_t Vectors>
void add_multiple(Tile<Vectors> total, Tile<Vectors> x, size_t x_size, const Word* factor,
                  size_t factor_size) {
  Words highs[Vectors] = {};
  for (size_t j = 0; j < x_size + factor_size; ++j) {
    const size_t begin = excess(j + 1, factor_size);
    DigitSum sums[Vectors];
    add_rows(sums, x.from(begin), factor + (j - begin), -1, (j < x_size ? j + 1 : x_size) - begin);
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      total.set(j, v, total.get(j, v) + highs[v] + sums[v].low());
      highs[v] = sums[v].high();
    });
  }
}

template <size_t Vectors>
void combine_tile(Word* out, size_t length, size_t first, Word* room,
                  const Combination& combination, const Weights& weights) {
  const size_t size = weights.digits;
  const size_t count =
      length - first < Tile<Vectors>::width ? length - first : Tile<Vectors>::width;
  const Tile<Vectors> total{room};
  const Tile<Vectors> work = total.from(2 * size + 3);
  const Tile<Vectors> terms = work.from(2 * size);
  for (size_t t = 0; t < combination.term_count; ++t) {
    read_digits(terms.from(t * size), work, combination.terms[t], first, weights);
  }
  const Word* factor = combination.factors;
  for (size_t row = 0; row < combination.rows; ++row) {
    total.clear(2 * size + 1);
    size_t products = 0;
    for (size_t t = 0; t < combination.term_count; ++t, factor += size + 1) {
      if (factor[0] == 0) continue;
      products += factor[0];
      if (products > most_products) {
        propagate_carries(total, 2 * size + 1);
        products = factor[0];
      }
      add_multiple(total, terms.from(t * size), size, factor + 1, factor[0]);
    }
    propagate_carries(total, 2 * size + 1);
    write_weighted(out + (row * length + first) * weights.limbs, count, total,
                   combination.plain_digits, work, weights);
  }
}

/// Calls tile(vectors, first, room) on tiles that cover `length` numbers, with so many rows of
/// room.
template <class Use>
KRONPOLY_INLINE inline void cover(size_t length, size_t rows, Use tile) {
  Scratch scratch;
  Word* room = scratch.take(rows * wide_tile * lane_count).data();
  size_t first = 0;
  for (; first + 2 * lane_count < length; first += wide_tile * lane_count) {
    tile(std::integral_constant<size_t, wide_tile>{}, first, room);
  }
  for (; first < length; first += lane_count)
    tile(std::integral_constant<size_t, 1>{}, first, room);
}

void combine(Word* out, size_t length, const Combination& combination, const Weights& weights) {
  cover(length, (combination.term_count + 4) * weights.digits + 3,
        [&](auto vectors, size_t first, Word* room) KRONPOLY_INLINE {
          combine_tile<decltype(vectors)::value>(out, length, first, room, combination, weights);
        });
}

/// Each y / m is taken as (y >> 21) * reciprocal / 2^48, which is short by less than 2^-19.
template <size_t Vectors>
void lift_tile(Word* out, size_t first, Word* room, const MatrixView& parts,
               const Word* reciprocals, const Weights& weights) {
  constexpr size_t pieces = ceil_div(49, digit_bits);
  const size_t left = parts.columns - first;
  const Tile<Vectors> x{room};
  Words nearest[Vectors] = {};
  for (size_t i = 0; i < parts.rows; ++i) {
    const Word* row = parts.data + i * parts.stride + first;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words y = v * lane_count < left
                          ? load_at_most(row + v * lane_count, left - v * lane_count)
                          : Words{};
      nearest[v] += mul_32(y >> 21, broadcast(reciprocals[i]));
      x.set(pieces * i, v, y & digit_mask);
      if constexpr (pieces == 2) x.set(pieces * i + 1, v, y >> digit_bits);
    });
  }
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    x.set(pieces * parts.rows, v, (nearest[v] + (Word{1} << 47)) >> 48);
  });
  write_weighted(out + first * weights.limbs, left < x.width ? left : x.width, x, 0,
                 x.from(weights.count + 2), weights);
}

void lift(Word* out, const MatrixView& parts, const Word* reciprocals, const Weights& weights) {
  cover(parts.columns, weights.count + 2 + 2 * weights.digits,
        [&](auto vectors, size_t first, Word* room) KRONPOLY_INLINE {
          lift_tile<decltype(vectors)::value>(out, first, room, parts, reciprocals, weights);
        });
}

}  // namespace

const DigitKernels digit_sum_kernels_table = {digit_bits, combine, lift};

}  // namespace kronpoly::core::KRONPOLY_TARGET
