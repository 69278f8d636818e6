// Decimal integers of any length, from any source that has `peek` and `advance`.
#pragma once

#include "arith/modulus.h"

namespace kronpoly::core::text {

constexpr bool is_digit(int c) { return c >= '0' && c <= '9'; }
constexpr bool is_space(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/// Reduces the number as its digits go by, so the time is linear.
template <class Source>
Word reduce_digits(Source& source, const Modulus& modulus) {
  constexpr Word full_chunk = 10'000'000'000'000'000'000U;  // the greatest power of 10 in a word
  Word value = 0;
  while (is_digit(source.peek())) {
    Word chunk = 0;
    Word scale = 1;
    for (; scale != full_chunk && is_digit(source.peek()); scale *= 10) {
      chunk = chunk * 10 + static_cast<Word>(source.peek() - '0');
      source.advance();
    }
    value = reduce_wide(Wide{value} * scale + chunk, modulus);
  }
  return value;
}

}  // namespace kronpoly::core::text
