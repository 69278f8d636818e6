// What the algorithms above the product share: owned polynomials, randomness, ring operations.
//
// Throughout src/poly and src/factor, unless a contract says otherwise:
// - An input is a View of residues. It may be empty and may have leading zeros.
// - A Span output is written in full, with leading zeros if need be, and may not overlap an input.
// - A Poly result has no leading zeros.
// - The modulus may be composite. If a coefficient that must be inverted is not a unit, or a
//   divisor is zero, std::domain_error says so. Other bad arguments throw std::invalid_argument.
#pragma once

#include <functional>
#include <vector>

#include "arith/modulus.h"
#include "arith/span.h"

namespace kronpoly::core {

using Poly = std::vector<Word>;

/// A source of uniformly random 64-bit words.
using RandomWords = std::function<Word()>;

/// Fills `out` with uniformly random residues.
void fill_random(Span out, const Modulus& modulus, const RandomWords& random);

inline Poly to_poly(View f) {
  f = normalised(f);
  return {f.begin(), f.end()};
}

inline void normalise(Poly& f) { f.resize(normalised(f).size()); }

/// How many coefficients at the low end are zero.
inline size_t low_zeros(View f) {
  return static_cast<size_t>(std::find_if(f.begin(), f.end(), [](Word c) { return c != 0; }) -
                             f.begin());
}

Poly sum(View f, View g, const Modulus& modulus);
Poly difference(View f, View g, const Modulus& modulus);
Poly product(View f, View g, const Modulus& modulus);

/// The length of a power of a polynomial of `length` coefficients, or `most` if that is less.
constexpr size_t power_length(size_t length, Word exponent, size_t most) {
  if (length == 0) return exponent == 0 ? 1 : 0;
  const Wide degree = Wide{length - 1} * exponent;
  return degree < most ? low_word(degree) + 1 : most;
}

/// The same with no cap. Throws std::length_error if it is too long.
size_t checked_power_length(size_t length, Word exponent);

/// f^exponent, with 0^0 = 1. `out` has the length of that power. A factor x^k costs only a shift.
void power(Span out, View f, Word exponent, const Modulus& modulus);
Poly power(View f, Word exponent, const Modulus& modulus);

/// out = f', for out.size() == excess(f.size(), 1). `out` may start where `f` does.
void differentiate(Span out, View f, const Modulus& modulus);

/// Divides f by its highest nonzero coefficient, if it has one.
void make_monic(Span f, const Modulus& modulus);

}  // namespace kronpoly::core
