// A form's values at all powers of X are a series N / r, where r is f reversed and N is shorter.
#include "ring/projection.h"

#include <cmath>

namespace kronpoly::core::ring {
namespace {

/// The first coefficients of the series a / r, where a is reversed over n coefficients.
void expand(const Ring& ring, Span out, View a, View reversed_f) {
  const size_t n = ring.length(reversed_f) - 1;
  Scratch scratch;
  const Span inverse = scratch.take(out.size());
  invert_series(ring, inverse, reversed_f);
  const Span reversed = scratch.take(n * ring.width());
  reverse(ring, reversed, a, n - 1);
  ring.mul(out, reversed, inverse);
}

/// Each row of `forms` after the first becomes the one before it, applied to products by b. Those
/// values are a middle product of the form's series and b reversed.
void fill_forms(const Ring& ring, Span forms, View f, View b) {
  const size_t n = ring.length(f) - 1;
  const size_t row = n * ring.width();
  Scratch scratch;
  Storage storage(&scratch);
  const Span reversed_f = scratch.take(f.size());
  reverse(ring, reversed_f, f, n);
  const Span series = scratch.take((2 * n - 1) * ring.width());
  expand(ring, series, b, reversed_f);
  const auto products = ring.products({2 * n - 1, n, Demand::Excess::spoils});
  const View f_image = products->prepare(reversed_f.first(row), storage);
  const View series_image = products->prepare(series, storage);
  const Span numerator = scratch.take(row);
  for (size_t at = row; at < forms.size(); at += row) {
    Scratch inner;
    Storage images(&inner);
    products->sum(numerator, 0, {{products->prepare(forms.slice(at - row, row), images), f_image}});
    products->sum(forms.slice(at, row), n - 1,
                  {{products->prepare(numerator, images), series_image}});
  }
}

}  // namespace

// Shoup's transpose of Brent and Kung's method: the forms at products by powers of h^m, applied to
// the first m powers of h, are one matrix product.
void project_powers(const Divisor& divisor, View f, Span out, View form, View h) {
  const Ring& ring = divisor.ring();
  const size_t width = ring.width();
  const size_t n = divisor.degree();
  const size_t count = ring.length(out);
  if (count == 0) return;
  const auto rows = static_cast<size_t>(std::sqrt(static_cast<double>(count)));
  const size_t m = ceil_div(count, rows);
  Scratch scratch;
  const Span columns = scratch.take_zeros(n * m * width);  // coefficient j of each power in turn
  const FixedFactor step(divisor, h, &scratch);
  Packed power = monomial(ring, 0);
  for (size_t i = 0; i < m; ++i) {
    for (size_t at = 0; at < power.size(); at += width) {
      std::copy_n(&power[at], width, &columns[at * m + i * width]);
    }
    if (i + 1 < m || rows > 1) power = step.mul(power);
  }
  const Span forms = scratch.take(rows * n * width);
  copy_padded(forms.first(n * width), form);
  if (rows > 1) fill_forms(ring, forms, f, power);

  std::vector<Term> terms(n);
  for (size_t j = 0; j < n; ++j) terms[j] = {columns.slice(j * m * width, m * width), 0};
  const Span values = scratch.take(rows * m * width);
  ring.combine(values, forms, terms);
  copy_padded(out, values);
}

// The trace is the form with the series of f' / f. Newton's identities give the coefficients c from
// the traces s of the powers: k c[n - k] = -(s[1] c[n - k + 1] + ... + s[k] c[n]).
Packed characteristic_polynomial(const Divisor& divisor, View f, View h) {
  const Ring& ring = divisor.ring();
  const size_t width = ring.width();
  const size_t n = divisor.degree();
  Scratch scratch;
  const Span factors = scratch.take(n * width);
  count_up(ring, factors);
  invert_each(ring, factors);
  ring.negate(factors, factors);

  const Span reversed_f = scratch.take(f.size());
  reverse(ring, reversed_f, f, n);
  const Span trace = scratch.take(n * width);
  expand(ring, trace, derivative(ring, f), reversed_f);
  const Span traces = scratch.take(f.size());
  project_powers(divisor, f, traces, trace, h);

  Packed c = monomial(ring, n);
  for (size_t k = 1; k <= n; ++k) {
    Word* next = &c[(n - k) * width];
    ring.sum_run(next, {&traces[width], ring.step(), next + width, ring.step(), k});
    ring.mul_elements(next, next, &factors[(k - 1) * width]);
  }
  return c;
}

}  // namespace kronpoly::core::ring
