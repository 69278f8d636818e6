// The arithmetic of a step of Euclid's algorithm without fractions. For kernel sources only.
//
// A row matters only up to a unit, which is tracked. So a step may divide by a power of two R, and
// Montgomery's reduction serves every odd modulus with no conversion. Each class offers:
// - `product(a, b, c, d)`, which is a b + c d times some fixed unit, for words up to n;
// - `combine(factors, x, y, z)`, which is (keep x + high y + low z) / R, lane by lane;
// - `rescale(scale, keep)`, which is scale keep / R.
#pragma once

#include "arith/montgomery.h"
#include "linear/sums.h"
#include "poly/kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// Three residues, in every lane.
struct StepFactors {
  Words keep, high, low;
};

/// For any modulus, with R = 1.
template <class Sums>
class PlainSteps {
 public:
  KRONPOLY_INLINE PlainSteps(const Sums& sums, const Modulus& modulus)
      : sums_(sums), modulus_(modulus) {}

  [[nodiscard]] KRONPOLY_INLINE Word product(Word a, Word b, Word c = 0, Word d = 0) const {
    if (modulus_.value() >> 31 == 0) return modulus_.reduce(a * b + c * d);
    if (modulus_.value() >> 63 != 0) return modulus_.add(modulus_.mul(a, b), modulus_.mul(c, d));
    const Wide total = Wide{a} * b + Wide{c} * d;
    return modulus_.divide(high_word(total), low_word(total)).remainder;
  }
  [[nodiscard]] KRONPOLY_INLINE Word rescale(Word scale, Word keep) const {
    return product(scale, keep);
  }

  [[nodiscard]] KRONPOLY_INLINE Words combine(const StepFactors& factors, Words x, Words y,
                                              Words z) const {
    auto sum = Sums::start(Words{});
    Sums::add(sum, factors.keep, x);
    Sums::add(sum, factors.high, y);
    Sums::add(sum, factors.low, z);
    return sums_.reduce(sum);
  }

 private:
  const Sums& sums_;
  Modulus modulus_;
};

#if !defined(KRONPOLY_HAS_IFMA)
/// For an odd n < 2^30, with R = 2^32. A sum below 3 n^2 reduces to less than 3 n / 4 + n.
class HalfWordSteps {
 public:
  KRONPOLY_INLINE explicit HalfWordSteps(Word n) : n_(n), minus_inverse_(0 - word_inverse(n)) {}

  [[nodiscard]] KRONPOLY_INLINE Word product(Word a, Word b, Word c = 0, Word d = 0) const {
    const Word sum = a * b + c * d;
    const Word rest = (sum + (sum * minus_inverse_ & low_mask(32)) * n_) >> 32;
    return rest - n_ < rest ? rest - n_ : rest;
  }
  [[nodiscard]] KRONPOLY_INLINE Word rescale(Word scale, Word keep) const {
    return product(scale, keep);
  }

  [[nodiscard]] KRONPOLY_INLINE Words combine(const StepFactors& factors, Words x, Words y,
                                              Words z) const {
    const Words n = broadcast(n_);
    const Words sum = mul_32(factors.keep, x) + mul_32(factors.high, y) + mul_32(factors.low, z);
    return sub_if_fits((sum + mul_32(mul_32(sum, broadcast(minus_inverse_)), n)) >> 32, n);
  }

 private:
  Word n_;
  Word minus_inverse_;
};

/// For an odd n < 2^60. R is 2^64 for one lane, and 2^60 for more.
class WordSteps {
 public:
  KRONPOLY_INLINE explicit WordSteps(Word n) : n_(n), inverse_(word_inverse(n)) {}

  [[nodiscard]] KRONPOLY_INLINE Word product(Word a, Word b, Word c = 0, Word d = 0) const {
    return reduce(Wide{a} * b + Wide{c} * d);
  }
  [[nodiscard]] KRONPOLY_INLINE Word rescale(Word scale, Word keep) const {
    return product(lane_count == 1 ? scale : scale << 4, keep);
  }

#if defined(KRONPOLY_HAS_QUADS)
  /// In digits of 30 bits. No column takes more than eight products and a carry, so each fits a
  /// word, and the result is below 3 n^2 / R + n < 4 n.
  [[nodiscard]] KRONPOLY_INLINE Words combine(const StepFactors& factors, Words x, Words y,
                                              Words z) const {
    constexpr Word digit = low_mask(30);
    Words columns[3] = {};
    const auto add = [&](Words a, Words b) KRONPOLY_INLINE {
      columns[0] += mul_32(a & digit, b & digit);
      columns[1] += mul_32(a & digit, b >> 30) + mul_32(a >> 30, b & digit);
      columns[2] += mul_32(a >> 30, b >> 30);
    };
    add(factors.keep, x);
    add(factors.high, y);
    add(factors.low, z);
    const Words n = broadcast(n_);
    unroll<2>([&](size_t i) KRONPOLY_INLINE {
      const Words multiple = mul_32(columns[i], broadcast(0 - inverse_)) & digit;
      columns[i + 1] +=
          mul_32(multiple, n >> 30) + ((columns[i] + mul_32(multiple, n & digit)) >> 30);
    });
    return sub_if_fits(sub_if_fits(columns[2], n + n), n);
  }
#else
  [[nodiscard]] Word combine(const StepFactors& factors, Word x, Word y, Word z) const {
    return reduce(Wide{factors.keep} * x + Wide{factors.high} * y + Wide{factors.low} * z);
  }
#endif

 private:
  [[nodiscard]] KRONPOLY_INLINE Word reduce(Wide sum) const {
    return montgomery_reduce(sum, n_, inverse_);
  }

  Word n_;
  Word inverse_;
};
#endif

/// Calls `use` with the cheapest class that serves the modulus.
template <class Use>
KRONPOLY_INLINE inline void with_steps(const Modulus& modulus, Use use) {
#if !defined(KRONPOLY_HAS_IFMA)
  const Word n = modulus.value();
  if (n % 2 == 1 && n >> 30 == 0) return use(HalfWordSteps(n));
  if (has_word_steps(modulus)) return use(WordSteps(n));
#endif
  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE { use(PlainSteps(sums, modulus)); });
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
