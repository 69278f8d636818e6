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
void quotient_as_series(Span q, View a, View b, Word inverse, const Modulus& modulus) {
  Scratch scratch;
  const Span series = scratch.take(q.size());
  const Span divisor = scratch.take(std::min(q.size(), b.size()));
  copy_reversed(series, a.from(a.size() - q.size()));
  copy_reversed(divisor, b.from(b.size() - divisor.size()));
  divide_short_series(series, series, divisor, inverse, modulus);
  copy_reversed(q, series);
}

/// The high half of the quotient, and then the low half of what that leaves of `a`. So most of the
/// work is in products, which have vectors where the series kernel has none.
void quotient_by_halves(Span q, Span a, View b, Word inverse, const Modulus& modulus) {
  const size_t ignored = excess(b.size(), q.size());
  a = a.from(ignored);
  b = b.from(ignored);
  if (q.size() <= longest_unrolled) {
    return divide_by_recurrence(q.data(), nullptr, a, b, inverse, modulus);
  }
  const size_t low = round_up(q.size() / 2, longest_unrolled);
  const size_t degree = b.size() - 1;
  quotient_by_halves(q.from(low), a.from(low), b, inverse, modulus);
  const Span reached = a.first(low + degree).from(std::max(low, degree));
  const Span multiple = q.first(reached.size());
  mul_slice(multiple, b, q.from(low), excess(degree, low), modulus);
  sub(reached, reached, multiple, modulus);
  quotient_by_halves(q.first(low), a.first(low + degree), b, inverse, modulus);
}

/// In points of transforms, the reciprocal costs about 12 block, and each block 4 block + 2 degree.
size_t best_block(size_t length, size_t degree) {
  const double ratio = static_cast<double>(length) / static_cast<double>(degree);
  const size_t count = std::max<size_t>(static_cast<size_t>(std::lround(std::sqrt(6 * ratio))), 1);
  const size_t block = std::min(ceil_div(length, count), degree);
  return std::min(std::max(block, cutoff::least_quotient_block), length);
}

void divide_long(Span q, Span r, View a, View b, Word inverse, const Modulus& modulus) {
  if (SparseDivisor::may_be(b)) {
    if (const auto sparse = SparseDivisor::of(b, inverse)) return sparse->div_rem(q, r, a, modulus);
  }
  const size_t length = quotient_length(a.size(), b.size());
  Scratch scratch;
  if (length <= cutoffs(modulus).quotient_length) {
    if (q.empty()) q = scratch.take(length);
    if (kernel_set(modulus) == active_instruction_set.get()) {
      quotient_as_series(q, a, b, inverse, modulus);
    } else {
      const size_t ignored = excess(b.size(), length);
      quotient_by_halves(q, scratch.take_copy(a.from(ignored)), b.from(ignored), inverse, modulus);
    }
    return subtract_product(r, a, b, q, modulus);
  }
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
  if (!recurrence_pays(length, modulus)) {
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
  static_assert(cutoff::blocked_divisor_degree <= longest_unrolled);
  const bool is_short = r.size() < longest_unrolled;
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
