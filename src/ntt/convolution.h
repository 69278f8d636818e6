// Products modulo x^N + 1 and a word modulus, in steps, so that transforms can be shared.
#pragma once

#include <memory>

#include "arith/modulus.h"
#include "arith/span.h"
#include "ntt/plan.h"

namespace kronpoly::core {

/// Immutable and cheap to make or copy. It stays on the instruction set that it was made with.
/// A spectrum is `spectrum_size()` words from a Scratch or a Buffer, and belongs to this object
/// and its copies.
class Convolution {
 public:
  /// N = length() is the least that is supported and at least `least_length`: 4 to 7 times a power
  /// of two. No coefficient of a result may be a sum of more than `terms` products of residues: for
  /// one product, that is the length of the shorter operand.
  Convolution(size_t least_length, size_t terms, const Modulus& modulus);

  [[nodiscard]] size_t length() const { return plan_.length(); }
  [[nodiscard]] size_t spectrum_size() const { return plan_.spectrum_size(); }

  /// Needs f.size() <= length().
  void forward(Span spectrum, View f) const { plan_.forward(spectrum.data(), f); }

  /// product = a * b, and sum += a * b. The output may be `a` or `b`. These are spectra of
  /// products, which only `add_product` and `backward` take.
  void multiply(Span product, View a, View b) const {
    plan_.multiply(product.data(), a.data(), b.data(), false);
  }
  void add_product(Span sum, View a, View b) const {
    plan_.multiply(sum.data(), a.data(), b.data(), true);
  }

  /// h = the coefficients of the product from x^first on. Needs first + h.size() <= length().
  /// Destroys the spectrum.
  void backward(Span h, Span product, size_t first) const {
    plan_.backward(destination(h, first), product.data());
  }

  /// All the steps at once, which is faster. Identical operands are squared. `h` may overlap them.
  void convolve(Span h, View f, View g, size_t first) const {
    plan_.convolve(destination(h, first), f, g);
  }
  void convolve_prepared(Span h, View f, View g_spectrum, size_t first) const {
    plan_.convolve_prepared(destination(h, first), f, g_spectrum.data());
  }

 private:
  BasisChoice choose_basis(size_t least_length, size_t terms);

  [[nodiscard]] Destination destination(Span h, size_t first) const {
    const Word fold = plan_.basis().fold;
    const auto form = fold != 0 ? Destination::Form::unfolded : Destination::Form::residues;
    return {form, {h.data()}, first, h.size(), &modulus_, fold};
  }

  Modulus modulus_;
  std::shared_ptr<const Basis> native_;
  Plan plan_;
};

/// Whether a Convolution of this length would now be able to use the modulus as its one prime.
bool has_native_transform(size_t least_length, const Modulus& modulus);

/// For a product of two operands of `terms` coefficients, over listed primes: 1 for each wide
/// prime, and 1/2 for one that is narrow or folds. Its time is about in proportion.
double spectrum_words_per_point(size_t terms, const Modulus& modulus);

}  // namespace kronpoly::core
