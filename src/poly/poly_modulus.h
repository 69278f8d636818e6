// Arithmetic modulo a polynomial f of degree n >= 1. polynomial.h has the conventions, but here
// every Span output has n words and may overlap the inputs, and operands of any degree are reduced.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// A copy of f with the work done that all divisions by f share. Immutable, so threads may use one
/// object together. It can be moved but not copied.
class PolyModulus {
 public:
  /// Throws unless f has a positive degree and a unit for its leading coefficient.
  PolyModulus(View f, const Modulus& modulus);

  [[nodiscard]] View polynomial() const;
  [[nodiscard]] size_t degree() const;
  [[nodiscard]] const Modulus& modulus() const;

  /// As `core::div_rem` by f.
  void div_rem(Span q, Span r, View a) const;

  void reduce(Span out, View a) const;

  /// Identical operands are squared.
  void mul(Span out, View a, View b) const;
};

/// b modulo f, with the work done that all products by b share. Immutable, and movable. Its
/// functions take the PolyModulus that it was made with, or one of the same f and word modulus.
class PolyMultiplier {
 public:
  PolyMultiplier(View b, const PolyModulus& f);

  /// b modulo f, without leading zeros.
  [[nodiscard]] View value() const;

  void mul(Span out, View a, const PolyModulus& f) const;

  /// The transpose of `mul`: out[i] = dot(form, x^i * b mod f). Throws if `form` has more than n
  /// words before its leading zeros.
  void mul_transposed(Span out, View form, const PolyModulus& f) const;
};

// With no preparation. Each throws unless f, which has no leading zeros, has a positive degree.

void mul_mod(Span out, View a, View b, View f, const Modulus& modulus);
void mul_by_x_mod(Span out, View a, View f, const Modulus& modulus);

/// Whether a is a unit modulo f. If so, `out` is its inverse; if not, `out` is left alone.
bool try_invert_mod(Span out, View a, View f, const Modulus& modulus);

/// Throws std::domain_error if a is not a unit modulo f.
void invert_mod(Span out, View a, View f, const Modulus& modulus);

}  // namespace kronpoly::core
