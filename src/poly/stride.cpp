#include "poly/stride.h"

#include <numeric>

namespace kronpoly::core {

size_t stride_of(View f) {
  size_t stride = 0;
  // `base` is a multiple of the stride, and so is the exponent of every term up to it.
  for (size_t base = 0; base + 1 < f.size() && stride != 1;) {
    const View gap = f.slice(base + 1, stride == 0 ? f.size() : stride - 1);
    const size_t zeros = low_zeros(gap);
    if (zeros < gap.size()) stride = std::gcd(stride, zeros + 1);
    base += zeros + 1;
  }
  return stride;
}

View deflated(View f, size_t stride, Scratch& scratch) {
  if (stride == 1) return f;
  const Span g = scratch.take(ceil_div(f.size(), stride));
  for (size_t i = 0; i < g.size(); ++i) g[i] = f[i * stride];
  return g;
}

Poly deflated(View f, size_t stride) {
  Scratch scratch;
  return to_poly(deflated(f, stride, scratch));
}

void inflate(Span out, View g, size_t stride) {
  if (stride == 1) return copy_padded(out, g);
  fill_zero(out);
  g = g.first(ceil_div(out.size(), stride));
  for (size_t i = 0; i < g.size(); ++i) out[i * stride] = g[i];
}

Poly inflated(View g, size_t stride) {
  g = normalised(g);
  Poly f(g.empty() ? 0 : (g.size() - 1) * stride + 1);
  for (size_t i = 0; i < g.size(); ++i) f[i * stride] = g[i];
  return f;
}

}  // namespace kronpoly::core
