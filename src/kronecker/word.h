// Section 3 of Harvey, "Faster polynomial multiplication via multipoint Kronecker substitution",
// over Z/nZ: evaluate at X = 2^spacing, at -X and at their reciprocals; multiply the integers; read
// the coefficients off the products.
#pragma once

#include "arith/scratch.h"
#include "kronecker/word_kernels.h"

namespace kronpoly::core {

using arrays::Method;

class Substitution {
 public:
  /// A polynomial at X, -X, 1/X and -1/X, or at those of them that the variant uses. The values at
  /// the reciprocals are those of the reversed polynomial.
  struct Values {
    const Word* magnitudes;
    size_t size;       ///< of each magnitude
    bool negative[2];  ///< [reversed], at -X
    size_t length;

    [[nodiscard]] View at(size_t point) const { return {magnitudes + point * size, size}; }
  };

  /// `variant` is one of the four. It serves products whose shorter operand has at most `terms`.
  Substitution(Method variant, size_t terms, const Modulus& modulus);

  /// `storage` has `storage_size(f.size())` words, and `f` is not empty.
  [[nodiscard]] size_t storage_size(size_t length) const;
  [[nodiscard]] Values evaluate(Word* storage, View f) const;

  /// h = the coefficients of the product from x^first on; it may not pass the product's end.
  void multiply(Span h, const Values& f, const Values& g, size_t first) const;

  /// The number of bits between neighbouring coefficients of an operand.
  [[nodiscard]] unsigned spacing() const { return points_.spacing; }

 private:
  [[nodiscard]] size_t words_for(size_t bits) const;
  [[nodiscard]] size_t value_size(size_t length) const;
  bool try_multiply(Span h, const Values& f, const Values& g, size_t first, bool whole) const;

  Modulus modulus_;
  Points points_;
  const SlotKernels* kernels_;
};

/// `mul_slice` by one variant, for operands that are not empty and a slice inside the product.
void mul_by_substitution(Method variant, Span h, View f, View g, size_t first,
                         const Modulus& modulus);

}  // namespace kronpoly::core
