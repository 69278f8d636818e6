// Montgomery's reduction, for an odd modulus n. Kernel sources may use it too.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// 1 / n modulo 2^64. The first guess has 5 bits right, and each step doubles them.
[[gnu::always_inline]] inline Word word_inverse(Word n) {
  Word inverse = (3 * n) ^ 2;
  Word error = 1 - n * inverse;
#pragma GCC unroll 4
  for (int step = 0; step < 4; ++step) {
    inverse *= 1 + error;
    error *= error;
  }
  return inverse;
}

/// x / 2^64 modulo n, for x < n 2^64, given `word_inverse(n)`. The multiple of n has the same low
/// word, and both high words are below n.
[[gnu::always_inline]] inline Word montgomery_reduce(Wide x, Word n, Word inverse) {
  const Word multiple = high_word(Wide{low_word(x) * inverse} * n);
  const Word rest = high_word(x) - multiple;
  return high_word(x) < multiple ? rest + n : rest;
}

}  // namespace kronpoly::core
