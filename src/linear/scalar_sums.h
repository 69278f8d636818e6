// Scalar sums of products that are reduced only once.
#pragma once

#include "arith/modulus.h"

namespace kronpoly::core {

/// For a sum that fits a word.
class WordSum {
 public:
  void add(Word a, Word b) { total_ += a * b; }
  [[nodiscard]] Word reduce(const Modulus& modulus) const { return modulus.reduce(total_); }

 private:
  Word total_ = 0;
};

/// For a sum whose high word is a residue.
class DoubleWordSum {
 public:
  void add(Word a, Word b) { total_ += Wide{a} * b; }
  [[nodiscard]] Word reduce(const Modulus& modulus) const {
    return modulus.divide(high_word(total_), low_word(total_)).remainder;
  }

 private:
  Wide total_ = 0;
};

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

  void add(const LongSum& other) {
    low_ += other.low_;
    carries_ += other.carries_ + static_cast<Word>(low_ < other.low_);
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

/// Calls `use` with an empty sum of the cheapest class that holds `terms` >= 1 products of
/// residues.
template <class Use>
auto with_scalar_sum(size_t terms, const Modulus& modulus, Use use) {
  const unsigned bits = residue_bits(modulus);
  const unsigned term_bits = bit_length(terms - 1);
  if (2 * bits + term_bits <= 64) return use(WordSum());
  if (bits + term_bits <= 64) return use(DoubleWordSum());
  return use(LongSum());
}

}  // namespace kronpoly::core
