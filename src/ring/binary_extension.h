// GF(2^k), or any other quotient of GF(2)[t], as a ring of coefficients.
#pragma once

#include "binary/extension.h"
#include "ring/ring.h"

namespace kronpoly::core::ring {

/// An element is its k bits, packed. Squares take linear time.
class BinaryExtension final : public Ring {
 public:
  /// `defining` is packed too. Throws std::invalid_argument unless it has a positive degree.
  explicit BinaryExtension(View defining) : BinaryExtension(binary::Extension(defining)) {}

  [[nodiscard]] const binary::Extension& bits() const { return bits_; }

  void check(const char* operation, View f) const override;
  void add(Span out, View a, View b) const override;
  void sub(Span out, View a, View b) const override { add(out, a, b); }
  void negate(Span out, View a) const override;
  void invert(Span out, View element) const override;
  void dot(Word* out, Runs runs) const override;
  void mul(Span h, View f, View g) const override { bits_.mul(h, f, g); }
  [[nodiscard]] std::unique_ptr<Products> products(const Demand& demand) const override;
  void combine(Span out, View factors, Terms terms) const override;
  bool try_evaluate(Span values, View f, View points) const override;

 private:
  explicit BinaryExtension(binary::Extension bits) : Ring(bits.size()), bits_(std::move(bits)) {}

  binary::Extension bits_;
};

}  // namespace kronpoly::core::ring
