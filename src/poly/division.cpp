#include "poly/division.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/scalar_sums.h"
#include "mul/product.h"
#include "poly/divisor.h"
#include "poly/series.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// Scaling b first leaves one reduction in the chain from each coefficient to the next.
template <class Sum>
void quotient_by_recurrence(Span q, View a, View b, Word inverse, const Modulus& modulus) {
  const size_t degree = b.size() - 1;
  const size_t reach = std::min(degree, q.size() - 1);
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
  Scratch scratch;
  const Span multiple = scratch.take(r.size());
  mul(multiple, b, q, modulus);
  sub(r, a, multiple, modulus);
}

/// The quotient, reversed, is that of the reversed operands as series.
void divide_as_series(Span q, Span r, View a, View b, const Modulus& modulus) {
  const size_t length = quotient_length(a.size(), b.size());
  Scratch scratch;
  const Span series = scratch.take(length);
  const Span divisor = scratch.take(std::min(length, b.size()));
  if (q.empty()) q = scratch.take(length);
  copy_reversed(series, a.from(a.size() - length));
  copy_reversed(divisor, b.from(b.size() - divisor.size()));
  divide_short_series(series, series, divisor, invert(b.back(), modulus, "division"), modulus);
  copy_reversed(q, series);
  subtract_product(r, a, b, q, modulus);
}

template <class Sum>
void divide_short(Span q, Span r, View a, View b, const Modulus modulus) {
  const Word inverse = b.back() == 1 ? 1 : invert(b.back(), modulus, "division");
  quotient_by_recurrence<Sum>(q, a, b, inverse, modulus);
  if (q.size() * r.size() >= cutoff::vector_product_terms) {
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

}  // namespace

void div_rem(Span q, Span r, View a, View b, const Modulus& modulus) {
  if (b.empty()) fail<std::domain_error>("division", "division by zero");
  const size_t length = quotient_length(a.size(), b.size());
  if (length == 0) {
    if (r.data() != a.data()) copy_padded(r.first(a.size()), a);
    return fill_zero(r.from(a.size()));
  }
  if (r.empty()) {  // the quotient depends only on as many top coefficients as it has
    const size_t ignored = excess(b.size(), length);
    a = a.from(ignored);
    b = b.from(ignored);
  }
  if (length < cutoff::reciprocal_length) {
    Word unwanted[cutoff::reciprocal_length];
    return with_scalar_sum(std::min(length, b.size()), modulus, [&](auto zero) {
      divide_short<decltype(zero)>(q.empty() ? Span(unwanted, length) : q, r, a, b, modulus);
    });
  }
  if (b.size() == 1) return scale(q, a, invert(b[0], modulus, "division"), modulus);
  if (length <= cutoffs(modulus).quotient_length) return divide_as_series(q, r, a, b, modulus);
  Scratch scratch;
  Storage storage(&scratch);
  const size_t block = best_block(trimmed_to_transform(length, modulus), b.size() - 1);
  const Divisor divisor(b, block, 2 * length > 3 * block, modulus, storage);
  divisor.div_rem(q, r, scratch.take_copy(a));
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
  Poly r(excess(b.size(), 1));
  div_rem({}, r, normalised(a), b, modulus);
  normalise(r);
  return r;
}

}  // namespace kronpoly::core
