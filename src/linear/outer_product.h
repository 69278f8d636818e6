// Adding a column times a row to a matrix on AVX2, which is each step of an elimination. Shoup's
// product by a fixed factor costs less than the reduction of a sum. For kernel sources only.
#pragma once

#include "linear/sums.h"
#include "simd/halves.h"

namespace kronpoly::core::avx2 {

/// A vector of residues, for n <= 2^30. Its ratios fall short of factor 2^32 / n by less than 2, so
/// a quotient is short by less than 3/2.
class NarrowFactors {
 public:
  KRONPOLY_INLINE NarrowFactors(const Word* factors, size_t count, const Modulus& modulus)
      : n_(broadcast(modulus.value())), values_(load_at_most(factors, count)) {
    const Words reciprocal = broadcast(ModulusAccess::word_reciprocal(modulus));
    ratios_ = mul_32(values_, reciprocal >> 32) + (mul_32(values_, reciprocal) >> 32);
  }

  [[nodiscard]] KRONPOLY_INLINE Words add_product(Words addend, Words x) const {
    const Words sum = addend + mul_32(x, values_) - mul_32(mul_32(x, ratios_) >> 32, n_);
    return as_words(sub_if_fits(sub_if_fits(as_halves(sum), as_halves(n_ + n_)), as_halves(n_)));
  }

 private:
  Words n_;
  Words values_;
  Words ratios_;
};

/// The same for n <= 2^61. Three products of halves give a quotient that is short by less than 4.
class WideFactors {
 public:
  KRONPOLY_INLINE WideFactors(const Word* factors, size_t count, const Modulus& modulus)
      : n_(broadcast(modulus.value())),
        values_(load_at_most(factors, count)),
        ratios_(from_lanes([&](size_t i) KRONPOLY_INLINE {
          return i < count ? modulus.divide(factors[i], 0).quotient : 0;
        })) {}

  [[nodiscard]] KRONPOLY_INLINE Words add_product(Words addend, Words x) const {
    const Words quotient = mul_32(x >> 32, ratios_ >> 32) + (mul_32(x >> 32, ratios_) >> 32) +
                           (mul_32(x, ratios_ >> 32) >> 32);
    const Words middle = mul_32(x >> 32, values_) + mul_32(x, values_ >> 32) -
                         mul_32(quotient >> 32, n_) - mul_32(quotient, n_ >> 32);
    const Words sum = addend + mul_32(x, values_) - mul_32(quotient, n_) + (middle << 32);
    return sub_if_fits(sub_if_fits(sub_if_fits(sum, n_ << 2), n_ << 1), n_);
  }

 private:
  Words n_;
  Words values_;
  Words ratios_;
};

/// out += a * b, where `a` has one column. It goes down strips of a cache line.
template <class Factors>
void add_outer_product(const MatrixSpan& out, const MatrixView& a, const Word* b,
                       const Modulus& modulus) {
  const size_t rows = out.rows;
  const size_t out_stride = out.stride;
  const size_t a_stride = a.stride;
  for (size_t column = 0; column < out.columns; column += 2 * lane_count) {
    const size_t width = out.columns - column;
    const size_t second = smaller(width, lane_count);
    const Factors low(b + column, width, modulus);
    const Factors high(b + column + second, width - second, modulus);
    Word* const strip = out.data + column;
    const Word* const left = a.data;
    for (size_t i = 0; i < rows; ++i) {
      Word* const row = strip + i * out_stride;
      const Words x = broadcast(left[i * a_stride]);
      if (__builtin_expect(width >= 2 * lane_count, 1)) {
        store(row, low.add_product(load(row), x));
        store(row + lane_count, high.add_product(load(row + lane_count), x));
        continue;
      }
      store_at_most(row, low.add_product(load_at_most(row, width), x), width);
      if (width == second) continue;
      store_first(row + second, high.add_product(load_first(row + second, width - second), x),
                  width - second);
    }
  }
}

}  // namespace kronpoly::core::avx2
