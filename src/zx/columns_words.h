// Columns on 52-bit products of words, in portable code or on IFMA. Include columns.h instead.
#pragma once

#include "simd/lanes.h"
#include "zx/residue_system.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr unsigned radix_bits = system_digit_bits;
inline constexpr Word radix_mask = low_mask(radix_bits);

/// Whether everything here must run under a RoundToNearest.
inline constexpr bool columns_use_doubles = false;

#if defined(KRONPOLY_HAS_IFMA)
/// A sum of up to 2^11 products of digits, as low() + 2^radix_bits high().
class Column {
 public:
  KRONPOLY_INLINE static Words factor_at(const Word* word) { return broadcast(*word); }
  KRONPOLY_INLINE void add(Words a, Words b) {
    low_ = add_low_52(low_, a, b);
    high_ = add_high_52(high_, a, b);
  }
  [[nodiscard]] KRONPOLY_INLINE Words low() const { return low_; }
  [[nodiscard]] KRONPOLY_INLINE Words high() const { return high_; }

 private:
  Words low_{};
  Words high_{};
};
#else
class Column {
 public:
  static Word factor_at(const Word* word) { return *word; }
  void add(Word a, Word b) { sum_ += Wide{a} * b; }
  [[nodiscard]] Word low() const { return low_word(sum_) & radix_mask; }
  [[nodiscard]] Word high() const { return low_word(sum_ >> radix_bits); }

 private:
  Wide sum_ = 0;
};

// As on IFMA, for digits; `add_low_52` is right only modulo 2^52.
inline Word add_low_52(Word sum, Word a, Word b) { return sum + a * b; }
inline Word add_high_52(Word sum, Word a, Word b) {
  return sum + low_word(Wide{a} * b >> radix_bits);
}
#endif

/// The tables in the form that a Column takes.
KRONPOLY_INLINE inline const Word* weights_of(const SystemPrime& prime) { return prime.weights; }
KRONPOLY_INLINE inline const Word* cofactor_digits_of(const ResidueSystem& system) {
  return system.cofactor_digits;
}

/// How many digits an operand has, and one of them as a Column takes it, from that digit of the
/// magnitude and the one under it. `sign` is all ones for a negative integer.
constexpr size_t operand_digits(size_t bits) { return ceil_div(bits, radix_bits); }
KRONPOLY_INLINE inline Words operand_digit(Words digit, Words /*under*/, Words /*sign*/) {
  return digit;
}

/// This many of the lowest digits have no weight, and go to `signed_residue` instead of the sum.
inline constexpr size_t unweighed_digits = 0;

/// The integer's residue, from the sum of its digits times their weights.
///
/// That is the sum divided by 2^52, and negated where `sign` says. Montgomery's step leaves it in
/// (-p, 64 p), so adding 64 p leaves it, or its negative, in (0, 2^56). As 2^49 is below 2^39
/// modulo p, replacing the top seven bits by their residue then leaves less than 2p.
KRONPOLY_INLINE inline Words signed_residue(const Column& sum, Words /*lowest_digit*/, Words sign,
                                            const SystemPrime& prime) {
  const Word p = prime.modulus.value();
  const Words multiple = add_low_52(Words{}, sum.low(), broadcast(prime.inverse)) & radix_mask;
  const Words divided =
      sum.high() + (sum.low() >> radix_bits) - add_high_52(Words{}, multiple, broadcast(p));
  const Words positive = (divided ^ sign) - sign + 64 * p;
  const Words shortened =
      add_low_52(positive & low_mask(system_prime_bits), positive >> system_prime_bits,
                 broadcast((Word{1} << system_prime_bits) - p));
  return sub_if_fits(shortened, broadcast(p));
}

/// Finds x = y[0] M / p[0] + ... - q M for the `count` integers from `first` on, and sets `factors`
/// to the y[i] and then q.
///
/// Here y[i] < 2 p[i]. The sum of the y[i] / p[i] is within 0.27 of q, and each is taken to 2^-47.
template <size_t Vectors>
KRONPOLY_INLINE inline void find_factors(Words (*factors)[Vectors], const MatrixView& residues,
                                         size_t first, size_t count, const ResidueSystem& system) {
  Words quotients[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { quotients[v] = broadcast(Word{1} << 47); });
  for (size_t i = 0; i < system.size; ++i) {
    const Words minus_p = broadcast(-system.primes[i].modulus.value());
    const Words reciprocal = broadcast(system.primes[i].reciprocal);
    const Multiplier scale = system.scales[i];
    const Word* row = residues.data + i * residues.stride + first;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words residue = v + 1 < Vectors
                                ? load(row + v * lane_count)
                                : load_first(row + v * lane_count, count - v * lane_count);
      const Words estimate = add_high_52(Words{}, residue, broadcast(scale.quotient >> 12));
      const Words whole = add_low_52(Words{}, residue, broadcast(scale.value));
      factors[i][v] = add_low_52(whole, estimate, minus_p) & radix_mask;
      quotients[v] = add_high_52(quotients[v], factors[i][v], reciprocal);
    });
  }
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { factors[system.size][v] = quotients[v] >> 48; });
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
