// Power series. polynomial.h has the conventions; `mul` is the truncated product.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// out = 1 / f modulo x^out.size(). Unless `out` is empty, f[0] must be a unit. An f in
/// x^k costs as much as one of 1/k of the length.
void invert_series(Span out, View f, const Modulus& modulus);

/// 1 / f[0], or the error of `invert_series`.
inline Word inverse_of_first(View f, const Modulus& modulus) {
  const Word first = f.empty() ? 0 : f[0];
  return first == 1 ? 1 : invert(first, modulus, "series inverse");
}

/// `invert_series` for a nonempty `out`, given 1 / f[0].
void invert_series(Span out, View f, Word first_inverse, const Modulus& modulus);

/// out = a / f modulo x^out.size(), in quadratic time, given 1 / f[0]. `out` may start where `a`
/// does.
void divide_short_series(Span out, View a, View f, Word first_inverse, const Modulus& modulus);

}  // namespace kronpoly::core
