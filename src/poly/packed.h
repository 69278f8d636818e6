// The way from a word for each coefficient to the algorithms of src/binary and back. Each function
// has the contract of its namesake without `packed_`, modulo 2.
#pragma once

#include "binary/divisor.h"
#include "linear/workspace.h"
#include "mul/method.h"
#include "poly/gcd.h"

namespace kronpoly::core {

/// Whether the algorithms go by packed bits. A method that the program has asked for is obeyed.
inline bool works_on_bits(const Modulus& modulus) {
  return modulus.value() == 2 && multiplies_packed_bits(requested_method.get(), modulus);
}

/// f, packed into at least `size` words from the workspace.
inline Span packed(View f, Workspace& workspace, size_t size = 0) {
  const Span bits = workspace.take(std::max(binary::words_for(f.size()), size));
  binary::pack(bits, f);
  return bits;
}

/// The outputs may overlap the operands.
void packed_div_rem(Span q, Span r, View a, View b);
void packed_div_rem(Span q, Span r, View a, const binary::Divisor& divisor);

void packed_invert_series(Span out, View f);

/// An empty `s` is not computed either.
BezoutLengths packed_xgcd(Span d, Span s, Span t, View a, View b);

/// It stops once v.size() <= goal.
PolyMatrix packed_half_gcd(Poly& u, Poly& v, size_t goal);

}  // namespace kronpoly::core
