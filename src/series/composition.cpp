#include <cmath>

#include "arith/vector.h"
#include "mul/product.h"
#include "poly/evaluation.h"
#include "poly/fixed_operand.h"
#include "series/graeffe.h"
#include "series/series.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

/// The length of g(h) modulo x^length, for operands that are not empty.
size_t composed_length(size_t g_length, size_t h_length, size_t length) {
  return low_word(std::min<Wide>(length, Wide{g_length - 1} * (h_length - 1) + 1));
}

/// For any h: joins neighbouring pieces of g as low(h) + h^k high(h), with k doubling.
void compose_by_halves(Span out, View g, View h, const Modulus& modulus) {
  Poly pieces(g.begin(), g.end());
  Poly joined;
  Poly power = to_poly(h.first(out.size()));
  size_t size = 1;
  for (size_t k = 1; pieces.size() > size; k *= 2) {
    if (k > 1) {
      Poly square(std::min(out.size(), product_length(power.size(), power.size())));
      mul(square, power, power, modulus);
      power = to_poly(square);
    }
    const size_t next_size = composed_length(2 * k, h.size(), out.size());
    const size_t pairs = ceil_div(pieces.size(), 2 * size);
    joined.resize(pairs * next_size);
    for (size_t i = 0; i < pairs; ++i) {
      const Span target = Span(joined).slice(i * next_size, next_size);
      const View pair = View(pieces).slice(2 * i * size, 2 * size);
      mul(target, normalised(pair.from(size)), power, modulus);
      add(target.first(size), target, pair, modulus);
    }
    pieces.swap(joined);
    size = next_size;
  }
  copy_padded(out, pieces);
}

/// Brent and Kung's baby steps and giant steps, for h[0] = 0 and g.size() <= out.size(). A giant
/// step is multiplied by a high power of x later, so it needs fewer terms.
void compose_by_steps(Span out, View g, View h, const Modulus& modulus) {
  const size_t length = out.size();
  const size_t steps = 1 + static_cast<size_t>(std::sqrt(static_cast<double>(g.size()) / 2));
  const size_t count = ceil_div(g.size(), steps);
  Scratch scratch;
  Storage storage(&scratch);
  FixedOperand base(h.from(1));
  if (steps > 3 && shared_transforms_pay(h.size(), modulus)) {
    base.transform(Convolution(length + h.size(), h.size(), modulus, shared_count(1)), modulus,
                   storage);
  }
  const MatrixSpan powers = storage.take_matrix(steps + 1, length);
  const auto shifted_power = [&](size_t i) { return normalised(powers.row(i).from(i)); };
  fill_zero(powers.row(0));
  powers.row(0)[0] = 1;
  for (size_t i = 1; i <= steps; ++i) {
    fill_zero(powers.row(i).first(i));
    const Span target = powers.row(i).from(i);
    if (i % 2 == 0) {
      mul(target, shifted_power(i / 2), shifted_power(i / 2), modulus);
    } else {
      base.mul(target, shifted_power(i - 1), 0, modulus);
    }
  }
  const Span padded = scratch.take(count * steps);
  copy_padded(padded, g);
  const MatrixSpan sums = storage.take_matrix(count, length);
  mul_matrices(sums, {padded.data(), count, steps, steps}, powers.row_range(0, steps), modulus);
  for (size_t i = count; i-- > 1;) {
    const Span product = out.first(length - i * steps);
    const Span target = sums.row(i - 1).slice(steps, product.size());
    mul(product, normalised(sums.row(i).first(product.size())), shifted_power(steps), modulus);
    add(target, target, product, modulus);
  }
  copy_padded(out, sums.row(0));
}

/// k! out[k] is the sum of (k + j)! a[k + j] c^j / j!, which is one product.
bool try_shift_by_factorials(Span out, View a, Word c, const Modulus& modulus) {
  Scratch scratch;
  const Span weighted = scratch.take(a.size());
  const Span inverses = scratch.take(a.size());
  if (!fill_factorials(weighted, inverses, modulus)) return false;
  multiply_terms(weighted, weighted, a, modulus);
  const Span exponential = scratch.take(a.size());
  fill_geometric(out, c, modulus);
  multiply_terms(out, out, inverses, modulus);
  copy_reversed(exponential, out);
  mul_slice(out, weighted, exponential, a.size() - 1, modulus);
  multiply_terms(out, out, inverses, modulus);
  return true;
}

void shift_by_horner(Span a, Word c, const Modulus modulus) {
  for (size_t first = a.size() - 1; first-- > 0;) {
    for (size_t i = first; i + 1 < a.size(); ++i)
      a[i] = modulus.add(a[i], modulus.mul(a[i + 1], c));
  }
}

/// For h[0] = 0, and an h that is not zero.
Poly compose_without_constant(View g, View h, size_t length, const Modulus& modulus) {
  const size_t zeros = low_zeros(h);
  g = normalised(g.first(ceil_div(length, zeros)));
  if (g.size() <= 1) return to_poly(g);
  Poly result(composed_length(g.size(), h.size(), length));
  if (zeros + 1 == h.size()) {
    Poly terms(g.size());
    fill_geometric(terms, h.back(), modulus);
    multiply_terms(terms, terms, g, modulus);
    for (size_t i = 0; i < terms.size(); ++i) result[i * zeros] = terms[i];
  } else if (h.size() <= cutoff::halved_composition_reach ||
             result.size() == composed_length(g.size(), h.size(), length + 1)) {
    compose_by_halves(result, g, h, modulus);
  } else if (g.size() <= cutoff::stepped_composition_length) {
    compose_by_steps(result, g, h, modulus);
  } else {
    compose_by_graeffe(result, g, h, modulus);
  }
  normalise(result);
  return result;
}

}  // namespace

Poly taylor_shift(View a, Word c, const Modulus& modulus) {
  a = normalised(a);
  Poly result = to_poly(a);
  if (c == 0 || a.empty()) return result;
  if (a.size() <= cutoff::horner_shift_length) {
    shift_by_horner(result, c, modulus);
  } else if (!try_shift_by_factorials(result, a, c, modulus)) {
    compose_by_halves(result, a, Poly{c, 1}, modulus);
  }
  return result;
}

StridedPoly compose_series(View g, View h, size_t length, const Modulus& modulus) {
  if (length == 0) return {};
  h = normalised(h.first(length));
  if (h.empty()) return {to_poly(g.first(1))};
  if (h.size() == 1) return {to_poly(Poly{evaluate(g, h[0], modulus)})};
  Scratch scratch;
  const size_t stride = working_stride(h, length);
  h = deflated(h, stride, scratch);
  length = ceil_div(length, stride);
  // For g = G(x^k), a power of h leaves a shorter outer polynomial. A short h has a better way.
  g = normalised(g);
  if (const size_t k = h.size() > cutoff::halved_composition_reach ? stride_of(g) : 1; k > 1) {
    const Poly inner = power_series(h, k, false, length, modulus).expanded();
    StridedPoly result = compose_series(deflated(g, k, scratch), inner, length, modulus);
    result.stride *= stride;
    return result;
  }
  if (h[0] == 0) return {compose_without_constant(g, h, length, modulus), stride};
  Poly rest = to_poly(h);
  rest[0] = 0;
  return {compose_without_constant(taylor_shift(g, h[0], modulus), rest, length, modulus), stride};
}

}  // namespace kronpoly::core
