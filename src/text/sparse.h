// Polynomials as lists of terms, so that x^1000000 + 1 costs two terms and not a million.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core::text {

/// Bounds on the terms of a polynomial: there are at most `count`, and their exponents are among
/// low, low + stride, ..., high. Degrees are below 2^31.
struct Outline {
  size_t count = 0;
  size_t low = 0;
  size_t high = 0;
  size_t stride = 0;  ///< 0 if there is one exponent

  /// How many exponents that allows.
  [[nodiscard]] size_t places() const {
    return stride <= 1 ? high - low + 1 : (high - low) / stride + 1;
  }
};

Outline operator+(const Outline& a, const Outline& b);

/// The time of a product of SparsePolys is close to linear in this outline's count.
Outline operator*(const Outline& a, const Outline& b);

/// The terms are in no order, and several may have one exponent. But there are at most twice as
/// many as the outline has places.
class SparsePoly {
 public:
  SparsePoly() = default;

  [[nodiscard]] size_t size() const { return terms_.size(); }

  /// Whether a list of all coefficients would be about as short.
  [[nodiscard]] bool is_dense() const;

  void add_term(Word coefficient, size_t exponent, const Modulus& modulus);

  /// Over many calls, this costs the terms of the shorter operand.
  void add(SparsePoly other, const Modulus& modulus);

  [[nodiscard]] SparsePoly times(const SparsePoly& other, const Modulus& modulus) const;

  /// For one that `is_dense`, and an exponent of at least 1.
  [[nodiscard]] SparsePoly dense_power(Word exponent, const Modulus& modulus) const;

  /// May have leading zeros.
  [[nodiscard]] Poly coefficients(const Modulus& modulus) &&;

 private:
  struct Term {
    Word coefficient;
    size_t exponent;
  };

  /// From and to the coefficients of x^low, x^(low + stride), and so on.
  SparsePoly(View coefficients, size_t low, size_t stride);
  [[nodiscard]] Poly coefficients(size_t low, size_t stride, const Modulus& modulus) const;

  void combine_like_terms(const Modulus& modulus);

  std::vector<Term> terms_;
  Outline outline_;
};

}  // namespace kronpoly::core::text
