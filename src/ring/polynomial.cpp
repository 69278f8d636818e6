#include "ring/polynomial.h"

#include <stdexcept>

#include "arith/errors.h"

namespace kronpoly::core::ring {

Packed monomial(const Ring& ring, size_t exponent) {
  Packed f((exponent + 1) * ring.width());
  f[exponent * ring.width()] = 1;
  return f;
}

Packed product(const Ring& ring, View f, View g, size_t limit) {
  f = ring.trimmed(f);
  g = ring.trimmed(g);
  Packed h(std::min(limit, product_length(ring.length(f), ring.length(g))) * ring.width());
  if (!h.empty()) ring.mul(h, f, g);
  trim(ring, h);
  return h;
}

void subtract_product(const Ring& ring, Packed& x, View f, View g) {
  const Packed multiple = product(ring, f, g);
  x.resize(std::max(x.size(), multiple.size()));
  ring.sub(Span(x).first(multiple.size()), x, multiple);
  trim(ring, x);
}

void mul_each(const Ring& ring, Span out, View a, View b) {
  for (size_t at = 0; at < out.size(); at += ring.width()) {
    ring.mul_elements(&out[at], &a[at], &b[at]);
  }
}

// Montgomery's trick: the inverse of a product of several, times all but the last, inverts that.
void invert_each(const Ring& ring, Span elements) {
  const size_t width = ring.width();
  Scratch scratch;
  const Span running = scratch.take_copy(elements);
  mul_each(ring, running.from(width), running, elements.from(width));
  const Span inverse = elements.first(width);
  ring.invert(inverse, ring.leading(running));
  for (size_t at = elements.size() - width; at != 0; at -= width) {
    ring.mul_elements(&running[at], inverse.data(), &running[at - width]);
    ring.mul_elements(inverse.data(), inverse.data(), &elements[at]);
  }
  copy_padded(elements.from(width), running.from(width));
}

void count_up(const Ring& ring, Span out) {
  if (out.empty()) return;
  const Span one = out.first(ring.width());
  fill_zero(one);
  one[0] = 1;
  for (size_t at = one.size(); at < out.size(); at += one.size()) {
    ring.add(out.slice(at, one.size()), out.from(at - one.size()), one);
  }
}

Packed derivative(const Ring& ring, View f) {
  f = f.from(ring.width());
  Packed result(f.size());
  count_up(ring, result);
  mul_each(ring, result, result, f);
  trim(ring, result);
  return result;
}

void reverse(const Ring& ring, Span out, View f, size_t top) {
  const size_t width = ring.width();
  for (size_t i = 0; i * width < out.size(); ++i) {
    Word* to = &out[i * width];
    if (i > top || (top - i) * width >= f.size()) {
      std::fill_n(to, width, 0);
    } else {
      std::copy_n(&f[(top - i) * width], width, to);
    }
  }
}

View wrapped(const Ring& ring, View f, size_t period, Storage& storage) {
  if (ring.length(f) <= period) return f;
  const Span out = storage.take(period * ring.width());
  copy_padded(out, f);
  for (size_t turn = 1; turn * out.size() < f.size(); ++turn) {
    const View part = f.slice(turn * out.size(), out.size());
    if (turn % 2 == 0) {
      ring.add(out.first(part.size()), out, part);
    } else {
      ring.sub(out.first(part.size()), out, part);
    }
  }
  return out;
}

// Newton's step: if f g = 1 + X^known e, then g - X^known g e is right to twice as many places.
void invert_series(const Ring& ring, Span out, View f) {
  const size_t width = ring.width();
  const size_t length = ring.length(out);
  if (f.empty()) fail<std::domain_error>("InvTrunc", "the series is zero");
  if (length == 1) {
    if (is_one(f.first(width))) return copy_padded(out, f);
    return ring.invert(out, f.first(width));
  }
  const size_t known = ceil_div(length, 2);
  const Span low = out.first(known * width);
  const Span high = out.from(known * width);
  invert_series(ring, low, f);

  const auto products = ring.products({length, known, Demand::Excess::spoils});
  Scratch scratch;
  Storage storage(&scratch);
  const View inverse = products->prepare(low, storage);
  const Span error = storage.take(high.size());
  products->sum(error, known, {{products->prepare(f.first(out.size()), storage), inverse}});
  ring.negate(error, error);
  products->sum(high, 0, {{products->prepare(error, storage), inverse}});
}

}  // namespace kronpoly::core::ring
