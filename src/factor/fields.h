// Polynomials that define finite fields in a chosen way, modulo a prime p. Every function throws
// std::domain_error if p is composite. "Least" compares coefficients from the top down.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// A non-negative integer, lowest word first and without leading zeros.
using Natural = std::vector<Word>;

/// The multiplicative group of the field of p^n elements, for n >= 1.
class UnitGroup {
 public:
  /// `primes` are those of p^n - 1, in any order and perhaps repeated. If it is null they are
  /// found, which needs p^n <= 2^64. Otherwise std::invalid_argument is thrown, naming `operation`;
  /// and likewise if one of them is composite or no factor, or one is missing.
  UnitGroup(const char* operation, size_t degree, const std::vector<Natural>* primes,
            const Modulus& modulus);

  /// Whether f, of degree n and monic or not, is irreducible with a root that generates the group.
  [[nodiscard]] bool is_primitive(View f) const;

  /// The least monic f that is.
  [[nodiscard]] Poly least_primitive() const;

 private:
  Modulus modulus_;
  size_t degree_;
  std::vector<Natural> cofactors_;  ///< (p^n - 1) / r, for each prime r that does not divide p - 1
  std::vector<Word> base_cofactors_;  ///< (p - 1) / r, for the others
};

/// Of the monic irreducible polynomials of a degree >= 1 that have the fewest terms, the least.
Poly sparse_irreducible(size_t degree, const Modulus& modulus);

}  // namespace kronpoly::core
