#include "quotient/power.h"

namespace kronpoly::core {
namespace {

/// Longer windows would save under a hundredth of the products, and double the table.
constexpr size_t longest_window = 6;

bool bit_of(View limbs, size_t index) { return (limbs[index / 64] >> (index % 64) & 1) != 0; }

/// A window of w bits costs 2^(w - 1) products for its table, and one for every w + 1 bits.
size_t best_window(size_t bits) {
  const auto cost = [&](size_t window) {
    return (size_t{1} << (window - 1)) + bits / (window + 1);
  };
  size_t window = 1;
  while (window < longest_window && cost(window + 1) + 1 < cost(window)) ++window;
  return window;
}

}  // namespace

void power_mod(Span out, View a, Exponent exponent, const PolyModulus& f) {
  const size_t n = f.degree();
  const View limbs = normalised(exponent.limbs);
  if (limbs.empty()) {
    fill_zero(out);
    out[0] = 1;
    return;
  }
  Scratch scratch;
  const Span result = scratch.take(n);
  if (exponent.negative) {
    invert_mod(result, a, f.polynomial(), f.modulus());
  } else {
    f.reduce(result, a);
  }

  // Products by a linear base are nearly free, and its powers are not.
  const size_t bits = 64 * (limbs.size() - 1) + bit_length(limbs.back());
  const size_t window = normalised(result).size() <= 2 ? 1 : best_window(bits);
  const Span table = scratch.take(n << (window - 1));
  const auto odd_power = [&](size_t odd) { return table.slice(odd / 2 * n, n); };
  copy_padded(odd_power(1), result);
  if (window > 1) f.mul(result, result, result);
  for (size_t odd = 3; odd >> window == 0; odd += 2)
    f.mul(odd_power(odd), odd_power(odd - 2), result);

  for (size_t end = bits; end > 0;) {
    size_t start = bit_of(limbs, end - 1) ? excess(end, window) : end - 1;
    while (start + 1 < end && !bit_of(limbs, start)) ++start;
    size_t digit = 0;
    for (size_t i = end; i-- > start;) {
      digit = 2 * digit + (bit_of(limbs, i) ? 1 : 0);
      if (end != bits) f.mul(result, result, result);
    }
    if (end == bits) {
      copy_padded(result, odd_power(digit));
    } else if (digit != 0) {
      f.mul(result, result, odd_power(digit));
    }
    end = start;
  }
  copy_padded(out, result);
}

}  // namespace kronpoly::core
