#include "poly/division.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "poly/divisor.h"
#include "poly/long_sum.h"

namespace kronpoly::core {
namespace {

/// A quotient goes one coefficient at a time if it is shorter than this, which spares a reciprocal.
constexpr size_t reciprocal_from = 20;

/// A remainder of fewer products than this is not worth the call of a vector product.
constexpr size_t vector_remainder_from = 32;

/// Blocks of a long quotient are at least this long, so that the calls cost less than the work.
constexpr size_t least_block = 32;

void quotient_by_recurrence(Span q, View a, View b, const Modulus& modulus) {
  const size_t degree = b.size() - 1;
  const Word inverse = b.back() == 1 ? 1 : invert(b.back(), modulus, "division");
  for (size_t j = q.size(); j-- > 0;) {
    LongSum known(modulus.negate(a[j + degree]));
    for (size_t i = std::min(degree, q.size() - 1 - j); i > 0; --i)
      known.add(q[j + i], b[degree - i]);
    const Word top = modulus.negate(known.reduce(modulus));
    q[j] = inverse == 1 ? top : modulus.mul(top, inverse);
  }
}

void divide_short(Span q, Span r, View a, View b, const Modulus& modulus) {
  Word unwanted[reciprocal_from];
  if (q.empty()) q = {unwanted, quotient_length(a.size(), b.size())};
  quotient_by_recurrence(q, a, b, modulus);
  if (q.size() * r.size() >= vector_remainder_from) {
    Scratch scratch;
    const Span multiple = scratch.take(r.size());
    mul(multiple, b, q, modulus);
    return sub(r, a, multiple, modulus);
  }
  for (size_t j = 0; j < r.size(); ++j) {
    LongSum multiple;
    for (size_t i = 0; i <= j && i < q.size(); ++i) multiple.add(q[i], b[j - i]);
    r[j] = modulus.sub(a[j], multiple.reduce(modulus));
  }
}

/// In points of transforms, the reciprocal costs about 12 block, and each block 4 block + 2 degree.
size_t best_block(size_t length, size_t degree) {
  const double ratio = static_cast<double>(length) / static_cast<double>(degree);
  const size_t count = std::max<size_t>(static_cast<size_t>(std::sqrt(6 * ratio) + 0.5), 1);
  const size_t block = std::min(ceil_div(length, count), degree);
  return std::min(std::max(block, least_block), length);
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
  if (length < reciprocal_from) return divide_short(q, r, a, b, modulus);
  if (b.size() == 1) return scale(q, a, invert(b[0], modulus, "division"), modulus);
  Scratch scratch;
  Storage storage(&scratch);
  const size_t block = best_block(length, b.size() - 1);
  const Divisor divisor(b, block, block < length, modulus, storage);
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
