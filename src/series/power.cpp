#include "arith/scratch.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "poly/series.h"
#include "series/exponential.h"
#include "series/series.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

/// out = a^exponent, for any modulus and a nonempty `out`.
void power_by_squaring(Span out, View a, Word exponent, const Modulus& modulus) {
  const Word one = 1;
  Scratch scratch;
  Span spare = scratch.take(out.size());
  Span other = out;
  View result = exponent == 0 ? View(&one, 1) : a.first(out.size());
  const auto multiply_by = [&](View g) {
    const Span target = spare.first(product_length(result.size(), g.size()));
    mul(target, result, g, modulus);
    result = normalised(target);
    std::swap(spare, other);
  };
  for (unsigned bit = bit_length(exponent); bit-- > 1;) {
    multiply_by(result);
    if ((exponent >> (bit - 1) & 1) != 0) multiply_by(a);
  }
  if (result.data() != out.data()) return copy_padded(out, result);
  fill_zero(out.from(result.size()));
}

/// The same for a prime modulus p, where a^p = a(x^p): each digit of the exponent in base p needs
/// p times fewer terms than the one below it.
void power_by_digits(Span out, View a, Word exponent, const Modulus& modulus) {
  const Word p = modulus.value();
  if (exponent < p || out.size() == 1) return power_by_squaring(out, a, exponent, modulus);
  Scratch scratch;
  const Span high = scratch.take(ceil_div(out.size(), p));
  const Span spread = scratch.take((high.size() - 1) * p + 1);
  const Span low = scratch.take(out.size());
  power_by_digits(high, a, exponent / p, modulus);
  inflate(spread, high, p);
  power_by_squaring(low, a, exponent % p, modulus);
  mul(out, normalised(low), spread, modulus);
}

bool try_power_by_logarithm(Span out, View a, Word exponent, bool negative,
                            const Modulus& modulus) {
  const std::optional<Word> first_inverse = try_invert(a[0], modulus);
  Scratch scratch;
  const Span reciprocals = scratch.take(out.size());
  if (!first_inverse || !fill_reciprocals(reciprocals, modulus)) return false;
  const Word residue = modulus.reduce(exponent);
  raise_series(out, a, *first_inverse, negative ? modulus.negate(residue) : residue, reciprocals,
               modulus);
  scale(out, out, power(negative ? *first_inverse : a[0], exponent, modulus), modulus);
  return true;
}

/// For a[0] != 0 and exponent >= 1.
void power_of_unshifted(Span out, View a, Word exponent, bool negative, const Modulus& modulus) {
  const unsigned products = bit_length(exponent) + __builtin_popcountll(exponent) - 2;
  if (products > cutoff::most_powering_products &&
      try_power_by_logarithm(out, a, exponent, negative, modulus)) {
    return;
  }
  Scratch scratch;
  const Span positive = negative ? scratch.take(out.size()) : out;
  const bool small_field = modulus.value() < out.size() && is_prime(modulus.value());
  (small_field ? power_by_digits : power_by_squaring)(positive, a, exponent, modulus);
  if (negative) invert_series(out, normalised(positive), modulus);
}

}  // namespace

StridedPoly power_series(View a, Word exponent, bool negative, size_t length,
                         const Modulus& modulus) {
  if (length == 0) return {};
  if (exponent == 0) return {{1}};
  a = normalised(a.first(length));
  if (negative) invert_term(coefficient(a, 0), "the constant term", "series power", modulus);
  const size_t zeros = low_zeros(a);
  if (a.empty() || Wide{zeros} * exponent >= length) return {};
  if (!negative || a.size() == 1) {
    length = low_word(std::min<Wide>(length, Wide{a.size() - 1} * exponent + 1));
  }
  const size_t shift = zeros * exponent;
  a = a.slice(zeros, length - shift);
  const size_t stride = working_stride(a, length - shift);
  Scratch scratch;
  Poly result(ceil_div(length - shift, stride));
  power_of_unshifted(result, normalised(deflated(a, stride, scratch)), exponent, negative, modulus);
  normalise(result);
  return {std::move(result), stride, shift};
}

}  // namespace kronpoly::core
