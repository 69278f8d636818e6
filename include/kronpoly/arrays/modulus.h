// Part of <kronpoly/arrays.h>; include that header instead.
#pragma once

#include <kronpoly/detail/export.h>

#include <cstdint>

namespace kronpoly::detail {
class PreparedModulus;
struct ModulusAccess;
}  // namespace kronpoly::detail

namespace kronpoly::arrays {

/// GMP's limb. On Linux and the BSDs it is std::uint64_t too.
using Word = unsigned long;

/// A modulus 2 <= n < 2^64, prime or not, odd or even. A small value that costs one division.
/// `add`, `sub`, `negate` and `mul` take and give residues in [0, n).
class KRONPOLY_API Modulus {
 public:
  struct Division {
    Word quotient;
    Word remainder;
  };

  /// Throws std::invalid_argument for n < 2.
  explicit Modulus(Word n);

  [[nodiscard]] Word value() const noexcept { return n_; }

  [[nodiscard]] Word add(Word a, Word b) const noexcept { return sub(a, n_ - b); }
  [[nodiscard]] Word sub(Word a, Word b) const noexcept { return a - b + (a < b ? n_ : 0); }
  [[nodiscard]] Word negate(Word a) const noexcept { return sub(0, a); }
  [[nodiscard]] Word mul(Word a, Word b) const noexcept {
    return divide_shifted(Wide{a} * (b << shift_)).remainder;
  }

  /// Any word modulo n.
  [[nodiscard]] Word reduce(Word a) const noexcept {
    const Word rest = a - static_cast<Word>(Wide{a} * word_reciprocal_ >> 64) * n_;
    return rest >= n_ ? rest - n_ : rest;
  }

  /// Divides high * 2^64 + low by n. Needs high < n.
  [[nodiscard]] Division divide(Word high, Word low) const noexcept {
    const Word top = high << shift_ | low >> 1 >> (63 - shift_);
    return divide_shifted(Wide{top} << 64 | low << shift_);
  }

 private:
  __extension__ using Wide = unsigned __int128;

  friend struct detail::ModulusAccess;

  // No modulus: what a thread has before zz_p::init.
  friend class detail::PreparedModulus;
  constexpr Modulus() noexcept : n_(0), shift_(0), reciprocal_(0), word_reciprocal_(0) {}

  // Möller and Granlund, "Improved division by invariant integers", algorithm 4.
  [[nodiscard]] Division divide_shifted(Wide dividend) const noexcept {
    const Word divisor = n_ << shift_;
    const Wide estimate = (dividend >> 64) * reciprocal_ + dividend;
    Word quotient = static_cast<Word>(estimate >> 64) + 1;
    Word rest = static_cast<Word>(dividend) - quotient * divisor;
    const Word overshot = -static_cast<Word>(rest > static_cast<Word>(estimate));
    quotient += overshot;
    rest += overshot & divisor;
    if (__builtin_expect(rest >= divisor, 0)) {
      ++quotient;
      rest -= divisor;
    }
    return {quotient, rest >> shift_};
  }

  Word n_;
  unsigned shift_;        // n_ << shift_ has its top bit set
  Word reciprocal_;       // floor((2^128 - 1) / (n_ << shift_)) - 2^64
  Word word_reciprocal_;  // floor(2^64 / n_)
};

}  // namespace kronpoly::arrays
