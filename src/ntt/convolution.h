// Products modulo x^N + 1 and a word modulus, in steps, so that transforms can be shared.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"

namespace kronpoly::core {

/// Immutable and cheap to make or copy. It stays on the instruction set that it was made with.
/// A spectrum is `spectrum_size()` words from a Scratch or a Buffer, and belongs to this object.
class Convolution {
 public:
  /// N = length() is the least that is supported and at least `least_length`: 4 to 7 times a power
  /// of two. No coefficient of a result may be a sum of more than `terms` products of residues: for
  /// one product, that is the length of the shorter operand.
  Convolution(size_t least_length, size_t terms, const Modulus& modulus);

  [[nodiscard]] size_t length() const;
  [[nodiscard]] size_t spectrum_size() const;

  /// Needs f.size() <= length().
  void forward(Span spectrum, View f) const;

  /// product = a * b, and sum += a * b. The output may be `a` or `b`. These are spectra of
  /// products, which only `add_product` and `backward` take.
  void multiply(Span product, View a, View b) const;
  void add_product(Span sum, View a, View b) const;

  /// h = the coefficients of the product from x^first on. Needs first + h.size() <= length().
  /// Destroys the spectrum.
  void backward(Span h, Span product, size_t first) const;
};

}  // namespace kronpoly::core
