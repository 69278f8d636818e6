// Modular composition and its transpose. The conventions are those of poly_modulus.h.
#pragma once

#include "quotient/fixed_factors.h"
#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// The most coefficients that g(h) modulo f can have.
constexpr size_t compose_mod_length(size_t g_length, size_t h_length, size_t n) {
  return g_length == 0 ? 0 : power_length(std::max<size_t>(h_length, 1), g_length - 1, n);
}

/// Powers of h modulo f, for many compositions with h. Immutable, and movable. Its functions take
/// the PolyModulus that it was made with, or one of the same f and word modulus.
class PolyArgument {
 public:
  /// Tabulates h^0, ..., h^(count - 1), for count >= 1; a count above n is taken as n.
  PolyArgument(View h, size_t count, const PolyModulus& f);

  /// The tables that are fastest for `uses` compositions of polynomials of `length` coefficients.
  /// storage.h explains `frame`.
  static PolyArgument for_uses(View h, size_t length, size_t uses, const PolyModulus& f,
                               Scratch* frame = nullptr);

  /// The count that is fastest for `uses` compositions of polynomials of that length.
  static size_t best_count(size_t length, size_t uses, const PolyModulus& f);

  [[nodiscard]] size_t count() const { return powers_.rows - 1; }

  /// h^i modulo f, for i <= count(). It has n words, or as many as the longest power can have.
  [[nodiscard]] View power(size_t i) const { return powers_.row(i); }

  /// h modulo f, without leading zeros.
  [[nodiscard]] View value() const { return value_; }

  /// out = g(h) modulo f, for g of any degree.
  void compose(Span out, View g, const PolyModulus& f) const;

  /// out[i] = dot(form, h^i mod f), for `out` of any size. Throws if `form` has more than n words
  /// before its leading zeros.
  void project_powers(Span out, View form, const PolyModulus& f) const;

 private:
  struct Shape {
    size_t baby_steps;   // count()
    size_t giant_steps;  // that share one reduction modulo f
  };
  static Shape shape_for(size_t count, size_t length, size_t uses, const PolyModulus& f);
  PolyArgument(View h, Shape shape, const PolyModulus& f, Scratch* frame);
  void compose_by_blocks(Span out, View g, const PolyModulus& f) const;
  void horner(MatrixSpan blocks, const PolyModulus& f) const;
  friend void compose_mod(Span out, View g, View h, const PolyModulus& f);
  friend void project_powers(Span out, View form, View h, const PolyModulus& f);

  Storage storage_;
  MatrixView powers_;
  View value_;
  PolyMultiplier giant_;  // h^count()
  FixedFactors giants_;   // its powers from the first on, or none
};

/// The same, for one use.
void compose_mod(Span out, View g, View h, const PolyModulus& f);
void project_powers(Span out, View form, View h, const PolyModulus& f);

}  // namespace kronpoly::core
