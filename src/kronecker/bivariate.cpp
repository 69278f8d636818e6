#include "kronecker/bivariate.h"

#include "arith/scratch.h"
#include "arith/threads.h"
#include "arith/vector.h"
#include "kronecker/roots_of_unity.h"
#include "kronecker/rows.h"
#include "tuning/extension.h"

namespace kronpoly::core {
namespace {

class RowSubstitution {
 public:
  RowSubstitution(Variant variant, size_t width, const Modulus& modulus)
      : points_(points_of(variant)),
        spacing_(row_spacing(points_, width)),
        period_(points_.order * spacing_),
        modulus_(modulus) {}

  void multiply(BivariateSpan h, BivariateView f, BivariateView g, SliceProduct mul_slice) const {
    Scratch scratch;
    const bool square = identical(f.words(), g.words()) && f.width == g.width;
    Parts f_values[2];
    Parts g_values[2];
    for (size_t reversed = 0; reversed < points_.directions; ++reversed) {
      f_values[reversed] = evaluate(f, reversed != 0, scratch);
      g_values[reversed] = square ? f_values[reversed] : evaluate(g, reversed != 0, scratch);
    }
    if (points_.count() == 1) {
      return mul_slice(h.words(), f_values[0][0], g_values[0][0], 0, modulus_);
    }

    // The lowest rows of the product are the highest of the reversed one.
    const size_t skipped_rows = f.rows + g.rows - 1 - h.rows;
    const size_t reach = points_.directions == 2 ? 2 * period_ : h.width;
    Parts products[2];
    for (size_t reversed = 0; reversed < points_.directions; ++reversed) {
      products[reversed] = take((h.rows - 1) * spacing_ + reach, scratch);
    }
    parallel_for(
        points_.products(), products[0].length >= threaded_bivariate_length, [&](size_t i) {
          const size_t reversed = i >= points_.products_per_direction ? 1 : 0;
          const size_t point = i - reversed * points_.products_per_direction;
          mul_slice(products[reversed][point], f_values[reversed][point], g_values[reversed][point],
                    reversed * skipped_rows * spacing_, modulus_);
        });
    for (size_t reversed = 0; reversed < points_.directions; ++reversed) {
      interpolate_from_roots(products[reversed], points_.order, modulus_);
    }
    read_rows(h, products, skipped_rows);
  }

 private:
  Parts take(size_t length, Scratch& scratch) const {
    return {scratch.take(points_.products_per_direction * round_up(length, 8)).data(), length};
  }

  /// How many of `rows` rows are at `first`, first + order, ...
  [[nodiscard]] size_t rows_from(size_t first, size_t rows) const {
    return ceil_div(rows - first, points_.order);
  }

  /// Part k is first the terms in y^j with j = k modulo the order, at y = X.
  Parts evaluate(BivariateView f, bool reversed, Scratch& scratch) const {
    const Parts values = take(value_length(f, spacing_), scratch);
    fill_zero({values.data, points_.order * values.stride()});
    for (size_t k = 0; k < std::min(points_.order, f.rows); ++k) {
      const Word* row = f.data + (reversed ? f.rows - 1 - k : k) * f.width;
      const auto place = [&](Span part, size_t column, size_t width) {
        row_kernels().copy({&part[k * spacing_ + column], period_},
                           {row + column, points_.order * f.width, reversed}, rows_from(k, f.rows),
                           width);
      };
      place(values[k], 0, std::min(f.width, period_));
      if (f.width <= period_) continue;
      // The rows of the wider of two unequal operands can overlap even within a part.
      Scratch frame;
      const Span overhang = frame.take_zeros(values.length);
      place(overhang, period_, f.width - period_);
      add(values[k], values[k], overhang, modulus_);
    }
    evaluate_at_roots(values, points_.order, modulus_);
    return values;
  }

  void read_rows(BivariateSpan h, const Parts* products, size_t skipped_rows) const {
    for (size_t k = 0; k < std::min(points_.order, h.rows); ++k) {
      const Rows to(h.data + k * h.width, points_.order * h.width);
      const ConstRows forward(&products[0][k][k * spacing_], period_);
      if (points_.directions == 1) {
        row_kernels().copy(to, forward, rows_from(k, h.rows), h.width);
        continue;
      }
      const size_t place = h.rows - 1 - k;
      const Span part = products[1][(skipped_rows + place) % points_.order];
      row_kernels().recover(to, forward, {&part[place * spacing_], period_, true},
                            rows_from(k, h.rows), h.width, period_, modulus_.value());
    }
  }

  Points points_;
  size_t spacing_;
  size_t period_;  // between the rows of one part
  const Modulus& modulus_;
};

}  // namespace

void mul_by_substitution(Variant variant, BivariateSpan h, BivariateView f, BivariateView g,
                         const Modulus& modulus, SliceProduct multiply) {
  RowSubstitution(variant, h.width, modulus).multiply(h, f, g, multiply);
}

}  // namespace kronpoly::core
