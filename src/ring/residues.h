// Z/pZ as a ring of coefficients.
#pragma once

#include "ring/ring.h"

namespace kronpoly::core::ring {

std::unique_ptr<Ring> word_residues(const Modulus& p);

/// For p of two limbs or more.
std::unique_ptr<Ring> large_residues(View p);

/// h = a sum of products by any transform that has the steps of a `Convolution`. A pair with an
/// empty image adds nothing.
template <class Multiply, class Backward>
void sum_spectra(Span h, Span spectrum, std::initializer_list<Products::Pair> pairs,
                 const Multiply& multiply, const Backward& backward) {
  bool started = false;
  for (const Products::Pair& pair : pairs) {
    if (pair.left.empty() || pair.right.empty()) continue;
    multiply(spectrum, pair, started);
    started = true;
  }
  if (!started) return fill_zero(h);
  backward(h, spectrum);
}

}  // namespace kronpoly::core::ring
