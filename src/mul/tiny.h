// Whole products of a handful of coefficients, with no loop and no set-up.
#pragma once

#include <array>

#include "arith/modulus.h"
#include "arith/span.h"

namespace kronpoly::core {

inline constexpr size_t longest_tiny = 8;

/// Sums of that many products of residues fit one word below the first of these moduli, and have
/// a residue for their high word below the second.
inline constexpr Word tiny_one_word_bound = Word{1} << 30;
inline constexpr Word tiny_two_word_bound = Word{1} << 61;

using TinyProduct = bool (*)(Word* h, const Word* f, const Word* g, const Modulus& modulus);

/// The routines, indexed by the number of words in a sum, and then by the two lengths.
extern const std::array<TinyProduct, 2 * longest_tiny * longest_tiny> tiny_products;

/// h = f * g, which may overlap. Returns false, with nothing written, unless the operands are tiny
/// and all residues, and `h` is their whole product.
inline bool try_mul_tiny(Span h, View f, View g, const Modulus& modulus) {
  const size_t f_degree = f.size() - 1;
  const size_t g_degree = g.size() - 1;
  if (f_degree >= longest_tiny || g_degree >= longest_tiny || h.size() != f_degree + g.size() ||
      modulus.value() >= tiny_two_word_bound) {
    return false;
  }
  const size_t wide = modulus.value() >= tiny_one_word_bound ? 1 : 0;
  return tiny_products[(wide * longest_tiny + f_degree) * longest_tiny + g_degree](
      h.data(), f.data(), g.data(), modulus);
}

}  // namespace kronpoly::core
