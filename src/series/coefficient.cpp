// One coefficient of p / q (Bostan and Mori, "A simple and fast algorithm for computing the N-th
// term of a linearly recurrent sequence"). The denominator of p(x) q(-x) / q(x) q(-x) is even, so
// only the terms of the numerator that have the parity of the index matter, and the index halves.
#include "arith/vector.h"
#include "mul/product.h"
#include "series/blocks.h"
#include "series/series.h"
#include "series/terms.h"

namespace kronpoly::core {
namespace {

/// The operands of a step, as series in x^2: the new p is p_like * q_even + p_unlike * q_minus_odd,
/// and the new q is q_even^2 + q_shifted_odd * q_minus_odd.
struct Halves {
  View p_like;    ///< the terms of p with the parity of the index
  View p_unlike;  ///< the others, times x^2 if they are the odd ones
  View q_even;
  View q_minus_odd;
  View q_shifted_odd;
};

/// The terms of f with this parity, after `shift` zeros.
Span half_of(View f, size_t parity, size_t shift, Scratch& scratch) {
  const Span half = scratch.take(f.size() / 2 + 2);
  half[0] = 0;
  return half.first(shift + take_alternate(half.from(shift), f, parity).size());
}

Halves split(View p, View q, size_t parity, Scratch& scratch, const Modulus& modulus) {
  const Span minus_odd = half_of(q, 1, 0, scratch);
  negate(minus_odd, minus_odd, modulus);
  return {half_of(p, parity, 0, scratch), half_of(p, 1 - parity, 1 - parity, scratch),
          half_of(q, 0, 0, scratch), minus_odd, half_of(q, 1, 1, scratch)};
}

void step_by_products(Span p, Span q, const Halves& halves, const Modulus& modulus) {
  Scratch scratch;
  const Span second = scratch.take(std::max(p.size(), q.size()));
  mul(p, halves.p_like, halves.q_even, modulus);
  mul(second.first(p.size()), halves.p_unlike, halves.q_minus_odd, modulus);
  add(p, p, second, modulus);
  mul(q, halves.q_even, halves.q_even, modulus);
  mul(second.first(q.size() - 1), halves.q_minus_odd, halves.q_minus_odd, modulus);
  sub(q.from(1), q.from(1), second, modulus);
}

/// For a numerator no longer than the denominator, so that nothing wraps around.
void step_by_transforms(Span p, Span q, const Halves& halves, const Convolution& convolution) {
  Scratch scratch;
  const auto spectrum_of = [&](View f) {
    const Span spectrum = scratch.take(convolution.spectrum_size());
    convolution.forward(spectrum, f);
    return spectrum;
  };
  const View even = spectrum_of(halves.q_even);
  const View minus_odd = spectrum_of(halves.q_minus_odd);
  const auto finish = [&](Span out, View by_even, View by_odd) {
    const Span total = spectrum_of(by_odd);
    convolution.multiply(total, total, minus_odd);
    convolution.add_product(total, by_even, even);
    convolution.backward(out, total, 0);
  };
  finish(p, spectrum_of(halves.p_like), halves.p_unlike);
  finish(q, even, halves.q_shifted_odd);
}

}  // namespace

Word series_coefficient(View a, View b, Word index, const Modulus& modulus) {
  const Word first_inverse =
      invert_term(coefficient(b, 0), "the constant term", "series coefficient", modulus);
  const size_t needed = std::min<Word>(index, arrays::max_length) + 1;
  a = normalised(a.first(needed));
  b = normalised(b.first(needed));
  if (a.empty() || b.size() == 1) return modulus.mul(coefficient(a, index), first_inverse);
  if (const size_t stride = stride_of(b); stride > 1) {
    return series_coefficient(deflated(a.from(index % stride), stride), deflated(b, stride),
                              index / stride, modulus);
  }

  // The numerator's length moves halfway to the denominator's at each step.
  Scratch scratch;
  const Span room = scratch.take(std::max(a.size(), b.size()));
  const Span q = scratch.take(b.size());
  Span p = room.first(a.size());
  scale(p, a, first_inverse, modulus);
  scale(q, b, first_inverse, modulus);
  std::optional<Convolution> convolution;
  if (shared_transforms_pay(q.size() / 2, modulus)) {
    convolution.emplace(q.size(), q.size() + 1, modulus, shared_count(2, q.size() / 2 + 1));
  }
  for (; index >= 2 * q.size(); index /= 2) {
    Scratch inner;
    const Halves halves = split(p, q, index % 2, inner, modulus);
    const bool proper = p.size() <= q.size();
    p = room.first((p.size() + q.size() - index % 2) / 2);
    if (convolution && proper) {
      step_by_transforms(p, q, halves, *convolution);
    } else {
      step_by_products(p, q, halves, modulus);
    }
  }
  const Span terms = scratch.take(index + 1);
  divide_series(terms, p, q, 1, modulus);
  return terms.back();
}

}  // namespace kronpoly::core
