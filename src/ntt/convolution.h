// Products modulo x^N + 1 and a word modulus, in steps, so that transforms can be shared.
#pragma once

#include <memory>
#include <optional>

#include "arith/modulus.h"
#include "arith/span.h"
#include "ntt/choice.h"
#include "ntt/plan.h"

namespace kronpoly::core {

/// What a caller knows of its products beyond their terms. It admits the complex transform, whose
/// error depends on these, and which takes the place of up to two primes.
struct ProductCount {
  /// A result is a sum of at most so many products, or 0 if that is not known. Their shorter
  /// operands have at most `terms` coefficients in all. Coefficients known to be 0 need not count.
  size_t products = 0;
  size_t longest_operand = ~size_t{0};
};

/// The count for an algorithm that keeps and shares spectra. It is unknown on the instruction sets
/// where the complex transform has not been found to pay for those.
ProductCount shared_count(size_t products, size_t longest_operand = ~size_t{0});

/// Immutable and cheap to make or copy. It stays on the instruction set that it was made with.
/// A spectrum is `spectrum_size()` words from a Scratch or a Buffer, and belongs to this object
/// and its copies.
class Convolution {
 public:
  /// N = length() is the least that is supported and at least `least_length`: 4 to 7 times a power
  /// of two. No coefficient of a result may be a sum of more than `terms` products of residues: for
  /// one product, that is the length of the shorter operand.
  Convolution(size_t least_length, size_t terms, const Modulus& modulus, ProductCount count = {});
  /// For the one product of these operands. It measures them where that may save a prime.
  Convolution(size_t least_length, View shorter, View longer, const Modulus& modulus);

  [[nodiscard]] size_t length() const { return (exact_ ? exact_ : complex_)->length(); }
  [[nodiscard]] size_t spectrum_size() const {
    return complex_start() + (complex_ ? complex_->spectrum_size() : 0);
  }

  /// Whether the spectra of another object of the same modulus belong to this one too.
  [[nodiscard]] bool shares_spectra_with(const Convolution& other) const {
    return exact_ == other.exact_ && complex_ == other.complex_;
  }

  /// Needs f.size() <= length().
  void forward(Span spectrum, View f) const;

  /// product = a * b, and sum += a * b. The output may be `a` or `b`. These are spectra of
  /// products, which only `add_product` and `backward` take.
  void multiply(Span product, View a, View b) const { pointwise(product, a, b, false); }
  void add_product(Span sum, View a, View b) const { pointwise(sum, a, b, true); }

  /// h = the coefficients of the product from x^first on. Needs first + h.size() <= length().
  /// Destroys the spectrum.
  void backward(Span h, Span product, size_t first) const;

  /// All the steps at once, which is faster. Identical operands are squared. `h` may overlap them.
  void convolve(Span h, View f, View g, size_t first) const;
  void convolve_prepared(Span h, View f, View g_spectrum, size_t first) const;

 private:
  void make_plans(const PricedBasis& listed, size_t least_length);
  [[nodiscard]] size_t complex_start() const { return exact_ ? exact_->spectrum_size() : 0; }
  void pointwise(Span product, View a, View b, bool accumulate) const;
  void store(Span h, Word* product, size_t first) const;

  Modulus modulus_;
  std::shared_ptr<const Basis> native_;
  std::optional<Plan> exact_;
  std::optional<Plan> complex_;  ///< at least one of the two is there
};

/// Whether a Convolution of this length would now be able to use the modulus as its one prime.
bool has_native_transform(size_t least_length, const Modulus& modulus);

/// The cost of a product of two operands of `terms` coefficients, in wide primes. That is also
/// about the size of its spectrum.
double spectrum_words_per_point(size_t terms, const Modulus& modulus);

}  // namespace kronpoly::core
