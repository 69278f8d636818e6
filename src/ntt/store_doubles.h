// Chinese remainders for the fields that compute in doubles. For kernel sources only.
#pragma once

#include "ntt/tiles.h"
#include "simd/halves.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// The explicit Chinese remainder theorem, for listed primes with the product P. The runs hold
/// y[i] = c (P / p[i])^-1 modulo p[i], so c = sum(y[i] P / p[i]) - k P, where k is the integer
/// nearest to sum(y[i] / p[i]) - c / P. Without estimates c / P counts as 0, which the capacity
/// allows. With them, their rounding and that of the sum add 1/32 to the error.
///
/// The weights modulo n are centred, and |y[i]| <= 0.85 * 2^50. So the roundings of the quotient by
/// n add up to 11/32, and those of the weights' ratios to less than 1/8. Once it is rounded to an
/// integer, the remainder lies in (-n, n).
template <size_t Primes>
class DoubleRemainders {
 public:
  DoubleRemainders(const Residues* residues, const Modulus& modulus) : n_(modulus.value()) {
    Word weights[Primes + 1];
    weights[Primes] = modulus.negate(remainder_weights<Primes>(weights, residues, modulus));
    Word weight_sum = -n_;
    unroll<Primes + 1>([&](size_t i) KRONPOLY_INLINE {
      const auto ratio = static_cast<SignedWord>(make_multiplier(weights[i], modulus).quotient);
      const Word centred = weights[i] - (ratio < 0 ? n_ : 0);
      ratios_[i] = broadcast_double(static_cast<double>(ratio) * 0x1p-64);
      weights_[i] = split(centred);
      weight_sum += centred;
    });
    weights_[Primes + 1] = split(-n_);
    offset_ = n_ - weight_sum * bits_of(broadcast_double(rounder));
    unroll<Primes>([&](size_t i) KRONPOLY_INLINE {
      reciprocals_[i] = with_bits(broadcast(residues[i].field->reciprocal));
    });
  }

  /// The residues of the coefficients.
  KRONPOLY_INLINE Words operator()(const Doubles* y, Words estimates) const {
    constexpr double fine_rounder = rounder / (1 << estimate_bits);
    Doubles k = y[0] * reciprocals_[0];
    unroll<Primes - 1>([&](size_t i)
                           KRONPOLY_INLINE { k = mul_add(y[i + 1], reciprocals_[i + 1], k); });
    k = k + with_bits(estimates + bits_of(broadcast_double(fine_rounder))) +
        (rounder - fine_rounder);

    // Each digit has the bits of `rounder` added, which `offset_` takes off again.
    Words digits[Primes + 2];
    Doubles quotient = (k - rounder) * ratios_[Primes];
    unroll<Primes>([&](size_t i) KRONPOLY_INLINE {
      digits[i] = bits_of(y[i] + rounder);
      quotient = mul_add(y[i], ratios_[i], quotient);
    });
    digits[Primes] = bits_of(k);
    digits[Primes + 1] = bits_of(quotient + rounder);

    const Words n = broadcast(n_);
    Words rest = offset_;
    unroll<Primes + 2>([&](size_t i)
                           KRONPOLY_INLINE { rest += mul_32(digits[i], weights_[i].low); });
    if (n_ <= Word{1} << 31) return sub_if_fits(rest & low_mask(32), n);
    Halves cross{};
    unroll<Primes + 2>(
        [&](size_t i) KRONPOLY_INLINE { cross += as_halves(digits[i]) * weights_[i].swapped; });
    rest += (as_words(cross) << 32) + (as_words(cross) & ~low_mask(32));
    if (n_ <= Word{1} << 63) return sub_if_fits(rest, n);
    return with_sign_from(quotient - (quotient + rounder - rounder), rest - n);
  }

 private:
  static constexpr double rounder = 0x1.8p52;

  /// One product by the swapped halves gives both cross terms of a product modulo 2^64.
  struct Split {
    Words low;
    Halves swapped;
  };
  static Split split(Word x) { return {broadcast(x), as_halves(broadcast(x << 32 | x >> 32))}; }

  /// The residue of a remainder that may not fit a signed word, but is within 0.47n of n times the
  /// quotient's fraction. Half of it does fit.
  [[nodiscard]] KRONPOLY_INLINE Words with_sign_from(Doubles fraction, Words rest) const {
    const Doubles top_of_n = to_doubles(broadcast(n_ >> 32));
    const Words guess = bits_of(mul_add(fraction, top_of_n, broadcast_double(rounder))) << 31;
    const Words half = guess + ((rest - guess - guess + (Word{1} << 63)) >> 1) - (Word{1} << 62);
    return rest + (-(half >> 63) & n_);
  }

  Word n_;
  Words offset_;
  Doubles reciprocals_[Primes];
  Doubles ratios_[Primes + 1];
  Split weights_[Primes + 2];
};

template <class Field, size_t Primes>
void store_residues(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                    Word* work) {
  const DoubleRemainders<Primes> remainders(residues, *to.modulus);
  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    deliver(to.digits[0], to, index, size, [&](auto read) KRONPOLY_INLINE {
      Doubles y[Primes];
      unroll<Primes>([&](size_t i) KRONPOLY_INLINE { y[i] = with_bits(read(runs(i))); });
      return remainders(y, to.estimates != nullptr ? read.beside_result(to.estimates) : Words{});
    });
  };
  for_each_run<Field, Primes, false>(to, residues, row, tiles, work, use);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
