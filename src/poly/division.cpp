#include "poly/division.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/scalar_sums.h"
#include "linear/workspace.h"
#include "mul/product.h"
#include "poly/divisor.h"
#include "poly/evaluation.h"
#include "poly/packed.h"
#include "poly/series.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// Scaling b first leaves one reduction in the chain from each coefficient to the next.
template <class Sum>
void quotient_by_recurrence(Span q, View a, View b, Word inverse, const Modulus& modulus) {
  const size_t degree = b.size() - 1;
  const size_t reach = std::min(degree, q.size() - 1);
  static_assert(cutoff::blocked_divisor_degree <= cutoff::reciprocal_length);
  Word scaled[cutoff::reciprocal_length];
  for (size_t i = 1; i <= reach; ++i) {
    Sum term;
    term.add(b[degree - i], modulus.value() - inverse);
    scaled[i] = term.reduce(modulus);
  }
  for (size_t j = q.size(); j-- > 0;) {
    Sum total;
    total.add(a[j + degree], inverse);
    for (size_t i = std::min(reach, q.size() - 1 - j); i > 0; --i) total.add(q[j + i], scaled[i]);
    q[j] = total.reduce(modulus);
  }
}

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

template <class Sum>
void divide_short(Span q, Span r, View a, View b, Word inverse, const Modulus modulus) {
  quotient_by_recurrence<Sum>(q, a, b, inverse, modulus);
  if (std::min(q.size(), r.size()) * r.size() >= cutoff::vector_product_terms) {
    return subtract_product(r, a, b, q, modulus);
  }
  for (size_t j = 0; j < r.size(); ++j) {
    Sum multiple;
    for (size_t i = std::min(j + 1, q.size()); i-- > 0;) multiple.add(q[i], b[j - i]);
    r[j] = modulus.sub(a[j], multiple.reduce(modulus));
  }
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
  if (length != 0) {
    const Word inverse = b.back() == 1 ? 1 : invert(b.back(), modulus, "division");
    return div_rem(q, r, a, b, inverse, modulus);
  }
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
  if (length >= cutoff::reciprocal_length) {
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
  with_scalar_sum(std::min(length, b.size()), modulus, [&](auto zero) {
    divide_short<decltype(zero)>(q, r, a, b, lead_inverse, modulus);
  });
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
