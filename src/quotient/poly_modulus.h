// Arithmetic modulo a polynomial f of degree n >= 1. polynomial.h has the conventions, but here
// every Span output has n words and may overlap the inputs, and operands of any degree are reduced.
//
// An output may also be shorter, down to what the function `..._length` for its operation gives for
// the sizes of the operands. Short operands then cost nothing that grows with n.
#pragma once

#include "poly/divisor.h"
#include "poly/packed.h"
#include "poly/polynomial.h"
#include "quotient/short_ring.h"

namespace kronpoly::core {

/// The most coefficients that a product modulo f can have.
constexpr size_t mul_mod_length(size_t a_length, size_t b_length, size_t n) {
  return std::min(product_length(a_length, b_length), n);
}

/// A copy of f with the work done that all divisions by f share. Immutable, so threads may use one
/// object together. It can be moved but not copied.
class PolyModulus {
 public:
  /// Throws unless f has a positive degree and a unit for its leading coefficient. storage.h
  /// explains `frame`.
  PolyModulus(View f, const Modulus& modulus, Scratch* frame = nullptr);

  [[nodiscard]] View polynomial() const { return divisor_.operand().polynomial(); }
  [[nodiscard]] size_t degree() const { return polynomial().size() - 1; }
  [[nodiscard]] const Modulus& modulus() const { return divisor_.modulus(); }
  [[nodiscard]] const Divisor& divisor() const { return divisor_; }

  /// f on packed bits, if that is how it is best worked with; otherwise null.
  [[nodiscard]] const binary::Divisor* bits() const {
    return bits_ && works_on_bits(modulus()) ? &*bits_ : nullptr;
  }

  /// As `core::div_rem` by f.
  void div_rem(Span q, Span r, View a) const;

  /// `remainder_length` gives the least size of `out`.
  void reduce(Span out, View a) const;

  /// `a` modulo f without leading zeros: a part of `a` itself, or else an array from `scratch`.
  View reduced(View a, Scratch& scratch) const;

  /// Identical operands are squared.
  void mul(Span out, View a, View b) const {
    if (short_ring_.serves(a, b) && out.size() == degree()) {
      return short_ring_.mul(out, a, b, modulus());
    }
    mul_by_reciprocal(out, a, b);
  }

  /// Whether products go by a table, which no work on one operand can speed up.
  [[nodiscard]] bool is_short() const {
    return short_ring_.serves(polynomial().from(1), polynomial().from(1));
  }

 private:
  void mul_by_reciprocal(Span out, View a, View b) const;

  Storage storage_;
  Divisor divisor_;
  ShortRing short_ring_;
  std::optional<binary::Divisor> bits_;
};

/// b modulo f, with the work done that all products by b share. Immutable, and movable. Its
/// functions take the PolyModulus that it was made with, or one of the same f and word modulus.
class PolyMultiplier {
 public:
  PolyMultiplier(View b, const PolyModulus& f, Scratch* frame = nullptr);

  /// Whether b is reduced already, and `f.mul` takes products by it as fast as this class would.
  static bool is_needless(View b, const PolyModulus& f);

  /// b modulo f, without leading zeros.
  [[nodiscard]] View value() const { return b_.polynomial(); }

  void mul(Span out, View a, const PolyModulus& f) const;

  /// The transpose of `mul`: out[i] = dot(form, x^i * b mod f). Throws if `form` has more than n
  /// words before its leading zeros.
  void mul_transposed(Span out, View form, const PolyModulus& f) const;

 private:
  void mul_by_ratio(Span out, View a, const PolyModulus& f) const;

  Storage storage_;
  FixedOperand b_;      // if f is sparse, any transform is for whole products
  FixedOperand f_;      // transformed alike, if b_ is and f is not sparse
  FixedOperand ratio_;  // -floor(b x^(n - 1) / f), unless b is very short
};

/// `PolyMultiplier::mul_transposed`, for a b that has not been prepared. Nothing may overlap.
void mul_transposed(Span out, View form, View b, const PolyModulus& f);

/// f without leading zeros. Throws, naming `operation`, unless it has a positive degree.
View checked_modulus(const char* operation, View f);

/// A linear form without leading zeros. Throws, naming `operation`, if it is longer than n.
View checked_form(const char* operation, View form, const PolyModulus& f);

// With no preparation. Each throws unless f, which has no leading zeros, has a positive degree.

void mul_mod(Span out, View a, View b, View f, const Modulus& modulus);
void mul_by_x_mod(Span out, View a, View f, const Modulus& modulus);

/// Whether a is a unit modulo f. If so, `out` is its inverse; if not, `out` is left alone.
bool try_invert_mod(Span out, View a, View f, const Modulus& modulus);

/// Throws std::domain_error if a is not a unit modulo f.
void invert_mod(Span out, View a, View f, const Modulus& modulus);

}  // namespace kronpoly::core
