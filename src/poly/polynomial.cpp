#include "poly/polynomial.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "mul/product.h"

namespace kronpoly::core {
namespace {

/// f, padded to the length of g if that is greater.
Poly padded_for(View f, View g) {
  Poly result(std::max(f.size(), g.size()));
  copy_padded(result, f);
  return result;
}

}  // namespace

void fill_random(Span out, const Modulus& modulus, const RandomWords& random) {
  const Word mask = low_mask(residue_bits(modulus));
  for (Word& residue : out) {
    do residue = random() & mask;
    while (residue >= modulus.value());
  }
}

Poly sum(View f, View g, const Modulus& modulus) {
  Poly result = padded_for(f, g);
  add(Span(result).first(g.size()), result, g, modulus);
  normalise(result);
  return result;
}

Poly difference(View f, View g, const Modulus& modulus) {
  Poly result = padded_for(f, g);
  sub(Span(result).first(g.size()), result, g, modulus);
  normalise(result);
  return result;
}

Poly product(View f, View g, const Modulus& modulus) {
  Poly result(product_length(f.size(), g.size()));
  mul(result, f, g, modulus);
  normalise(result);
  return result;
}

Poly power(View f, Word exponent, const Modulus& modulus) {
  f = normalised(f);
  if (exponent == 0) return {1};
  if (f.size() <= 1) return f.empty() ? Poly() : to_poly(Poly{power(f[0], exponent, modulus)});
  if (exponent > (arrays::max_length - 1) / (f.size() - 1)) {
    fail<std::length_error>("power", "degree " + std::to_string(f.size() - 1) + " times " +
                                         std::to_string(exponent) + " is too long");
  }
  // Taking all the memory first makes a hopeless power fail before any work.
  Poly result((f.size() - 1) * exponent + 1);
  Poly other(result.size());
  std::copy(f.begin(), f.end(), result.begin());
  size_t length = f.size();
  const auto multiply_by = [&](View g) {
    const View old = View(result).first(length);
    length = product_length(length, g.size());
    mul(Span(other).first(length), old, g, modulus);
    result.swap(other);
  };
  for (unsigned bit = bit_length(exponent) - 1; bit-- > 0;) {
    multiply_by(View(result).first(length));
    if ((exponent >> bit & 1) != 0) multiply_by(f);
  }
  normalise(result);
  return result;
}

void differentiate(Span out, View f, const Modulus& modulus) {
  Word index = 0;
  for (size_t i = 0; i < out.size(); ++i) {
    index = modulus.add(index, 1);
    out[i] = modulus.mul(f[i + 1], index);
  }
}

void make_monic(Span f, const Modulus& modulus) {
  f = f.first(normalised(f).size());
  if (f.empty() || f.back() == 1) return;
  scale(f, f, invert(f.back(), modulus, "monic associate"), modulus);
}

}  // namespace kronpoly::core
