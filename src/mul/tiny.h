// Whole products of a few coefficients, with no choice of method and little set-up.
#pragma once

#include <array>

#include "mul/basecase.h"

namespace kronpoly::core {

inline constexpr size_t longest_tiny = 8;
inline constexpr size_t longest_tiny_square = 12;

/// Sums of sixteen products of residues fit one word up to the first of these moduli, and have a
/// residue for their high word up to the second. Sums of eight do up to twice that.
inline constexpr Word tiny_one_word_bound = Word{1} << 30;
inline constexpr Word tiny_two_word_bound = Word{1} << 60;

using TinyProduct = bool (*)(Word* h, const Word* f, const Word* g, const Modulus& modulus);

/// The routines, indexed by the number of words in a sum, and then by the two lengths.
extern const std::array<TinyProduct, 2 * longest_tiny * longest_tiny> tiny_products;

/// Those for squares with sums of two words, indexed by the degree. They do not read `g`.
extern const std::array<TinyProduct, longest_tiny_square> tiny_squares;

/// h = the whole of f * g, which may overlap. Returns false, with nothing written, unless the
/// operands are short and all residues.
[[gnu::always_inline]] inline bool try_mul_short(Word* h, View f, View g, const Modulus& modulus) {
  const size_t f_degree = f.size() - 1;
  const size_t g_degree = g.size() - 1;
  const size_t degree = std::max(f_degree, g_degree);
  if (degree >= longest_short_product) return false;
  const Word n = modulus.value();
  const size_t wide = n > tiny_one_word_bound ? 1 : 0;
  if (wide != 0 && identical(f, g) && degree < longest_tiny_square && n <= tiny_two_word_bound) {
    return tiny_squares[degree](h, f.data(), g.data(), modulus);
  }
  if (degree < longest_tiny && n <= 2 * tiny_two_word_bound) {
    return tiny_products[(wide * longest_tiny + f_degree) * longest_tiny + g_degree](
        h, f.data(), g.data(), modulus);
  }
  const auto kernel = basecase_kernels().try_mul_short;
  return kernel != nullptr && kernel(h, f, g, modulus);
}

/// The same for a slice, which must be the whole product.
[[gnu::always_inline]] inline bool try_mul_short(Span h, View f, View g, size_t first,
                                                 const Modulus& modulus) {
  return first == 0 && h.size() + 1 == f.size() + g.size() &&
         try_mul_short(h.data(), f, g, modulus);
}

}  // namespace kronpoly::core
