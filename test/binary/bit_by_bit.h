// Arithmetic modulo 2 on packed bits, one bit of an operand at a time. It shares no code with the
// library. Results have no leading zero word.
#pragma once

#include <utility>

#include "support/support.h"

namespace kronpoly::test::bit_by_bit {

using std::size_t;

inline Poly trimmed(Poly f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
  return f;
}

inline bool bit(const Poly& f, size_t i) { return i / 64 < f.size() && (f[i / 64] >> i % 64 & 1); }

inline size_t length(const Poly& f) {
  size_t count = 64 * f.size();
  while (count != 0 && f[(count - 1) / 64] == 0) count -= 64;
  while (count != 0 && !bit(f, count - 1)) --count;
  return count;
}

/// to += f * x^shift
inline void add_to(Poly& to, const Poly& f, size_t shift = 0) {
  if (to.size() <= f.size() + shift / 64) to.resize(f.size() + shift / 64 + 1);
  for (size_t i = 0; i < f.size(); ++i) {
    to[i + shift / 64] ^= f[i] << shift % 64;
    if (shift % 64 != 0) to[i + shift / 64 + 1] ^= f[i] >> (64 - shift % 64);
  }
  to = trimmed(std::move(to));
}

inline Poly monomial(size_t exponent) {
  Poly f;
  add_to(f, {1}, exponent);
  return f;
}

inline Poly product(const Poly& a, const Poly& b) {
  Poly h;
  for (size_t i = 0; i < 64 * a.size(); ++i) {
    if (bit(a, i)) add_to(h, b, i);
  }
  return h;
}

struct Division {
  Poly quotient;
  Poly remainder;
};

inline Division divide(const Poly& a, const Poly& f) {
  Division result{{}, trimmed(a)};
  const size_t degree = length(f) - 1;
  for (size_t i = length(a); i-- > degree;) {
    if (!bit(result.remainder, i)) continue;
    add_to(result.remainder, f, i - degree);
    add_to(result.quotient, {1}, i - degree);
  }
  return result;
}

inline Poly product_modulo(const Poly& a, const Poly& b, const Poly& f) {
  return divide(product(a, b), f).remainder;
}

/// Of exactly this length: uniform, all ones, of a few terms, or with a gap under its leading term.
inline Poly random_bits(size_t count) {
  if (count == 0) return {};
  const Word kind = random_below(6);
  const size_t below = kind == 0 ? random_below(count) : count - 1;
  Poly f((below + 63) / 64);
  for (Word& word : f) word = kind == 1 ? ~Word{0} : kind == 2 ? 0 : random_word();
  if (below % 64 != 0) f.back() &= (Word{1} << below % 64) - 1;
  for (Word terms = kind == 2 && below != 0 ? random_below(6) : 0; terms != 0; --terms) {
    add_to(f, {1}, random_below(terms % 2 == 0 ? below : below / 2 + 1));
  }
  add_to(f, {1}, count - 1);
  return f;
}

}  // namespace kronpoly::test::bit_by_bit
