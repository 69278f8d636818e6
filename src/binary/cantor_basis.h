// The points of the additive transform, in GF(2^64) = GF(2)[t] / (t^64 + t^4 + t^3 + t + 1).
//
// Cantor's basis has b[0] = 1 and b[i]^2 + b[i] = b[i - 1]. Point m is the sum of the b[i] over the
// bits i of m, so that x^2 + x takes point m to point m / 2.
#pragma once

#include <array>

#include "arith/word.h"

namespace kronpoly::core {

/// Point m is the sum of by_byte[k][byte k of m]. The longest product has 2^36 points.
struct CantorPoints {
  Word by_byte[5][256];
};

constexpr Word cantor_field_square(Word x) {
  Word square = 0;
  for (unsigned i = 64; i-- > 0;) {
    square = square << 1 ^ (square >> 63) * 0b11011 ^ (x >> i & 1) * x;
  }
  return square;
}

/// Applied 63 times, x^2 + x is the trace. So the chain may start from t^61, whose trace is 1.
constexpr std::array<Word, 64> cantor_basis() {
  std::array<Word, 64> basis{};
  basis[63] = Word{1} << 61;
  for (size_t i = 63; i > 0; --i) basis[i - 1] = cantor_field_square(basis[i]) ^ basis[i];
  return basis;
}

static_assert(cantor_basis()[0] == 1);

constexpr CantorPoints tabulate_cantor_points() {
  const std::array<Word, 64> basis = cantor_basis();
  CantorPoints points{};
  size_t lowest_bit = 0;
  for (auto& row : points.by_byte) {
    for (Word byte = 1; byte < 256; ++byte) {
      const unsigned top = bit_length(byte) - 1;
      row[byte] = row[byte ^ Word{1} << top] ^ basis[lowest_bit + top];
    }
    lowest_bit += 8;
  }
  return points;
}

inline constexpr CantorPoints cantor_points = tabulate_cantor_points();

}  // namespace kronpoly::core
