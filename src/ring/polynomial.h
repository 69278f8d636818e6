// Products and series over a ring of coefficients. Inputs may have leading zeros.
#pragma once

#include "ring/ring.h"

namespace kronpoly::core::ring {

inline void trim(const Ring& ring, Packed& f) { f.resize(ring.trimmed(f).size()); }

inline Packed to_packed(const Ring& ring, View f) {
  f = ring.trimmed(f);
  return {f.begin(), f.end()};
}

/// X^exponent.
Packed monomial(const Ring& ring, size_t exponent);

/// f * g modulo X^limit.
Packed product(const Ring& ring, View f, View g, size_t limit = SIZE_MAX);

/// x -= f * g
void subtract_product(const Ring& ring, Packed& x, View f, View g);

/// out[i] = a[i] * b[i]. Inputs have at least the output's length, and may be the output.
void mul_each(const Ring& ring, Span out, View a, View b);

/// Inverts one or more elements in place, with one call of `Ring::invert`. Throws as that does.
void invert_each(const Ring& ring, Span elements);

/// out = the elements 1, 2, 3, ...
void count_up(const Ring& ring, Span out);

Packed derivative(const Ring& ring, View f);

/// Coefficient i of `out` = coefficient `top` - i of f, or zero if there is none.
void reverse(const Ring& ring, Span out, View f, size_t top);

/// f modulo X^period + 1: f itself if it is short enough, or else an array from `storage`.
View wrapped(const Ring& ring, View f, size_t period, Storage& storage);

/// out = 1 / f modulo X^length(out). Throws as `Ring::invert` does. `out` is not empty.
void invert_series(const Ring& ring, Span out, View f);

inline bool is_one(View element) { return element[0] == 1 && normalised(element).size() == 1; }

}  // namespace kronpoly::core::ring
