// The last step of every product: a weighted sum of digits, modulo n. For kernel sources only.
#pragma once

#include "arith/modulus.h"
#include "simd/lanes.h"

#if defined(KRONPOLY_HAS_QUADS)
#include "simd/halves.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {

/// The digits that a Reducer takes are below 2^reducer_digit_bits.
inline constexpr unsigned reducer_digit_bits = lane_count == 1 ? 62 : 52;

/// Computes digits[0] * weights[0] + ... modulo any n, lane by lane, for up to four terms.
template <size_t Terms>
class Reducer {
  static_assert(Terms >= 1 && Terms <= 4);

 public:
  /// weights[0..Terms) are residues.
  KRONPOLY_INLINE Reducer(const Word* weights, const Modulus& modulus) : modulus_(modulus) {
    unroll<Terms>([&](auto i)
                      KRONPOLY_INLINE { weights_[i] = make_multiplier(weights[i], modulus); });
    set_ratios();
  }

  /// Takes the weights 1, 2^radix_bits, 2^(2 radix_bits), ..., for radix_bits < 64.
  KRONPOLY_INLINE Reducer(const Modulus& modulus, unsigned radix_bits) : modulus_(modulus) {
    weights_[0] = {1, ModulusAccess::word_reciprocal(modulus)};
    unroll<Terms - 1>([&](size_t i) KRONPOLY_INLINE {
      // The top bits of the quotient are floor(weight * 2^radix_bits / n).
      const Word quotient = weights_[i].quotient >> (64 - radix_bits);
      weights_[i + 1] =
          make_multiplier((weights_[i].value << radix_bits) - quotient * modulus.value(), modulus);
    });
    set_ratios();
  }

  KRONPOLY_INLINE Words operator()(const Words* digits) const {
#if defined(KRONPOLY_HAS_IFMA) || defined(KRONPOLY_HAS_QUADS)
    if (modulus_.value() <= Word{1} << 60) return by_rough_quotient(digits);
    return by_close_quotient(digits);
#else
    return of_words(digits);
#endif
  }

  /// The same for one number, whose digits need only be below 2^62. The quotient is short by less
  /// than 1/4 for each term and 1 for its fraction.
  [[nodiscard]] KRONPOLY_INLINE Word of_words(const Word* digits) const {
    const Word n = modulus_.value();
    if (__builtin_expect(n > Word{1} << 63, 0)) {
      return by_division([&](size_t i) { return digits[i]; });
    }
    Wide quotient = 0;
    Word rest = 0;
    unroll<Terms>([&](size_t i) KRONPOLY_INLINE {
      quotient += Wide{digits[i]} * weights_[i].quotient;
      rest += digits[i] * weights_[i].value;
    });
    rest -= high_word(quotient) * n;
    return rest - n < rest ? rest - n : rest;
  }

 private:
  KRONPOLY_INLINE void set_ratios() {
#if defined(KRONPOLY_HAS_QUADS)
    unroll<Terms>([&](auto i) KRONPOLY_INLINE {
      ratios_[i] =
          static_cast<double>(static_cast<SignedWord>(weights_[i].quotient >> 12)) * 0x1p-52;
    });
#endif
  }

  /// The sum is below 4 * 2^62 * n, so its high word is a residue.
  template <class Digit>
  [[nodiscard]] KRONPOLY_INLINE Word by_division(Digit digit) const {
    Wide sum = 0;
    unroll<Terms>([&](auto i) KRONPOLY_INLINE { sum += Wide{digit(i)} * weights_[i].value; });
    return modulus_.divide(high_word(sum), low_word(sum)).remainder;
  }

  /// Brings rest < Multiple * n <= 2^63 below n.
  template <size_t Multiple>
  [[nodiscard]] KRONPOLY_INLINE Words finish(Words rest) const {
    const Word n = modulus_.value();
    if constexpr (Multiple > 4) rest = sub_if_fits(rest, broadcast(4 * n));
    if constexpr (Multiple > 2) rest = sub_if_fits(rest, broadcast(2 * n));
    return sub_if_fits(rest, broadcast(n));
  }

#if defined(KRONPOLY_HAS_IFMA)
  /// The sum less quotient * n, modulo 2^64.
  [[nodiscard]] KRONPOLY_INLINE Words remainder(const Words* digits, Words quotient) const {
    Words rest = quotient * broadcast(-modulus_.value());
    unroll<Terms>([&](auto i)
                      KRONPOLY_INLINE { rest += digits[i] * broadcast(weights_[i].value); });
    return rest;
  }

  [[nodiscard]] KRONPOLY_INLINE Words rough_quotient(const Words* digits) const {
    Words quotient{};
    unroll<Terms>([&](auto i) KRONPOLY_INLINE {
      quotient = add_high_52(quotient, digits[i], broadcast(weights_[i].quotient >> 12));
    });
    return quotient;
  }

  /// Each term's quotient is short by less than 2: one for the weight's, one for the product's.
  [[nodiscard]] KRONPOLY_INLINE Words by_rough_quotient(const Words* digits) const {
    const Words quotient = rough_quotient(digits);
    if (modulus_.value() > Word{1} << 49) return finish<2 * Terms>(remainder(digits, quotient));
    Words rest{};
    unroll<Terms>([&](auto i) KRONPOLY_INLINE {
      rest = add_low_52(rest, digits[i], broadcast(weights_[i].value));
    });
    rest = add_low_52(rest, quotient, broadcast(-modulus_.value()));
    return finish<2 * Terms>(rest & low_mask(52));
  }

  /// With its fraction, the quotient is short by less than 2^-9, so the remainder is below
  /// n + n/512. It can pass 2^64 only if the fraction is above 1/2, and is then left below n/4.
  [[nodiscard]] KRONPOLY_INLINE Words by_close_quotient(const Words* digits) const {
    Words fraction{};
    unroll<Terms>([&](auto i) KRONPOLY_INLINE {
      fraction = add_low_52(fraction, digits[i], broadcast(weights_[i].quotient >> 12));
      fraction = add_high_52(fraction, digits[i], broadcast(weights_[i].quotient << 40));
    });
    const Words n = broadcast(modulus_.value());
    const Words rest = remainder(digits, rough_quotient(digits) + (fraction >> 52));
    const Words least = -(fraction >> 51 & 1) & n >> 2;
    return add_where_less(rest - n, rest - least, n - least, n);
  }
#elif defined(KRONPOLY_HAS_QUADS)
  /// Each term's quotient is short by between -1/2 and 3/2, since the product rounds to nearest.
  /// Taking `slack` off the total keeps the remainder in [0, (slack + 3 Terms / 2) n).
  [[nodiscard]] KRONPOLY_INLINE Words by_rough_quotient(const Words* digits) const {
    constexpr size_t slack = (Terms + 1) / 2;
    const Doubles rounder = broadcast_double(0x1p52);
    Words quotient = -(bits_of(rounder) * Terms + slack);
    unroll<Terms>([&](auto i) KRONPOLY_INLINE {
      quotient += bits_of(mul_add(to_doubles(digits[i]), broadcast_double(ratios_[i]), rounder));
    });
    constexpr size_t multiple = slack + (3 * Terms + 1) / 2;
    const auto sum_of = [&](auto product) KRONPOLY_INLINE {
      auto sum = product(quotient, -modulus_.value());
      unroll<Terms>([&](auto i) KRONPOLY_INLINE { sum += product(digits[i], weights_[i].value); });
      return lanes_as<Words>(sum);
    };
    const Words low =
        sum_of([](Words x, Word w) KRONPOLY_INLINE { return mul_32(x, broadcast(w)); });
    if (modulus_.value() <= (Word{1} << 32) / multiple) return finish<multiple>(low & low_mask(32));
    // One product of halves gives both cross terms of a product modulo 2^64.
    const Words cross = sum_of([](Words x, Word w) KRONPOLY_INLINE {
      return as_halves(x) * as_halves(broadcast(w << 32 | w >> 32));
    });
    return finish<multiple>(low + (cross << 32) + (cross & ~low_mask(32)));
  }

  [[nodiscard]] KRONPOLY_INLINE Words by_close_quotient(const Words* digits) const {
    return from_lanes([&](size_t lane) KRONPOLY_INLINE {
      return by_division([&](size_t i) { return digits[i][lane]; });
    });
  }

  RoundToNearest rounding_;
  double ratios_[Terms]{};  ///< of the weights to n
#endif

  Modulus modulus_;
  Multiplier weights_[Terms]{};
};

/// A cheaper Reducer<1>, for a digit and a modulus below 2^32. Its quotient is short by less
/// than 2.
class HalfWordReducer {
 public:
  KRONPOLY_INLINE explicit HalfWordReducer(const Modulus& modulus)
      : n_(broadcast(modulus.value())),
        reciprocal_(broadcast(ModulusAccess::word_reciprocal(modulus) >> 32)) {}

  KRONPOLY_INLINE Words operator()(const Words* digit) const {
    return sub_if_fits(*digit - mul_32(mul_32(*digit, reciprocal_) >> 32, n_), n_);
  }

 private:
  Words n_;
  Words reciprocal_;
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
