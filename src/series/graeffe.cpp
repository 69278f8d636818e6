// The powers of h are the coefficients of 1 / Q in y, for Q = 1 - y h(x). Since Q(x, y) Q(-x, y) is
// even in x, multiplying a fraction through by Q(-x, y) halves the terms that are needed in x, and
// doubles the degree in y. When one term in x is left, the denominator is 1.
#include "series/graeffe.h"

#include "arith/scratch.h"
#include "arith/vector.h"
#include "linear/matrix.h"
#include "ntt/convolution.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

// A polynomial in two variables is a matrix with a row for each power of y.

MatrixSpan take_rows(Scratch& scratch, size_t rows, size_t columns) {
  return {scratch.take(rows * columns).data(), rows, columns, columns};
}

Span words_of(MatrixSpan a) { return {a.data, a.rows * a.stride}; }

/// A series in x^2 that is taken from one in x.
enum class Part { even, odd, minus_odd, odd_times_square };

/// One step from the denominator 1 + y R(x, y), where R has d rows of n >= 2 terms. Its products
/// have 2 d - 1 rows of the halves of series, which fit n places before they are cut.
class Level {
 public:
  Level(MatrixView r, const Modulus& modulus)
      : r_(r),
        modulus_(modulus),
        convolution_((2 * r.rows - 1) * r.columns, r.rows * (r.columns + 1), modulus,
                     shared_count(2, r.rows * (r.columns + 1))) {}

  [[nodiscard]] size_t spectrum_size() const { return convolution_.spectrum_size(); }
  [[nodiscard]] bool is_last() const { return r_.columns == 2; }

  /// Room for a polynomial of the next level.
  MatrixSpan take_next(Scratch& scratch) const {
    return take_rows(scratch, 2 * r_.rows, ceil_div(r_.columns, 2));
  }

  /// Transforms R(-x, y) into `scratch`, which the functions below need.
  void transform(Scratch& scratch) {
    even_ = spectrum_of(r_, Part::even, scratch);
    odd_ = spectrum_of(r_, Part::minus_odd, scratch);
  }

  /// 1 + y next(x^2, y) = Q(x, y) Q(-x, y)
  void square_denominator(MatrixSpan next) const {
    Scratch scratch;
    const Span total = spectrum_of(r_, Part::odd_times_square, scratch);
    convolution_.multiply(total, total, odd_);
    convolution_.add_product(total, even_, even_);
    finish(next, total, r_, 0, 2);
  }

  /// The terms of p(x, y) Q(-x, y) that have the parity of the last one. p has the shape of R.
  void advance_numerator(MatrixSpan next, MatrixView p) const {
    const size_t parity = (r_.columns - 1) % 2;
    Scratch scratch;
    const Span total = spectrum_of(p, parity == 0 ? Part::even : Part::odd, scratch);
    const Span other = spectrum_of(p, parity == 0 ? Part::odd_times_square : Part::even, scratch);
    convolution_.multiply(total, total, even_);
    convolution_.add_product(total, other, odd_);
    finish(next, total, p, parity, 1);
  }

  /// Rows d to 2 d - 1 of w(x^2, y) Q(-x, y), in the shape of R, for w in that of the next level.
  /// What wraps around lands below those rows.
  [[nodiscard]] MatrixSpan retreat(Span room, MatrixView w) const {
    const size_t d = r_.rows;
    const MatrixSpan out = {room.data(), d, r_.columns, r_.columns};
    Scratch scratch;
    const MatrixSpan packed = take_rows(scratch, 2 * d - 1, r_.columns);
    for (size_t i = 0; i < packed.rows; ++i) copy_padded(packed.row(i), w.row(i));
    const Span spectrum = scratch.take(spectrum_size());
    const Span total = scratch.take(spectrum_size());
    convolution_.forward(spectrum, words_of(packed));
    const MatrixSpan product = packed.row_range(0, d);
    for (const size_t parity : {0, 1}) {
      convolution_.multiply(total, spectrum, parity == 0 ? even_ : odd_);
      convolution_.backward(words_of(product), total, (d - 1) * r_.columns);
      for (size_t i = 0; i < d; ++i) {
        const Span row = out.row(i);
        const View half = product.row(i);
        const View plain = w.row(d + i);
        for (size_t j = 0; 2 * j + parity < row.size(); ++j) {
          row[2 * j + parity] = parity == 0 ? modulus_.add(half[j], plain[j]) : half[j];
        }
      }
    }
    return out;
  }

 private:
  Span spectrum_of(MatrixView a, Part part, Scratch& scratch) const {
    const Span spectrum = scratch.take(spectrum_size());
    Scratch inner;
    const MatrixSpan packed = take_rows(inner, a.rows, a.columns);
    fill_zero(words_of(packed));
    const size_t shift = part == Part::odd_times_square ? 1 : 0;
    for (size_t i = 0; i < a.rows; ++i) {
      take_alternate(packed.row(i).from(shift), a.row(i), part == Part::even ? 0 : 1);
    }
    if (part == Part::minus_odd) negate(words_of(packed), words_of(packed), modulus_);
    convolution_.forward(spectrum, words_of(packed));
    return spectrum;
  }

  /// next = y * the product in `total`, plus `times` the terms of `a` that have this parity.
  void finish(MatrixSpan next, Span total, MatrixView a, size_t parity, size_t times) const {
    Scratch scratch;
    const MatrixSpan product = take_rows(scratch, next.rows - 1, r_.columns);
    convolution_.backward(words_of(product), total, 0);
    fill_zero(next.row(0));
    for (size_t i = 1; i < next.rows; ++i) copy_padded(next.row(i), product.row(i - 1));
    const MatrixSpan part = take_rows(scratch, a.rows, next.columns);
    for (size_t i = 0; i < a.rows; ++i) take_alternate(part.row(i), a.row(i), parity);
    const Span low = words_of(next.row_range(0, a.rows));
    for (size_t i = 0; i < times; ++i) add(low, low, words_of(part), modulus_);
  }

  MatrixView r_;
  Modulus modulus_;
  Convolution convolution_;
  View even_;
  View odd_;
};

MatrixSpan first_denominator(View h, size_t length, Scratch& scratch, const Modulus& modulus) {
  const MatrixSpan r = take_rows(scratch, 1, length);
  copy_padded(r.row(0), h);
  negate(r.row(0), r.row(0), modulus);
  return r;
}

}  // namespace

// g(h) is the constant term in y of g(1 / y) / Q. A level of d rows needs the last d terms up to
// it.
void compose_by_graeffe(Span out, View g, View h, const Modulus& modulus) {
  Scratch scratch;
  std::vector<Level> levels;
  size_t kept_levels = 0;
  size_t spectrum_words = 0;
  size_t most_words = 1;
  MatrixSpan r = first_denominator(h, out.size(), scratch, modulus);
  while (r.columns > 1) {
    Level& level = levels.emplace_back(r, modulus);
    r = level.take_next(scratch);
    most_words = std::max(most_words, words_of(r).size());
    if (level.is_last()) break;
    spectrum_words += 2 * level.spectrum_size();
    if (spectrum_words <= cutoff::most_kept_spectrum_words) {
      level.transform(scratch);
      kept_levels = levels.size();
    }
    Scratch inner;
    if (kept_levels < levels.size()) level.transform(inner);
    level.square_denominator(r);
  }

  Span room = scratch.take(most_words);
  Span spare = scratch.take(most_words);
  MatrixSpan w = r;
  for (size_t i = 0; i < w.rows; ++i) w.row(i)[0] = coefficient(g, w.rows - 1 - i);
  for (size_t i = levels.size(); i-- > 0; std::swap(room, spare)) {
    Scratch inner;
    if (i >= kept_levels) levels[i].transform(inner);
    w = levels[i].retreat(room, w);
  }
  copy_padded(out, w.row(0));
}

void top_coefficients_of_powers(Span out, View h, const Modulus& modulus) {
  Scratch scratch;
  MatrixSpan r = first_denominator(h, out.size(), scratch, modulus);
  MatrixSpan p = take_rows(scratch, 1, out.size());
  fill_zero(p.row(0));
  p.row(0)[0] = 1;
  while (r.columns > 1) {
    Level level(r, modulus);
    r = level.take_next(scratch);
    const MatrixView numerator = std::exchange(p, level.take_next(scratch));
    Scratch inner;
    level.transform(inner);
    level.advance_numerator(p, numerator);
    if (!level.is_last()) level.square_denominator(r);
  }
  copy_padded(out, words_of(p));
}

}  // namespace kronpoly::core
