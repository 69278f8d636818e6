#include "quotient/power.h"

#include "linear/workspace.h"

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

/// Products by a base this many times shorter than f are nearly free, and those by its powers not.
constexpr size_t short_base_ratio = 32;

Word scalar_power(Word base, View limbs, const Modulus& modulus) {
  Word result = power(base, limbs.back(), modulus);
  for (size_t i = limbs.size() - 1; i-- > 0;) {
    for (size_t bit = 0; bit < 64; ++bit) result = modulus.mul(result, result);
    result = modulus.mul(result, power(base, limbs[i], modulus));
  }
  return result;
}

/// Sliding windows, for a reduced base. Each value is only as long as its factors let it be. The
/// result starts where `room` does, which has n words.
View power_by_windows(Span room, View base, View limbs, const PolyModulus& f) {
  const size_t n = f.degree();
  const auto mul = [&](Span to, View a, View b) -> View {
    to = to.first(product_length(a.size(), b.size()));
    f.mul(to, a, b);
    return to;
  };
  const size_t bits = 64 * (limbs.size() - 1) + bit_length(limbs.back());
  const bool cheap_base = base.size() <= 2 || base.size() * short_base_ratio <= n;
  const size_t window = cheap_base ? 1 : best_window(bits);
  Workspace workspace;
  View odd_powers[size_t{1} << (longest_window - 1)] = {base};
  const View square = window > 1 ? mul(room, base, base) : View();
  for (size_t i = 1; i >> (window - 1) == 0; ++i) {
    odd_powers[i] = mul(workspace.take(room.size()), odd_powers[i - 1], square);
  }

  View result;
  for (size_t end = bits; end > 0;) {
    size_t start = bit_of(limbs, end - 1) ? excess(end, window) : end - 1;
    while (start + 1 < end && !bit_of(limbs, start)) ++start;
    size_t digit = 0;
    for (size_t i = end; i-- > start;) {
      digit = 2 * digit + (bit_of(limbs, i) ? 1 : 0);
      if (end != bits) result = mul(room, result, result);
    }
    if (end == bits) {
      result = odd_powers[digit / 2];
    } else if (digit != 0) {
      result = mul(room, result, odd_powers[digit / 2]);
    }
    end = start;
  }
  if (result.data() != room.data()) copy_padded(room.first(result.size()), result);
  return room.first(result.size());
}

}  // namespace

void power_mod(Span out, View a, Exponent exponent, const PolyModulus& f) {
  const size_t n = f.degree();
  const View limbs = normalised(exponent.limbs);
  a = normalised(a);
  const auto give_constant = [&](Word value) { copy_padded(out, {&value, 1}); };
  if (limbs.empty()) return give_constant(1);
  if (a.size() == 1) {
    const Word base = exponent.negative ? invert(a[0], f.modulus(), "modular inverse") : a[0];
    return give_constant(scalar_power(base, limbs, f.modulus()));
  }
  Workspace workspace;
  if (exponent.negative || a.size() > n) {
    const Span base = workspace.take(n);
    exponent.negative ? invert_mod(base, a, f.polynomial(), f.modulus()) : f.reduce(base, a);
    a = normalised(base);
  }
  const size_t whole = limbs.size() > 1 ? n + 1 : power_length(a.size(), limbs[0], n + 1);
  const Span room = workspace.take(std::min(whole, n));
  if (whole > n) return copy_padded(out, power_by_windows(room, a, limbs, f));
  power(room, a, limbs[0], f.modulus());
  copy_padded(out, room);
}

}  // namespace kronpoly::core
