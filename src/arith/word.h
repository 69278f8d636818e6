// Words, double words and counting.
#pragma once

#include <kronpoly/arrays.h>

#include <cstddef>
#include <cstdint>

namespace kronpoly::core {

using arrays::Word;
using std::size_t;
using SignedWord = long;
__extension__ using Wide = unsigned __int128;
__extension__ using SignedWide = __int128;

constexpr Word low_word(Wide x) { return static_cast<Word>(x); }
constexpr Word high_word(Wide x) { return static_cast<Word>(x >> 64); }

/// The number of binary digits; 0 for 0.
constexpr unsigned bit_length(Word x) {
  return x == 0 ? 0 : 64 - static_cast<unsigned>(__builtin_clzll(x));
}

/// 2^bits - 1, for bits <= 64.
constexpr Word low_mask(unsigned bits) { return bits >= 64 ? ~Word{0} : (Word{1} << bits) - 1; }

constexpr size_t ceil_div(size_t a, size_t b) { return (a + b - 1) / b; }
constexpr size_t round_up(size_t a, size_t multiple) { return ceil_div(a, multiple) * multiple; }

/// a - b, or 0 if that is negative.
constexpr size_t excess(size_t a, size_t b) { return a > b ? a - b : 0; }

/// The length of a product of polynomials.
constexpr size_t product_length(size_t f_length, size_t g_length) {
  return f_length == 0 || g_length == 0 ? 0 : f_length + g_length - 1;
}

}  // namespace kronpoly::core
