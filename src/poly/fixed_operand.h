// An operand of several products, transformed once if that pays.
#pragma once

#include <optional>

#include "linear/storage.h"
#include "ntt/convolution.h"

namespace kronpoly::core {

/// The spectrum of f modulo x^N + 1, for f of any length.
void forward_wrapped(const Convolution& convolution, Span spectrum, View f, const Modulus& modulus);

/// A length of transform just below `length`, if transforms pay and there is one; else `length`.
size_t trimmed_to_transform(size_t length, const Modulus& modulus);

/// Borrows its polynomial g. Its products are either exact or taken modulo x^N + 1, for some N of
/// at least the length that `transform` was given. Callers arrange for both to be right.
class FixedOperand {
 public:
  static constexpr size_t no_wrap = arrays::max_length * 4;

  FixedOperand() = default;
  explicit FixedOperand(View g) : polynomial_(g) {}

  void transform(const Convolution& convolution, const Modulus& modulus, Storage& storage);

  /// A copy that borrows nothing but `storage`.
  [[nodiscard]] FixedOperand copy_to(Storage& storage) const;

  [[nodiscard]] View polynomial() const { return polynomial_; }

  /// Null, and empty, until `transform` is called.
  [[nodiscard]] const Convolution* convolution() const {
    return convolution_ ? &*convolution_ : nullptr;
  }
  [[nodiscard]] View spectrum() const { return spectrum_; }

  /// Whether `mul` would use the spectrum for an operand of this length.
  [[nodiscard]] bool transforms(size_t length, const Modulus& modulus) const;

  /// h = the coefficients of f * g from x^first on. Neither f nor the slice may pass the length
  /// given to `transform`. Returns N, or `no_wrap`.
  size_t mul(Span h, View f, size_t first, const Modulus& modulus) const;

 private:
  View polynomial_;
  std::optional<Convolution> convolution_;
  View spectrum_;
};

/// g, transformed for products modulo x^N + 1 with N >= length, if that pays for other operands of
/// at most `f_length` coefficients.
FixedOperand prepared_operand(View g, size_t f_length, size_t length, const Modulus& modulus,
                              Storage& storage);

}  // namespace kronpoly::core
