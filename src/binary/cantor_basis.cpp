#include "binary/cantor_basis.h"

#include <array>

namespace kronpoly::core {
namespace {

constexpr Word field_square(Word x) {
  Word square = 0;
  for (unsigned i = 64; i-- > 0;) {
    square = square << 1 ^ (square >> 63) * 0b11011 ^ (x >> i & 1) * x;
  }
  return square;
}

/// Applied 63 times, x^2 + x is the trace. So the chain may start from t^61, whose trace is 1.
constexpr std::array<Word, 64> make_basis() {
  std::array<Word, 64> basis{};
  basis[63] = Word{1} << 61;
  for (size_t i = 63; i > 0; --i) basis[i - 1] = field_square(basis[i]) ^ basis[i];
  return basis;
}

constexpr std::array<Word, 64> basis = make_basis();
static_assert(basis[0] == 1);

constexpr CantorPoints make_points() {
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

}  // namespace

constexpr CantorPoints cantor_points = make_points();

}  // namespace kronpoly::core
