// The g with a(g) = x. Each method is given 1 / a[1]; the two that divide write g / x.
#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/storage.h"
#include "mul/product.h"
#include "poly/series.h"
#include "series/exponential.h"
#include "series/graeffe.h"
#include "series/series.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

constexpr const char* operation = "series reversion";

/// By Lagrange's formula, k g[k] is the coefficient of x^(k - 1) in (x / a)^k. That is one dot
/// product of a baby step and a giant step (Johansson, "A fast algorithm for reversion of power
/// series").
void revert_by_steps(Span out, View a, Word slope_inverse, View reciprocals,
                     const Modulus& modulus) {
  const size_t n = out.size();
  const size_t steps = static_cast<size_t>(std::sqrt(static_cast<double>(n)));
  const size_t count = ceil_div(n, steps);
  Scratch scratch;
  Storage storage(&scratch);
  // Row i becomes the power i + 1 of the first. A square costs less than a product.
  const auto fill_powers = [&](MatrixSpan rows) {
    for (size_t i = 1; i < rows.rows; ++i) {
      mul(rows.row(i), rows.row(i / 2), rows.row((i - 1) / 2), modulus);
    }
  };
  const MatrixSpan babies = storage.take_matrix(steps, n);
  const MatrixSpan giants = storage.take_matrix(count, n);
  invert_series(babies.row(0), a.from(1), slope_inverse, modulus);
  fill_powers(babies);
  copy_padded(giants.row(0), babies.row(steps - 1));
  fill_powers(giants.row_range(0, count - 1));
  const Span reversed = scratch.take(n);
  for (size_t i = 0; i < steps; ++i) {
    out[i] = babies.row(i)[i];
    copy_reversed(reversed, babies.row(i));
    for (size_t k = i + steps, giant = 0; k < n; k += steps, ++giant) {
      out[k] = dot(giants.row(giant), reversed.from(n - 1 - k), modulus);
    }
  }
  multiply_terms(out, out, reciprocals.from(1), modulus);
}

/// By the same formula, the coefficient of x^n in a^k is k / n times that of x^(n - k) in
/// (x / g)^n. So the top coefficients of the powers of a give that power, and its root gives g.
void revert_by_projection(Span out, View a, Word slope_inverse, View reciprocals,
                          const Modulus& modulus) {
  const size_t n = out.size();
  Scratch scratch;
  const Span tops = scratch.take(n + 1);
  const Span power = scratch.take(n);
  top_coefficients_of_powers(tops, a, modulus);
  multiply_terms(tops, tops, reciprocals, modulus);
  copy_reversed(power, tops.from(1));
  raise_series(out, power, invert(power[0], modulus, operation), modulus.negate(reciprocals[n]),
               reciprocals, modulus);
  scale(out, out, slope_inverse, modulus);
}

/// For any modulus. Newton's step is g - (a(g) - x) / a'(g), and 1 / a'(g) is g'.
void revert_by_newton(Poly& g, View a, Word slope_inverse, size_t length, const Modulus& modulus) {
  if (length == 2) {
    g[1] = slope_inverse;
    return;
  }
  const size_t known = length / 2 + 1;
  revert_by_newton(g, a, slope_inverse, known, modulus);
  const Poly image = compose_series(a, View(g).first(known), length, modulus).expanded();
  const Span rest = Span(g).first(length).from(known);
  Poly slope(rest.size());
  differentiate(slope, g, modulus);
  mul(rest, View(image).from(known), slope, modulus);
  negate(rest, rest, modulus);
}

/// For a = x A(x^k), the reversion is x G(x^k), where y G^k is the reversion of y A^k. Writes G,
/// unless the modulus forbids its k-th root.
bool try_revert_deflated(Span out, View deflated_a, size_t k, Word slope_inverse,
                         const Modulus& modulus) {
  const std::optional<Word> exponent = try_invert(modulus.reduce(k), modulus);
  Scratch scratch;
  const Span reciprocals = scratch.take(out.size());
  if (!exponent || !fill_reciprocals(reciprocals, modulus)) return false;
  StridedPoly raised = power_series(deflated_a, k, false, out.size(), modulus);
  raised.shift = 1;
  const Poly reverted =
      revert_series(std::move(raised).expanded(), out.size() + 1, modulus).expanded();
  raise_series(out, View(reverted).from(1), power(deflated_a[0], k, modulus), *exponent,
               reciprocals, modulus);
  scale(out, out, slope_inverse, modulus);
  return true;
}

}  // namespace

StridedPoly revert_series(View a, size_t length, const Modulus& modulus) {
  if (length == 0) return {};
  if (coefficient(a, 0) != 0) {
    fail<std::domain_error>(operation,
                            "the constant term is " + std::to_string(a[0]) + ", and must be 0");
  }
  if (length == 1) return {};
  const Word slope_inverse = invert_term(coefficient(a, 1), "the linear term", operation, modulus);
  a = normalised(a.first(length));
  if (a.size() == 2) return {{0, slope_inverse}};
  if (const size_t stride = working_stride(a.from(1), length - 1); stride > 1) {
    Poly terms(ceil_div(length - 1, stride));
    if (try_revert_deflated(terms, deflated(a.from(1), stride), stride, slope_inverse, modulus)) {
      normalise(terms);
      return {std::move(terms), stride, 1};
    }
  }
  Poly g(length);
  Scratch scratch;
  const Span reciprocals = scratch.take(length);
  if (fill_reciprocals(reciprocals, modulus)) {
    (length <= cutoff::stepped_reversion_length ? revert_by_steps : revert_by_projection)(
        Span(g).from(1), a, slope_inverse, reciprocals, modulus);
  } else {
    revert_by_newton(g, a, slope_inverse, length, modulus);
  }
  normalise(g);
  return {std::move(g)};
}

}  // namespace kronpoly::core
