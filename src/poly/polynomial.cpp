#include "poly/polynomial.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/workspace.h"
#include "mul/product.h"
#include "poly/stride.h"
#include "tuning/series_cutoffs.h"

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

size_t checked_power_length(size_t length, Word exponent) {
  const size_t result = power_length(length, exponent, arrays::max_length + 1);
  if (result <= arrays::max_length) return result;
  fail<std::length_error>("power", "degree " + std::to_string(length - 1) + " times " +
                                       std::to_string(exponent) + " is too long");
}

void power(Span out, View f, Word exponent, const Modulus& modulus) {
  if (exponent == 0) {
    out[0] = 1;
    return;
  }
  const size_t zeros = low_zeros(f);
  if (zeros == f.size()) return fill_zero(out);
  fill_zero(out.first(zeros * exponent));
  out = out.from(zeros * exponent);
  f = f.from(zeros);
  if (f.size() == 1) {
    out[0] = power(f[0], exponent, modulus);
    return;
  }
  if (const size_t stride = out.size() < cutoff::deflated_length ? 1 : stride_of(f); stride > 1) {
    return inflate(out, power(deflated(f, stride), exponent, modulus), stride);
  }
  // Taking all the memory first makes a hopeless power fail before any work. The products
  // alternate between the two arrays, and the last is to land in `out`.
  Workspace workspace;
  Span next = out;
  Span other = workspace.take(out.size());
  const unsigned products =
      bit_length(exponent) + static_cast<unsigned>(__builtin_popcountll(exponent)) - 2;
  if (products == 0) return copy_padded(out, f);
  if (products % 2 == 0) std::swap(next, other);
  View value = f;
  const auto multiply_by = [&](View g) {
    const Span whole = next.first(product_length(value.size(), g.size()));
    mul(whole, value, g, modulus);
    value = whole;
    std::swap(next, other);
  };
  for (unsigned bit = bit_length(exponent) - 1; bit-- > 0;) {
    multiply_by(value);
    if ((exponent >> bit & 1) != 0) multiply_by(f);
  }
}

Poly power(View f, Word exponent, const Modulus& modulus) {
  f = normalised(f);
  Poly result(checked_power_length(f.size(), exponent));
  power(result, f, exponent, modulus);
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
