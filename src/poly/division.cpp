#include "poly/division.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/workspace.h"
#include "mul/product.h"
#include "poly/divisor.h"
#include "poly/evaluation.h"
#include "poly/packed.h"
#include "poly/recurrence.h"
#include "poly/series.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// r = a - b q, modulo x^r.size().
void subtract_product(Span r, View a, View b, View q, const Modulus& modulus) {
  if (r.empty()) return;
  Workspace workspace;
  const Span multiple = workspace.take(r.size());
  mul(multiple, b, q, modulus);
  sub(r, a, multiple, modulus);
}

/// The quotient, reversed, is that of the reversed operands as series.
void divide_as_series(Span q, Span r, View a, View b, Word inverse, const Modulus& modulus) {
  const size_t length = quotient_length(a.size(), b.size());
  Scratch scratch;
  const Span series = scratch.take(length);
  const Span divisor = scratch.take(std::min(length, b.size()));
  if (q.empty()) q = scratch.take(length);
  copy_reversed(series, a.from(a.size() - length));
  copy_reversed(divisor, b.from(b.size() - divisor.size()));
  divide_short_series(series, series, divisor, inverse, modulus);
  copy_reversed(q, series);
  subtract_product(r, a, b, q, modulus);
}

/// In points of transforms, the reciprocal costs about 12 block, and each block 4 block + 2 degree.
size_t best_block(size_t length, size_t degree) {
  const double ratio = static_cast<double>(length) / static_cast<double>(degree);
  const size_t count = std::max<size_t>(static_cast<size_t>(std::lround(std::sqrt(6 * ratio))), 1);
  const size_t block = std::min(ceil_div(length, count), degree);
  return std::min(std::max(block, cutoff::least_quotient_block), length);
}

void divide_long(Span q, Span r, View a, View b, Word inverse, const Modulus& modulus) {
  if (const auto sparse = SparseDivisor::of(b, inverse)) return sparse->div_rem(q, r, a, modulus);
  const size_t length = quotient_length(a.size(), b.size());
  if (length <= cutoffs(modulus).quotient_length) {
    return divide_as_series(q, r, a, b, inverse, modulus);
  }
  Scratch scratch;
  Storage storage(&scratch);
  const size_t block = best_block(trimmed_to_transform(length, modulus), b.size() - 1);
  const Divisor divisor(b, inverse, block, 2 * length > 3 * block, modulus, storage);
  divisor.div_rem(q, r, a);
}

}  // namespace

void div_rem(Span q, Span r, View a, View b, const Modulus& modulus) {
  if (b.empty()) fail<std::domain_error>("division", "division by zero");
  const size_t length = quotient_length(a.size(), b.size());
  if (length != 0) return div_rem(q, r, a, b, inverse_of_lead(b, modulus), modulus);
  if (r.data() != a.data()) copy_padded(r.first(a.size()), a);
  fill_zero(r.from(a.size()));
}

void div_rem(Span q, Span r, View a, View b, Word lead_inverse, const Modulus& modulus) {
  if (r.empty()) quotient_operands(a, b);
  if (b[0] == 0) {  // a factor x^k of b leaves the low k coefficients of `a` to the remainder
    const size_t zeros = low_zeros(b);
    if (r.data() != a.data()) copy_padded(r.first(zeros), a);
    r = r.from(zeros);
    a = a.from(zeros);
    b = b.from(zeros);
  }
  if (q.empty() && r.empty()) return;
  const size_t length = quotient_length(a.size(), b.size());
  if (b.size() == 1 && lead_inverse == 1) return copy_padded(q, a);
  if (works_on_bits(modulus) && Wide{length} * b.size() >= packed_division_terms) {
    return packed_div_rem(q, r, a, b);
  }
  if (length > most_recurrence_order + 1) {
    if (b.size() == 1) return scale(q, a, lead_inverse, modulus);
    if (b.size() == 2 && q.empty()) {
      r[0] = evaluate(a, modulus.negate(modulus.mul(b[0], lead_inverse)), modulus);
      return;
    }
    if (b.size() > cutoff::blocked_divisor_degree) {
      return divide_long(q, r, a, b, lead_inverse, modulus);
    }
  }
  Workspace workspace;
  if (q.empty()) q = workspace.take(length);
  static_assert(cutoff::blocked_divisor_degree <= most_recurrence_order + 1);
  const bool is_short = r.size() <= most_recurrence_order;
  divide_by_recurrence(q.data(), is_short && !r.empty() ? r.data() : nullptr, a, b, lead_inverse,
                       modulus);
  if (!is_short) subtract_product(r, a, b, q, modulus);
}

Poly quotient(View a, View b, const Modulus& modulus) {
  a = normalised(a);
  b = normalised(b);
  Poly q(quotient_length(a.size(), b.size()));
  div_rem(q, {}, a, b, modulus);
  return q;
}

Poly remainder(View a, View b, const Modulus& modulus) {
  b = normalised(b);
  a = normalised(a);
  Poly r(remainder_length(a.size(), b.size()));
  div_rem({}, r, a, b, modulus);
  normalise(r);
  return r;
}

}  // namespace kronpoly::core
