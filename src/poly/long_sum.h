// A scalar sum of products that is reduced only once.
#pragma once

#include "arith/modulus.h"

namespace kronpoly::core {

/// Three words, so it holds up to 2^64 products of words.
class LongSum {
 public:
  LongSum() = default;
  explicit LongSum(Word start) : low_(start) {}

  void add(Word a, Word b) {
    const Wide term = Wide{a} * b;
    low_ += term;
    carries_ += static_cast<Word>(low_ < term);
  }

  [[nodiscard]] Word reduce(const Modulus& modulus) const {
    if (carries_ != 0) {
      const Word high = reduce_wide(Wide{carries_} << 64 | high_word(low_), modulus);
      return modulus.divide(high, low_word(low_)).remainder;
    }
    // The first test keeps the second predictable.
    if (modulus.value() >> 32 == 0 && high_word(low_) == 0) return modulus.reduce(low_word(low_));
    return reduce_wide(low_, modulus);
  }

 private:
  Wide low_ = 0;
  Word carries_ = 0;
};

}  // namespace kronpoly::core
