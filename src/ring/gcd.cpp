// An inverse costs far more than a product in these rings. So remainders are found only up to a
// unit, and the leading coefficients are tested all at once, by inverting their product.
#include "ring/gcd.h"

#include <stdexcept>

#include "arith/errors.h"
#include "ring/divisor.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

/// Two neighbours in a remainder sequence, or a column of the matrix that leads to them.
struct Column {
  Packed upper;
  Packed lower;
};

struct Matrix {
  Column left;
  Column right;
};

/// (u, v) becomes (v, u mod v).
void divide_once(const Ring& ring, Column& pair, Packed* quotient) {
  Packed rest;
  divide(ring, quotient, &rest, pair.upper, pair.lower);
  pair.upper = std::exchange(pair.lower, std::move(rest));
}

/// Takes steps while v has at least `least_length` >= 1 coefficients.
///
/// Where u = (u0, u1, ...) from the top is one longer than v = (v0, v1, ...), a multiple of the
/// remainder is v0^2 u - (v0 u0 X + v0 u1 - u0 v1) v.
void run_euclid(const Ring& ring, Column& pair, size_t least_length) {
  const size_t width = ring.width();
  Scratch scratch;
  const Span tops = scratch.take_zeros(4 * width);  // v0, u0, u1, and the product of every v0
  const Span weights = scratch.take(2 * width);     // v0, -u0
  const Span factors = scratch.take(4 * width);
  const Span all_leads = tops.from(3 * width);
  all_leads[0] = 1;
  Packed rest;
  while (ring.length(pair.lower) >= least_length) {
    const View u = pair.upper;
    const View v = pair.lower;
    if (u.size() != v.size() + width) {
      divide_once(ring, pair, nullptr);
      continue;
    }
    const View v_rest = v.first(v.size() - width);
    copy_padded(tops.first(width), ring.leading(v));
    reverse(ring, tops.slice(width, 2 * width), u, ring.length(v));
    copy_padded(weights.first(width), tops);
    ring.negate(weights.from(width), ring.leading(u));
    const Term scalars[] = {{tops, 0}, {v_rest.from(excess(v_rest.size(), width)), 2}};
    ring.combine(factors, weights, {scalars, 2});
    copy_padded(all_leads, factors.from(3 * width));
    ring.negate(factors.slice(width, 2 * width), factors.from(width));

    rest.resize(v_rest.size());
    const Term terms[] = {{u, 0}, {v, 1}, {v, 0}};
    if (!rest.empty()) ring.combine(rest, factors.first(3 * width), {terms, 3});
    trim(ring, rest);
    pair.upper.swap(pair.lower);
    pair.lower.swap(rest);
  }
  if (!is_one(all_leads)) ring.invert(weights.first(width), all_leads);
}

/// `half_gcd` one step at a time. A row of the matrix rides below each remainder, in two slots that
/// no quotient can see, since no quotient is longer than its divisor.
Matrix half_gcd_by_steps(const Ring& ring, View u, View v, size_t budget) {
  const size_t slot = (budget + 1) * ring.width();
  const auto carrying = [&](View f, size_t one_at) {
    Packed row(2 * slot + f.size());
    row[one_at] = 1;
    copy_padded(Span(row).from(2 * slot), f);
    return row;
  };
  Column pair{carrying(u, 0), carrying(v, slot)};
  run_euclid(ring, pair, ring.length(pair.upper) - budget);
  const auto column = [&](size_t start) {
    return Column{to_packed(ring, View(pair.upper).slice(start, slot)),
                  to_packed(ring, View(pair.lower).slice(start, slot))};
  };
  return {column(0), column(slot)};
}

/// Multiplies each column by the matrix. No result has more than `length` coefficients.
void apply(const Ring& ring, const Matrix& matrix, std::initializer_list<Column*> columns,
           size_t length) {
  const size_t longest = ring.length(matrix.right.lower);
  const auto products = ring.products({length, longest, Demand::Excess::wraps});
  Scratch scratch;
  Storage storage(&scratch);
  const auto image = [&](View f) {
    return products->prepare(wrapped(ring, f, products->period(), storage), storage);
  };
  const View rows[2][2] = {{image(matrix.left.upper), image(matrix.right.upper)},
                           {image(matrix.left.lower), image(matrix.right.lower)}};
  for (Column* column : columns) {
    const View upper = image(column->upper);
    const View lower = image(column->lower);
    const auto entry = [&](const View(&row)[2]) {
      Packed sum(length * ring.width());
      products->sum(sum, 0, {{row[0], upper}, {row[1], lower}});
      trim(ring, sum);
      return sum;
    };
    *column = {entry(rows[0]), entry(rows[1])};
  }
}

/// The last entry of a matrix is its longest, and has the degree by which u falls.
void advance(const Ring& ring, const Matrix& matrix, Column& pair) {
  if (matrix.left.lower.empty()) return;
  apply(ring, matrix, {&pair}, ring.length(pair.upper) + 1 - ring.length(matrix.right.lower));
}

/// The matrix of the steps whose divisors have a degree of at least deg u - budget. They depend on
/// the top 2 * budget + 1 coefficients alone. Needs deg v < deg u and 2 * budget <= deg u.
Matrix half_gcd(const Ring& ring, View u, View v, size_t budget) {
  const size_t unread = u.size() - (2 * budget + 1) * ring.width();
  u = u.from(unread);
  v = v.from(unread);
  if (ring.length(v) <= budget) return {{monomial(ring, 0), {}}, {{}, monomial(ring, 0)}};
  if (budget <= cutoff::ring_euclid_budget) return half_gcd_by_steps(ring, u, v, budget);

  const size_t half = budget / 2;
  Matrix matrix = half_gcd(ring, u, v, half);
  Column pair{to_packed(ring, u), to_packed(ring, v)};
  advance(ring, matrix, pair);
  if (ring.length(pair.lower) <= budget) return matrix;
  if (ring.length(pair.upper) > 2 * budget + 1 - half) {
    Packed quotient;
    divide_once(ring, pair, &quotient);
    for (Column* column : {&matrix.left, &matrix.right}) {
      subtract_product(ring, column->upper, quotient, column->lower);
      column->upper.swap(column->lower);
    }
  }
  const Matrix later = half_gcd(ring, pair.upper, pair.lower, ring.length(pair.upper) - 1 - budget);
  apply(ring, later, {&matrix.left, &matrix.right},
        product_length(ring.length(later.right.lower), ring.length(matrix.right.lower)));
  return matrix;
}

}  // namespace

Packed gcd(const Ring& ring, View a, View b) {
  if (!ring.inverts_every_unit()) {
    fail<std::domain_error>("GCD", "over an extension, p must be prime");
  }
  Column pair{to_packed(ring, b), to_packed(ring, a)};
  if (pair.upper.size() < pair.lower.size()) pair.upper.swap(pair.lower);
  while (ring.length(pair.lower) > cutoff::ring_half_gcd_length) {
    const size_t budget = ring.length(pair.upper) / 3;
    const size_t gap = ring.length(pair.upper) - ring.length(pair.lower);
    if (gap == 0 || gap > budget) {
      divide_once(ring, pair, nullptr);
    } else {
      advance(ring, half_gcd(ring, pair.upper, pair.lower, budget), pair);
    }
  }
  const bool has_divided = !pair.lower.empty();
  run_euclid(ring, pair, 1);
  if (pair.upper.empty()) return {};
  if (has_divided && ring.length(pair.upper) == 1) return monomial(ring, 0);
  Packed monic;
  divide(ring, &monic, nullptr, pair.upper, ring.leading(pair.upper));
  return monic;
}

}  // namespace kronpoly::core::ring
