// Arithmetic modulo an odd p < 2^50 on IFMA. field_portable.h has the contracts.
//
// Only the low 52 bits of a Value count, as only they reach a product: nothing is ever masked. With
// U = 2^49, a signed Value lies in [-4U, 4U) and a biased one in [0, 8U).
//
// Bounds: `mul` gives [-p, p). The reductions look up a multiple of p by the top three bits, and
// leave at most (U + p) / 2 from 0, or from 4U. Let M be the greater of that and p.
//   roomy, p < U: three forward levels stray (U + 7p) / 2 < 4U from 4U. Two inverse levels reach
//     4M, and a bias in [4M, 8U - 4M] exists if p < U/8. If 15U/16 < p, then `reduce` leaves at
//     most p, so M = p and the bias is 4p.
//   tight, p < 2U: one forward level strays (U + 3p) / 2 < 4U. One inverse level reaches 2M, and
//     a bias in [2M, 8U - 2M] exists: that range is 4U long if p <= U, and holds 2p otherwise.
#pragma once

#include "ntt/kernels.h"
#include "simd/lanes.h"

namespace kronpoly::core::avx512 {

inline constexpr unsigned prime_bits = 50;
inline constexpr Word unit = Word{1} << 49;

inline bool has_room(Word p) { return p < unit / 8 || (p > unit / 16 * 15 && p < unit); }

template <bool Roomy>
class Field : public WordLanes {
 public:
  using Value = Words;
  struct Factor {
    Words value;
    Words quotient;
  };

  static constexpr Room room = Roomy ? Room::one_pass : Room::one_level;
  static constexpr unsigned radix_bits = 52;
  static constexpr unsigned levels_in_cache = 3;

  static FieldConstants describe(Word p) {
    const Word largest = p > unit / 16 * 15 && Roomy ? p : std::max(p, (unit + p) / 2 + 1);
    FieldConstants constants{p,
                             invert_modulo_word(p),
                             nearest_multiple(4 * unit, p),
                             round_up((Roomy ? 4 : 2) * largest, p),
                             ~Word{0} / p,
                             {},
                             {}};
    for (Word top = 0; top < 8; ++top) {
      const auto from_centre = static_cast<SignedWord>((top - 4) * unit + unit / 2);
      constants.biased_offsets[top] = nearest_multiple(from_centre, p);
      constants.signed_offsets[top ^ 4] = constants.biased_offsets[top];
    }
    return constants;
  }

  static Twiddle twiddle(Word residue, const Modulus& p) {
    return {residue, make_multiplier(residue, p).quotient >> 12};
  }

  explicit Field(const FieldConstants& constants)
      : p_(broadcast(constants.p)),
        minus_p_(broadcast(-constants.p)),
        inverse_(broadcast(constants.inverse)),
        centre_(broadcast(constants.centre)),
        bias_(broadcast(constants.bias)),
        reciprocal_(broadcast(constants.reciprocal)),
        signed_offsets_(load(constants.signed_offsets)),
        biased_offsets_(load(constants.biased_offsets)) {}

  static Words bits(Value x) { return x; }
  static Value value(Words x) { return x; }
  static Factor factor(Words value, Words quotient) { return {value, quotient}; }

  [[nodiscard]] Value from_small(Words x) const { return x + centre_; }

  /// The quotient is short by at most 2, and a listed prime has a centre of 2p or 4p.
  [[nodiscard]] Value from_word(Words x, Words minus) const {
    const Words quotient = add_high_52(Words{}, x >> 12, reciprocal_);
    return add_low_52(x + (centre_ - p_) - minus, quotient, minus_p_);
  }

  [[nodiscard]] Words canonical(Value x) const { return sub_if_fits((x + p_) & low_mask(52), p_); }
  [[nodiscard]] static Value from_canonical(Words x) { return x; }

  [[nodiscard]] Value bias(Value x) const { return x + bias_; }
  [[nodiscard]] Value reduce(Value x) const { return x - pick(signed_offsets_, x >> 49); }
  [[nodiscard]] Value reduce_biased(Value x) const { return x - pick(biased_offsets_, x >> 49); }

  /// Shoup's product lies in [0, 2p); starting the sum from -p centres it at no cost.
  [[nodiscard]] Value mul(Value x, Factor w) const {
    const Words quotient = add_high_52(Words{}, x, w.quotient);
    return add_low_52(add_low_52(minus_p_, x, w.value), quotient, minus_p_);
  }

  [[nodiscard]] Value as_factor(Value x) const { return x + p_; }

  /// R w = quotient * p + scaled gives the quotient by one exact division modulo R.
  [[nodiscard]] Factor factor_from_scaled(Value scaled) const {
    const Words quotient = add_low_52(Words{}, canonical(scaled), -inverse_);
    return {add_high_52(broadcast(1), quotient, p_), quotient};
  }
  [[nodiscard]] Factor negated_if(bool negate, Factor w) const {
    return negate ? Factor{p_ - w.value, ~w.quotient} : w;
  }
  [[nodiscard]] static Value value_of(Factor w) { return w.value; }

  /// Montgomery's step leaves less than 7 * 2^52 + 8 + p < 2^55. Barrett's quotient of that is
  /// short by less than 1 + 1/2 + 16/p, which leaves [0, 2p).
  class Sum {
   public:
    void add(Value a, Value b) {
      low_ = add_low_52(low_, a, b);
      high_ = add_high_52(high_, a, b);
    }
    [[nodiscard]] Value finish(const Field& field) const {
      const Words multiple = add_low_52(Words{}, low_, field.inverse_);
      const Words centred = high_ + (low_ >> 52) - add_high_52(Words{}, multiple, field.p_);
      const Words quotient =
          add_high_52(Words{}, (centred + field.p_) >> 4, field.reciprocal_ >> 8);
      return add_low_52(centred, quotient, field.minus_p_);
    }

   private:
    Words low_{};
    Words high_{};
  };
  [[nodiscard]] static Value before_sum(Value x) { return x; }
  [[nodiscard]] static Value before_twisted_sum(Value x) { return x; }

  class Divider {
   public:
    // The quotient is too large by less than 2^49 / 2^76 < 1 / divisor.
    explicit Divider(Word divisor)
        : reciprocal_(broadcast(low_word((Wide{1} << 76) / divisor + 1))) {}
    Words operator()(Words x) const { return add_high_52(Words{}, x, reciprocal_) >> 24; }

   private:
    Words reciprocal_;
  };

 private:
  Words p_;
  Words minus_p_;
  Words inverse_;
  Words centre_;
  Words bias_;
  Words reciprocal_;  // floor(2^64 / p)
  Words signed_offsets_;
  Words biased_offsets_;
};

using RoomyField = Field<true>;
using TightField = Field<false>;

}  // namespace kronpoly::core::avx512
