// Arithmetic modulo an odd p < 2^50 in doubles. field_portable.h has the contracts.
//
// Bounds: `reduce` gives at most 0.51p. A Factor has |w| <= 0.51p and w/p to within 2^-53.3, so
// `mul` of |x| <= 3.85p gives at most p/2 + 0.102 |x|, and its quotient is below the 2^51 that
// `round` takes. Every sum is an integer below 2^53, and so exact. The caller of a kernel holds a
// RoundToNearest.
//
// Tight: forward Values are at most 3p. The first level's products are at most 0.81p, so the
// second level multiplies at most 3.81p, to 0.89p. A third multiplies a reduced input with two
// products, 2.21p, to 0.73p; an output is a reduced input with one product of each level, 2.94p.
// Back, Values are at most 0.85p, and two levels reach 3.4p.
//
// Roomy, for p < U = 2^47: `mul` takes |x| <= 31U, and gives at most U/2 + 0.0127 |x| < 0.9U. From
// the 4U of an operand, k forward levels with no reduction reach (43.4 * 1.0127^k - 39.4) U, which
// allows the 38 levels of the longest product. Back, Values are below 1.8U and sums below 7.2U.
#pragma once

#include "ntt/kernels.h"
#include "simd/lanes.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr unsigned prime_bits = 50;

template <bool Roomy>
class Field : public WordLanes {
 public:
  using Value = Doubles;
  struct Factor {
    Doubles value;
    Doubles quotient;
  };

  static constexpr Room room = Roomy ? Room::all_forward : Room::short_pass;
  static constexpr unsigned radix_bits = 0;
  static constexpr unsigned levels_in_cache = 2;

  static FieldConstants describe(Word p) {
    const Doubles as_double = to_doubles(broadcast(p));
    return {p, 0, bits_of(as_double)[0], 0, bits_of(1.0 / as_double)[0], {}, {}};
  }

  static Twiddle twiddle(Word residue, const Modulus& p) {
    const Doubles value =
        from_small(broadcast(residue - (residue > p.value() / 2 ? p.value() : 0)));
    return {bits_of(value)[0], bits_of(value / to_doubles(broadcast(p.value())))[0]};
  }

  explicit Field(const FieldConstants& constants)
      : p_(with_bits(broadcast(constants.centre))),
        reciprocal_(with_bits(broadcast(constants.reciprocal))) {}

  static Words bits(Value x) { return bits_of(x); }
  static Value value(Words x) { return with_bits(x); }
  static Factor factor(Words value, Words quotient) {
    return {with_bits(value), with_bits(quotient)};
  }

  [[nodiscard]] static Value from_small(Words x) {
    return with_bits(x + bits_of(broadcast_double(rounder))) - rounder;
  }
  [[nodiscard]] Value from_word(Words x, Words minus) const {
    return reduce(to_doubles(x >> 32) * 0x1p32) + from_small((x & low_mask(32)) - minus);
  }

  [[nodiscard]] Words canonical(Value x) const {
    return to_words(x + with_bits(lanes_as<Words>(x < 0.0) & bits_of(p_)));
  }
  [[nodiscard]] static Value from_canonical(Words x) { return to_doubles(x); }

  [[nodiscard]] static Value bias(Value x) { return x; }
  [[nodiscard]] Value reduce(Value x) const { return sub_mul(round(x, reciprocal_), p_, x); }
  [[nodiscard]] Value reduce_biased(Value x) const { return reduce(x); }

  [[nodiscard]] Value mul(Value x, Factor w) const {
    const Doubles high = x * w.value;
    return sub_mul(round(x, w.quotient), p_, high) + mul_sub(x, w.value, high);
  }

  [[nodiscard]] static Value as_factor(Value x) { return x; }

  [[nodiscard]] Factor factor_from_scaled(Value scaled) const {
    const Doubles value = reduce(scaled);
    return {value, value * reciprocal_};
  }
  [[nodiscard]] static Factor negated_if(bool negate, Factor w) {
    return negate ? Factor{-w.value, -w.quotient} : w;
  }
  [[nodiscard]] static Value value_of(Factor w) { return w.value; }

  /// Splits each product at 2^50, by adding it to a number whose last place is 2^50. One factor is
  /// reduced and the other is reduced or a product by a Factor of a reduced Value, at most 0.56p.
  /// So seven terms stay below the 2^101 that keep that last place, and their rests below 2^52.
  /// If roomy the second is not reduced: 7 * 0.51U * 31U < 2^101 too, and the quotient by p, which
  /// is below 2^54, is rounded to a multiple of 8. That leaves less than 8p.
  class Sum {
   public:
    void add(Value a, Value b) {
      const Doubles high = mul_add(a, b, high_);
      low_ += mul_add(a, b, high_ - high);
      high_ = high;
    }
    [[nodiscard]] Value finish(const Field& field) const {
      const Doubles high = high_ - offset;
      const Doubles quotient = round(high, field.reciprocal_, Roomy ? 8 * rounder : rounder);
      return field.reduce(sub_mul(quotient, field.p_, high) + low_);
    }

   private:
    static constexpr double offset = 0x1.8p102;
    Doubles high_ = broadcast_double(offset);
    Doubles low_ = broadcast_double(-0.0);  // adding to -0 changes nothing, so it compiles away
  };
  [[nodiscard]] Value before_sum(Value x) const { return reduce(x); }
  [[nodiscard]] Value before_twisted_sum(Value x) const { return Roomy ? x : reduce(x); }

 protected:
  static constexpr double rounder = 0x1.8p52;

  /// The integer nearest to a * b, for |a * b| <= 2^51.
  static Doubles round(Doubles a, Doubles b, double by = rounder) {
    return mul_add(a, b, broadcast_double(by)) - by;
  }

  Doubles p_;
  Doubles reciprocal_;
};

/// For a prime p = c 2^k + 1 with a small c, the product of a quotient q and p - 1 is exact, and
/// `mul` takes four operations in place of six. That needs c |q| < 2^53 - 2^10.
///
/// Here c p < 2^51.82 and c <= 15. A Factor has |w| <= (p + 1) / 2, so `mul` takes |x| <= 4.5p, and
/// gives at most p/2 + 0.024 |x|. Forward, an output is a reduced input with two products, below
/// 1.71p. Back, Values are at most sums of two products of a difference, 1.11p, and two levels
/// reach 4.44p. A leaf reduces neither factor, since 7 (1.71p)^2 < 2^101.
class LowWeightField : public Field<true> {
 public:
  static constexpr Room room = Room::first_of_pass;

  explicit LowWeightField(const FieldConstants& constants)
      : Field(constants), p_less_1_(p_ - 1.0), offset_(p_ * rounder) {}

  /// With R for `rounder`, these steps give q + R, then q (p - 1) - R, then x w - q p + q + R.
  [[nodiscard]] Value mul(Value x, Factor w) const {
    const Doubles quotient = mul_add(x, w.quotient, broadcast_double(rounder));
    return mul_sub(x, w.value, mul_sub(quotient, p_less_1_, offset_)) - quotient;
  }
  [[nodiscard]] static Value before_sum(Value x) { return x; }

 private:
  Doubles p_less_1_;
  Doubles offset_;
};

using RoomyField = Field<true>;
using TightField = Field<false>;
inline bool has_room(Word p) { return p < Word{1} << 47; }

}  // namespace kronpoly::core::KRONPOLY_TARGET
