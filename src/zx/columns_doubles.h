// Columns in doubles, for AVX2. Include columns.h instead; columns_words.h has the contracts.
//
// Digits, weights and factors are signed integers in doubles, and travel as their bits. A digit is
// at most 2^43 in magnitude, and a weight or a factor 0.57p < 2^48.2.
#pragma once

#include "simd/lanes.h"
#include "zx/residue_system.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr unsigned radix_bits = real_digit_bits;
inline constexpr Word radix_mask = low_mask(radix_bits);
inline constexpr bool columns_use_doubles = true;

/// Adding it rounds a number of at most 2^51 in magnitude to an integer, in the low bits.
inline constexpr double rounder = 0x1.8p52;

KRONPOLY_INLINE inline Doubles from_signed(Words x) {
  return with_bits(x + bits_of(broadcast_double(rounder))) - rounder;
}
KRONPOLY_INLINE inline Words to_signed(Doubles x) {
  return bits_of(x + rounder) - bits_of(broadcast_double(rounder));
}

/// Keeps the compiler from loading it again for each use, which is slow if it is not aligned.
KRONPOLY_INLINE inline Doubles load_once(const Word* from) {
  Doubles x = with_bits(load(from));
  pin(x);
  return x;
}

/// Added to a signed column, it makes it positive, so that a plain shift finds its carry.
inline constexpr Word column_bias = Word{1} << 60;

/// One of the system's primes.
class RealPrime {
 public:
  KRONPOLY_INLINE explicit RealPrime(const SystemPrime& prime)
      : p_(broadcast_double(prime.real)), reciprocal_(broadcast_double(prime.real_reciprocal)) {}

  [[nodiscard]] KRONPOLY_INLINE Doubles reciprocal() const { return reciprocal_; }

  /// high + low modulo p, for integers with |high + low| = t p < 2^51 p and |low| + 2p <= 2^53. The
  /// sum and the reciprocal are each off by a part in 2^53, so the result is at most
  /// (1/2 + t / 2^52) p in magnitude, to first order, and both steps to it are exact.
  [[nodiscard]] KRONPOLY_INLINE Doubles reduce(Doubles high, Doubles low) const {
    return sub_mul(quotient(high + low), p_, high) + low;
  }
  /// With no sum to round, this is at most (1/2 + t / 2^53) p.
  [[nodiscard]] KRONPOLY_INLINE Doubles reduce(Doubles x) const {
    return sub_mul(quotient(x), p_, x);
  }

  /// Needs |x| < p.
  [[nodiscard]] KRONPOLY_INLINE Words canonical(Doubles x) const {
    return to_words(x + with_bits(lanes_as<Words>(x < 0.0) & bits_of(p_)));
  }

 private:
  [[nodiscard]] KRONPOLY_INLINE Doubles quotient(Doubles x) const {
    return mul_add(x, reciprocal_, broadcast_double(rounder)) - rounder;
  }

  Doubles p_;
  Doubles reciprocal_;
};

/// An exact sum of products, split at 2^Unit: each is added to a number whose last place that is,
/// and what the rounding drops, at most half of it, is summed apart. So the products' magnitudes
/// must sum to less than 2^(Unit + 51), and the rests to at most 2^53.
template <unsigned Unit>
class ExactSum {
 public:
  ExactSum() = default;
  KRONPOLY_INLINE explicit ExactSum(Doubles start) : rest_(start) {}

  KRONPOLY_INLINE void add(Doubles a, Doubles b) {
    const Doubles sum = mul_add(a, b, rounded_);
    rest_ += mul_add(a, b, rounded_ - sum);
    rounded_ = sum;
  }

  [[nodiscard]] KRONPOLY_INLINE ExactSum operator+(const ExactSum& other) const {
    ExactSum sum(rest_ + other.rest_);
    sum.rounded_ = rounded_ + other.rounded();
    return sum;
  }

  /// The same sum, with a rest of at most half a unit.
  [[nodiscard]] KRONPOLY_INLINE ExactSum settled() const {
    ExactSum sum;
    sum.rounded_ = rounded_ + rest_;
    sum.rest_ = rest_ + (rounded_ - sum.rounded_);
    return sum;
  }

  [[nodiscard]] KRONPOLY_INLINE Doubles rounded() const { return rounded_ - offset; }
  [[nodiscard]] KRONPOLY_INLINE Words rounded_units() const {
    return bits_of(rounded_) - bits_of(broadcast_double(offset));
  }
  [[nodiscard]] KRONPOLY_INLINE Doubles rest() const { return rest_; }

 private:
  static constexpr double offset = rounder * static_cast<double>(Word{1} << Unit);
  Doubles rounded_ = broadcast_double(offset);
  Doubles rest_{};
};

/// Up to 100 products of a digit and a factor sum to less than 2^97.9, and their rests to 2^52.7.
///
/// The sum is signed. Its low part is given `column_bias` more, and its high part as much less.
class Column {
 public:
  KRONPOLY_INLINE static Doubles factor_at(const Word* bits) {
    double factor = 0;
    __builtin_memcpy(&factor, bits, sizeof factor);
    return broadcast_double(factor);
  }
  KRONPOLY_INLINE void add(Words a, Doubles b) { sum_.add(with_bits(a), b); }

  [[nodiscard]] KRONPOLY_INLINE Words low() const {
    return to_signed(sum_.settled().rest()) + column_bias;
  }
  [[nodiscard]] KRONPOLY_INLINE Words high() const {
    return (sum_.settled().rounded_units() << (unit - radix_bits)) - (column_bias >> radix_bits);
  }

  /// The sum plus a digit, modulo p. The quotient is below 2^49, so this is at most 0.63p.
  [[nodiscard]] KRONPOLY_INLINE Doubles reduced(Doubles digit, const RealPrime& p) const {
    return p.reduce(sum_.rounded(), sum_.rest() + digit);
  }

 private:
  static constexpr unsigned unit = 47;
  static_assert(most_real_digits <= 100 && most_system_primes < 100);

  ExactSum<unit> sum_;
};

KRONPOLY_INLINE inline const Word* weights_of(const SystemPrime& prime) {
  return prime.real_weights;
}
KRONPOLY_INLINE inline const Word* cofactor_digits_of(const ResidueSystem& system) {
  return system.real_cofactor_digits;
}

/// As in `balanced_digit`, a digit lends its top bit to the next, so the last one's must be clear.
constexpr size_t operand_digits(size_t bits) { return bits / radix_bits + 1; }
KRONPOLY_INLINE inline Words operand_digit(Words digit, Words under, Words sign) {
  constexpr Word half = Word{1} << (radix_bits - 1);
  return bits_of(from_signed((digit ^ half) - half + (under >> (radix_bits - 1)))) ^ sign << 63;
}

inline constexpr size_t unweighed_digits = 1;

KRONPOLY_INLINE inline Words signed_residue(const Column& sum, Words lowest_digit, Words /*sign*/,
                                            const SystemPrime& prime) {
  const RealPrime p(prime);
  return p.canonical(sum.reduced(with_bits(lowest_digit), p));
}

/// A residue times a scale of at most p / 2 is below 2^48 p, and its rounding drops at most 2^43,
/// so |y[i]| <= 0.57 p[i]. The sum of the y[i] / p[i] is within 0.27 of q, and each step of it is
/// right to 2^-47.
template <size_t Vectors>
KRONPOLY_INLINE inline void find_factors(Words (*factors)[Vectors], const MatrixView& residues,
                                         size_t first, size_t count, const ResidueSystem& system) {
  Doubles quotients[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { quotients[v] = Doubles{}; });
  for (size_t i = 0; i < system.size; ++i) {
    const RealPrime p(system.primes[i]);
    const Doubles scale = broadcast_double(system.real_scales[i]);
    const Word* row = residues.data + i * residues.stride + first;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Doubles residue =
          to_doubles(v + 1 < Vectors ? load(row + v * lane_count)
                                     : load_at_most(row + v * lane_count, count - v * lane_count));
      const Doubles high = residue * scale;
      const Doubles factor = p.reduce(high) + mul_sub(residue, scale, high);
      factors[i][v] = bits_of(factor);
      quotients[v] = mul_add(factor, p.reciprocal(), quotients[v]);
    });
  }
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    factors[system.size][v] = bits_of(quotients[v] + rounder - rounder);
  });
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
