// Scalar arithmetic modulo a word, beyond what the public Modulus offers.
#pragma once

#include <optional>

#include "arith/word.h"

/// What a Modulus has precomputed, for the innermost loops.
struct kronpoly::detail::ModulusAccess {
  /// floor(2^64 / n)
  static core::Word word_reciprocal(const arrays::Modulus& modulus) {
    return modulus.word_reciprocal_;
  }
  /// n << shift has its top bit set.
  static unsigned shift(const arrays::Modulus& modulus) { return modulus.shift_; }
  /// x modulo n, from x << shift. Needs x < n 2^64.
  static core::Word reduce_shifted(core::Wide shifted, const arrays::Modulus& modulus) {
    return modulus.divide_shifted(shifted).remainder;
  }
};

namespace kronpoly::core {

using arrays::Modulus;
using detail::ModulusAccess;

/// The number of bits of the greatest residue.
inline unsigned residue_bits(const Modulus& modulus) { return bit_length(modulus.value() - 1); }

/// Any two-word number modulo n.
inline Word reduce_wide(Wide x, const Modulus& modulus) {
  const Word high = high_word(x);
  return modulus.divide(high < modulus.value() ? high : modulus.reduce(high), low_word(x))
      .remainder;
}

/// A residue with Shoup's precomputed quotient, for many products by it.
struct Multiplier {
  Word value;
  Word quotient;  ///< floor(value * 2^64 / n)
};

inline Multiplier make_multiplier(Word residue, const Modulus& modulus) {
  return {residue, modulus.divide(residue, 0).quotient};
}

/// x * multiplier modulo n, for any word x. Needs n <= 2^63.
inline Word mul_by(Word x, Multiplier multiplier, Word n) {
  const Word rest = x * multiplier.value - high_word(Wide{x} * multiplier.quotient) * n;
  return rest - n < rest ? rest - n : rest;
}

Word power(Word residue, Word exponent, const Modulus& modulus);

/// The inverse, or nothing if the residue is not a unit.
std::optional<Word> try_invert(Word residue, const Modulus& modulus);

/// Throws std::domain_error, which names `operation` and the non-unit.
Word invert(Word residue, const Modulus& modulus, const char* operation);

/// The test is exact for every word.
bool is_prime(Word n);

}  // namespace kronpoly::core
