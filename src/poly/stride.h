// Polynomials in x^k. Most functions of g(x^k) are those of g, at 1/k of the length.
#pragma once

#include "arith/scratch.h"
#include "poly/polynomial.h"

namespace kronpoly::core {

/// The greatest k for which f is a polynomial in x^k, or 0 for a constant. A dense f is known after
/// a few words.
size_t stride_of(View f);

/// Every `stride`-th coefficient of f, from the first on: the g with f = g(x^stride).
Poly deflated(View f, size_t stride);

/// The same with any leading zeros: f itself for the stride 1, and else an array from `scratch`.
View deflated(View f, size_t stride, Scratch& scratch);

/// out = g(x^stride), cut short or padded with zeros.
void inflate(Span out, View g, size_t stride);
Poly inflated(View g, size_t stride);

/// x^shift * terms(x^stride), with the zeros left for whoever stores it to write.
struct StridedPoly {
  Poly terms;
  size_t stride = 1;
  size_t shift = 0;

  [[nodiscard]] size_t size() const {
    return terms.empty() ? 0 : shift + (terms.size() - 1) * stride + 1;
  }

  /// `out` has `size()` words.
  void write(Span out) const {
    fill_zero(out.first(shift));
    inflate(out.from(shift), terms, stride);
  }

  [[nodiscard]] Poly expanded() && {
    if (stride == 1 && shift == 0) return std::move(terms);
    Poly f(size());
    write(f);
    return f;
  }
};

}  // namespace kronpoly::core
