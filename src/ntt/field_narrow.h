// Arithmetic modulo an odd p < 2^30 on lanes of 32 bits. field_portable.h has the contracts.
//
// Roomy, for p < U = 2^28: Values are signed, and a lane holds [-8U, 8U).
//   A Factor's quotient is within 1/2 of 2^32 w / p, so `mul` of any x gives [-p/4, 5p/4).
//   `reduce` takes [-6U, 10U). It looks up a multiple of p by the top three bits, and leaves less
//   than U + p/2 < 1.5U in magnitude.
//   Forward, every output of a pass is its first input, reduced, with up to three products added or
//   taken off: below 5.25U. The other inputs meet at most two products before they are multiplied,
//   and stay below 7.75U. A pass of four levels needs inputs below 4.25U, and reduces again before
//   its last level, from less than 5.25U.
//   Back, Values lie in [-1.5U, 2.5U), as does a sum of two products. Any other sum is of at most
//   four Values, and is reduced. A difference of two sums of two is below 8U.
//
// Tight, for p < 2^30: Values are unsigned. A Factor's quotient is the floor, so `mul` of any x
//   gives [0, 2p), as `reduce` does of [0, 4p). Each level reduces one operand or its sum, so
//   Values are below 4p forward and below 2p back.
#pragma once

#include "ntt/field.h"
#include "simd/halves.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr unsigned narrow_prime_bits = 30;
inline constexpr Word narrow_unit = Word{1} << 28;

template <bool Roomy>
class NarrowField {
 public:
  using Value = Halves;
  struct Factor {
    Halves value;
    Words quotient;
    Words odd_quotient;
  };

  static constexpr Room room = Roomy ? Room::first_of_pass : Room::one_level;
  static constexpr unsigned radix_bits = 32;
  static constexpr unsigned levels_in_cache = lane_count == 4 ? 2 : 3;

  static constexpr size_t lanes = half_count;
  /// Two vectors of words are packed into the even lanes and the odd ones.
  static constexpr size_t place(size_t lane) { return lane / 2 + lane % 2 * lane_count; }
  KRONPOLY_INLINE static void transpose_tile(Words* rows) { transpose_halves(rows); }

  static FieldConstants describe(Word p) {
    const Word reciprocal = (Word{1} << (bit_length(p) + 14)) / p << 16;  // for `mul_top_16`
    FieldConstants constants{p, invert_modulo_word(p), 0, 0, reciprocal, {}, {}};
    for (Word top = 0; top < 8; ++top) {
      const auto middle = static_cast<SignedWord>(((top + 3) % 8 * 2 - 5) * narrow_unit);
      constants.signed_offsets[top / 2] |= (nearest_multiple(middle, p) & low_mask(32))
                                           << top % 2 * 32;
    }
    return constants;
  }

  /// Both halves of each word are the same, so that a broadcast fills the lanes.
  static Twiddle twiddle(Word residue, const Modulus& p) {
    const auto doubled = [](Word x) { return (x & low_mask(32)) * (low_mask(32) + 2); };
    if (!Roomy) return {doubled(residue), doubled(make_multiplier(residue, p).quotient >> 32)};
    const Multiplier centred = centred_multiplier(residue, p);
    return {doubled(centred.value), doubled(centred.quotient)};
  }

  /// w, which is the residue or that less n, and the integer nearest to 2^32 w / n, which is in
  /// [-2^31, 2^31).
  static Multiplier centred_multiplier(Word residue, const Modulus& n) {
    const Word quotient = ((make_multiplier(residue, n).quotient >> 31) + 1) >> 1;
    if (quotient >> 31 == 0) return {residue, quotient};
    return {residue - n.value(), quotient - (Word{1} << 32)};
  }

  explicit NarrowField(const FieldConstants& constants)
      : p_(broadcast_half(constants.p)),
        twice_p_(broadcast_half(2 * constants.p)),
        minus_inverse_(broadcast_half(-constants.inverse)),
        offsets_(as_halves(load(constants.signed_offsets))) {}

  static Words bits(Value x) { return as_words(x); }
  static Value value(Words x) { return as_halves(x); }
  static Factor factor(Words value, Words quotient) {
    return {as_halves(value), quotient, odd_lanes(as_halves(quotient))};
  }

  /// Biased Values: of a signed |x| <= 2^29, and at most 2p in the tight field; of signed words
  /// of at most 2^61 in magnitude, divided by R, for a listed prime. The latter are below
  /// 2^29 + p in magnitude before their bias.
  [[nodiscard]] Value from_small(Halves x) const { return Roomy ? x : x + twice_p_; }
  [[nodiscard]] Value from_words(Words even, Words odd) const {
    const Halves x = divided_by_radix(even, odd);
    return Roomy ? x : x + p_;
  }

  [[nodiscard]] Words canonical(Value x) const {
    return as_words(sub_if_fits(Roomy ? lesser(x, x + p_) : x, p_));
  }

  [[nodiscard]] static Value bias(Value x) { return x; }
  [[nodiscard]] Value sub(Value x, Value y) const { return Roomy ? x - y : x + twice_p_ - y; }
  [[nodiscard]] Value reduce(Value x) const {
    return Roomy ? x - pick(offsets_, x >> 29) : sub_if_fits(x, twice_p_);
  }
  [[nodiscard]] Value reduce_biased(Value x) const { return reduce(x); }

  [[nodiscard]] Value mul(Value x, Factor w) const {
    const Halves quotient = mul_high<Roomy>(x, w.quotient, w.odd_quotient);
    return settled(x * w.value - quotient * p_);
  }

  [[nodiscard]] Value as_factor(Value x) const { return Roomy ? x : sub_if_fits(x, p_); }

  /// R w = quotient * p + rest gives the quotient by one exact division modulo R. It is the floor
  /// for a rest in [0, p), and the nearest for a centred one. Then w is quotient * p / R, rounded.
  [[nodiscard]] Factor factor_from_scaled(Value scaled) const {
    Halves rest = as_halves(canonical(scaled));
    if (Roomy) rest = sub_where_above(rest, p_ >> 1, p_);
    const Halves quotient = rest * minus_inverse_;
    const auto rounded = [&](Words x) { return product(x, as_words(p_)) + (Word{1} << 31); };
    return {high_halves(rounded(as_words(quotient)), rounded(odd_lanes(quotient))),
            as_words(quotient), odd_lanes(quotient)};
  }
  [[nodiscard]] Factor negated_if(bool negate, Factor w) const {
    if (!negate) return w;
    if (!Roomy) return {p_ - w.value, ~w.quotient, ~w.odd_quotient};
    return factor(as_words(-w.value), as_words(-as_halves(w.quotient)));
  }
  [[nodiscard]] static Value value_of(Factor w) { return w.value; }

  /// Roomy: seven products of factors below 1.5U, divided by R = 16U, leave less than
  /// (15.75 / 16 + 1/2) U < 1.5U. Tight: seven of factors below p leave less than (7/4 + 1) p.
  class Sum {
   public:
    void add(Value a, Value b) {
      even_ += product(as_words(a), as_words(b));
      odd_ += product(odd_lanes(a), odd_lanes(b));
    }
    [[nodiscard]] Value finish(const NarrowField& field) const {
      const Halves x = field.divided_by_radix(even_, odd_);
      return Roomy ? x : field.reduce(x);
    }

   private:
    Words even_{};
    Words odd_{};
  };
  [[nodiscard]] Value before_sum(Value x) const { return as_factor(reduce(x)); }
  [[nodiscard]] Value before_twisted_sum(Value x) const { return before_sum(x); }

 private:
  static Words product(Words a, Words b) { return Roomy ? mul_signed_32(a, b) : mul_32(a, b); }

  /// Montgomery's step adds to x / R at most p/2 in magnitude if roomy, and [0, p) if tight.
  [[nodiscard]] Halves divided_by_radix(Words even, Words odd) const {
    const auto cleared = [&](Words x) {
      return x + product(mul_32(x, as_words(minus_inverse_)), as_words(p_));
    };
    return high_halves(cleared(even), cleared(odd));
  }

  Halves p_;
  Halves twice_p_;
  Halves minus_inverse_;
  Halves offsets_;
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
