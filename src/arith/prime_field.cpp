#include "arith/prime_field.h"

#include <algorithm>
#include <utility>

#include "arith/prime_powers.h"

namespace kronpoly::core {
namespace {

/// Under a smaller prime, listing the squares takes less time than a power.
constexpr Word least_powered_prime = 128;

std::optional<Word> square_root_by_search(Word residue, Word p) {
  for (Word root = 1, square = 1; 2 * root < p; square += 2 * root++ + 1) {
    if (square >= p) square -= p;
    if (square == residue) return root;
  }
  return std::nullopt;
}

/// z^index + z^-index, for the z with z + 1/z = trace.
Word lucas_term(Word trace, Word index, const Modulus field) {
  // The terms at k and k + 1, where k is the top bits of the index.
  Word lower = 2;
  Word upper = trace;
  for (unsigned bit = bit_length(index); bit-- > 0;) {
    const bool odd = (index >> bit & 1) != 0;
    const Word halfway = odd ? upper : lower;
    const Word between = field.sub(field.mul(lower, upper), trace);
    const Word doubled = field.sub(field.mul(halfway, halfway), 2);
    lower = odd ? between : doubled;
    upper = odd ? doubled : between;
  }
  return lower;
}

/// For p = 1 modulo 4, after Müller, "On the computation of square roots in finite fields". Let
/// s^2 = a t^2, with s^2 - 4 no square. The z with z + 1/z = s then has z^p = 1/z, so
/// z^((p - 1) / 2) is 1/z or its negative. And z^2 has the trace s^2 - 2, which is known.
Word square_root_by_lucas(Word square, const Modulus& field) {
  for (Word t = 1;; ++t) {
    const Word scaled = field.mul(square, field.mul(t, t));
    if (scaled != 4 && is_square(field.sub(scaled, 4), field)) continue;
    const Word root = scaled == 4 ? 2 : lucas_term(field.sub(scaled, 2), field.value() / 4, field);
    return t == 1 ? root : field.mul(root, invert(t, field, "square root"));
  }
}

}  // namespace

// Jacobi's symbol by halving and subtracting, with its sign in bit 1 of `sign`.
bool is_square(Word residue, const Modulus& field) {
  if (residue <= 1) return true;
  Word n = field.value();
  Word a = std::min(residue, n - residue);
  Word sign = a == residue ? 0 : n;
  if (a < n >> 8) {  // one division then saves many steps
    const auto twos = static_cast<unsigned>(__builtin_ctzll(a));
    a >>= twos;
    sign ^= ((n ^ n >> 1) & twos << 1) ^ (a & n);
    if (a == 1) return (sign & 2) == 0;
    n = std::exchange(a, n % a);
  }
  for (auto twos = static_cast<unsigned>(__builtin_ctzll(a));;) {
    a >>= twos;
    sign ^= (n ^ n >> 1) & twos << 1;
    if (a == n) return (sign & 2) == 0;
    const Word swapped = -static_cast<Word>(a < n);
    const Word gap = a - n;
    twos = static_cast<unsigned>(__builtin_ctzll(gap));
    sign ^= a & n & swapped;
    n += gap & swapped;
    a = (gap ^ swapped) - swapped;
  }
}

std::optional<Word> square_root(Word residue, const Modulus& field) {
  if (residue <= 1) return residue;
  if (field.value() < least_powered_prime) return square_root_by_search(residue, field.value());
  if (!is_square(residue, field)) return std::nullopt;
  if (field.value() % 4 == 1) return square_root_by_lucas(residue, field);
  return power(residue, field.value() / 4 + 1, field);
}

Word least_primitive_root(const Modulus& field) {
  static __thread Word last_prime;
  static __thread Word last_root;
  const Word p = field.value();
  if (p == last_prime) return last_root;
  const std::vector<PrimePower> parts = prime_powers(p - 1);
  Word root = 1;
  const auto is_power = [&](const PrimePower& q) {
    return power(root, (p - 1) / q.prime, field) == 1;
  };
  while (std::any_of(parts.begin(), parts.end(), is_power)) ++root;
  last_prime = p;
  last_root = root;
  return root;
}

}  // namespace kronpoly::core
