// Z/pZ[t] modulo a polynomial m, as a ring of coefficients. m need not be monic or irreducible.
#pragma once

#include "ring/elements.h"

namespace kronpoly::core::ring {

/// What does not depend on the size of p. An element is `degree` residues.
class Extension : public Ring {
 public:
  Extension(std::unique_ptr<Ring> base, View p, View defining);

  [[nodiscard]] const Ring& base() const { return *base_; }
  [[nodiscard]] size_t degree() const { return degree_; }

  void check(const char* operation, View f) const final { base_->check(operation, f); }
  void add(Span out, View a, View b) const final { base_->add(out, a, b); }
  void sub(Span out, View a, View b) const final { base_->sub(out, a, b); }
  void negate(Span out, View a) const final { base_->negate(out, a); }
  void dot(Word* out, Runs runs) const final;

  /// Element i of `out` = row i modulo m. A row has 2 * degree - 1 residues, and may be destroyed.
  /// The last row has a whole stride too.
  virtual void reduce(Span out, MatrixSpan rows) const = 0;

 protected:
  [[nodiscard]] View defining() const { return defining_; }

  /// t^degree modulo m.
  [[nodiscard]] View overflow() const { return overflow_; }

  /// t^degree, ..., t^(2 degree - 2) modulo m, one after another.
  [[nodiscard]] Packed high_powers() const;

  /// Kronecker's substitution X = t^stride on the products of the base. Null if the length that
  /// they take lets no stride wrap as demanded, or if they do not transform and `only_transforms`.
  [[nodiscard]] std::unique_ptr<Products> substitute(const Demand& demand,
                                                     bool only_transforms) const;

 private:
  std::unique_ptr<Ring> base_;
  size_t degree_;
  Packed defining_;
  std::vector<Word> overflow_;
  std::optional<Elements> elements_;  // unless the degree is too high for the definition
};

std::unique_ptr<Ring> word_extension(std::unique_ptr<Ring> base, const Modulus& p, View defining);
std::unique_ptr<Ring> large_extension(std::unique_ptr<Ring> base, View p, View defining);

}  // namespace kronpoly::core::ring
