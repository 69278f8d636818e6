// Polynomials over Z, as the products see them: borrowed coefficients in, finished ones out.
#pragma once

#include "arith/span.h"

namespace kronpoly::core {

/// A borrowed integer, as GMP and NTL keep it: no leading zero limbs, and the sign on the size.
struct Integer {
  const Word* limbs;
  SignedWord signed_size;

  [[nodiscard]] bool negative() const { return signed_size < 0; }
  [[nodiscard]] View magnitude() const {
    return {limbs, static_cast<size_t>(negative() ? -signed_size : signed_size)};
  }
  /// Needs a magnitude below 2^63.
  [[nodiscard, gnu::always_inline]] SignedWord as_word() const {
    return signed_size == 0 ? 0 : signed_size * static_cast<SignedWord>(limbs[0]);
  }
};

/// A polynomial that is not empty. Every coefficient is below 2^bits in magnitude, with bits >= 1.
struct IntegerPolynomial {
  const Integer* coefficients;
  size_t length;
  size_t bits;
  size_t used_limbs = 0;  ///< by all the coefficients together; only `measured` counts them

  [[nodiscard]] const Integer& operator[](size_t i) const { return coefficients[i]; }
  [[nodiscard]] size_t limbs() const { return ceil_div(bits, 64); }
};

/// The polynomial with these coefficients. Zeros count as having one bit.
inline IntegerPolynomial measured(const Integer* coefficients, size_t length) {
  size_t size = 1;
  Word top = 1;
  size_t used = 0;
  for (size_t i = 0; i < length; ++i) {
    const View magnitude = coefficients[i].magnitude();
    used += magnitude.size();
    if (__builtin_expect(magnitude.size() == size, 1)) {
      top |= magnitude.back();
    } else if (magnitude.size() > size) {
      top = magnitude.back();
      size = magnitude.size();
    }
  }
  return {coefficients, length, 64 * (size - 1) + bit_length(top), used};
}

/// Products take the very same operands as a square.
inline bool identical(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  return f.coefficients == g.coefficients && f.length == g.length;
}

/// Every coefficient of f * g is below 2 to this power in magnitude.
inline size_t product_bits(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  return f.bits + g.bits + bit_length(std::min(f.length, g.length) - 1);
}

/// The coefficients [first, first + count) of a product. Limb j of the i-th is limbs[j * step + i].
struct IntegerBlock {
  size_t first;
  size_t count;
  const Word* limbs;
  size_t step;
  const Word* signed_sizes;  ///< in two's complement
  size_t rows = 0;           ///< if not 0, each coefficient has so many limbs, with leading zeros

  [[nodiscard]] SignedWord signed_size(size_t i) const {
    return static_cast<SignedWord>(signed_sizes[i]);
  }

  void copy_limbs(size_t i, Word* to, size_t size) const {
    if (step == 1) return copy_padded({to, size}, {limbs + i, size});
    for (size_t j = 0; j < size; ++j) to[j] = limbs[j * step + i];
  }
};

/// Takes each coefficient of a product once, in any order, on the calling thread. It may not
/// disturb the operands.
class IntegerSink {
 public:
  virtual void write(const IntegerBlock& block) const = 0;

  void write_one(size_t index, View magnitude, bool negative) const {
    const size_t size = normalised(magnitude).size();
    const Word signed_size = negative ? -size : size;
    write({index, 1, magnitude.data(), 1, &signed_size});
  }

 protected:
  ~IntegerSink() = default;
};

}  // namespace kronpoly::core
