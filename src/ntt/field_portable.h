// Arithmetic modulo an odd p < 2^60 in signed words. The contracts here hold for every field.
//
// A Value stands for a residue without being reduced. A field may keep the Values of the forward
// transform "biased", by adding a multiple of p; all others are "signed". Here the two are the
// same.
//
// Bounds, with U = 2^60: `reduce` gives at most U. `mul` of x gives at most p (1 + |x| / 2^64), so
// at most 4U/3 for |x| <= 16U/3. Three forward levels reach U + 4U and two inverse levels 16U/3,
// both below the 8U of a signed word.
#pragma once

#include "ntt/kernels.h"
#include "simd/lanes.h"

namespace kronpoly::core::portable {

inline constexpr unsigned prime_bits = 60;

class Field : public WordLanes {
 public:
  using Value = Word;
  using Factor = Twiddle;

  static constexpr Room room = Room::one_pass;
  static constexpr unsigned radix_bits = 64;
  /// Sixteen registers hold four values and their twiddles, not eight.
  static constexpr unsigned levels_in_cache = 2;

  static FieldConstants describe(Word p) {
    FieldConstants constants{p, invert_modulo_word(p), 0, 0, 0, {}, {}};
    for (Word top = 0; top < 16; ++top) {
      const auto middle = static_cast<SignedWord>(top << 60 | Word{1} << 59);
      constants.signed_offsets[top] = nearest_multiple(middle, p);
    }
    return constants;
  }

  static Twiddle twiddle(Word residue, const Modulus& p) {
    const Word quotient = make_multiplier(residue, p).quotient;
    return {residue - (quotient >> 63 != 0 ? p.value() : 0), quotient};
  }

  explicit Field(const FieldConstants& constants) : p_(constants.p), constants_(constants) {}

  static Words bits(Value x) { return x; }
  static Value value(Words x) { return x; }
  static Factor factor(Words value, Words quotient) { return {value, quotient}; }

  /// Biased Values: of a signed |x| <= 2^(prime_bits - 1); of a word, less `minus` < p, for a
  /// listed prime.
  [[nodiscard]] static Value from_small(Words x) { return x; }
  [[nodiscard]] Value from_word(Words x, Words minus) const { return x - (x >> 60) * p_ - minus; }

  /// The residue in [0, p) of a result of `mul`.
  [[nodiscard]] Words canonical(Value x) const {
    return sub_if_fits(sub_if_fits(x + p_, 2 * p_), p_);
  }
  [[nodiscard]] static Value from_canonical(Words x) { return x; }

  /// Makes a signed Value biased. It may be as large as the inverse levels between two reductions
  /// can make it.
  [[nodiscard]] static Value bias(Value x) { return x; }
  [[nodiscard]] Value reduce(Value x) const { return x - constants_.signed_offsets[x >> 60]; }
  [[nodiscard]] Value reduce_biased(Value x) const { return reduce(x); }

  /// The signed product of a biased Value.
  [[nodiscard]] Value mul(Value x, Factor w) const {
    return x * w.value - signed_high(x, w.quotient) * p_;
  }

  /// A result of `mul`, in the form that `Sum` takes.
  [[nodiscard]] static Value as_factor(Value x) { return x; }

  /// The Factor for w, from a result of `mul` that stands for R w.
  [[nodiscard]] Factor factor_from_scaled(Value scaled) const {
    const Word quotient = -canonical(scaled) * constants_.inverse;
    return {signed_high(quotient, p_) + 1, quotient};
  }
  /// -w if `negate`. Complementing the quotient gives the floor for -w, as w R / p is no integer.
  [[nodiscard]] static Factor negated_if(bool negate, Factor w) {
    return negate ? Factor{-w.value, ~w.quotient} : w;
  }
  /// The value of a Factor, biased.
  [[nodiscard]] static Value value_of(Factor w) { return w.value; }

  /// A sum of up to seven products of biased Values. After the two levels that precede a leaf they
  /// are at most 11U/3, so the sum is below 95 U^2 < 2^127.
  class Sum {
   public:
    void add(Value a, Value b) {
      sum_ += SignedWide{static_cast<SignedWord>(a)} * static_cast<SignedWord>(b);
    }
    /// The sum divided by R, signed and no larger than `mul` or `reduce` leave it.
    [[nodiscard]] Value finish(const Field& field) const {
      const auto sum = static_cast<Wide>(sum_);
      const Word multiple = low_word(sum) * field.constants_.inverse;
      return field.reduce(high_word(sum) - signed_high(multiple, field.p_));
    }

   private:
    SignedWide sum_ = 0;
  };
  /// What forward Values need before they enter a Sum: as its first factors, and as the second
  /// ones, which are also multiplied by a twiddle.
  [[nodiscard]] static Value before_sum(Value x) { return x; }
  [[nodiscard]] static Value before_twisted_sum(Value x) { return x; }

  /// floor(x / divisor), for x < divisor^2 and a divisor of about the square root of p.
  class Divider {
   public:
    // The quotient is too large by less than 2^60 / 2^92 < 1 / divisor.
    explicit Divider(Word divisor) : reciprocal_(low_word((Wide{1} << 92) / divisor + 1)) {}
    Words operator()(Words x) const { return high_word(Wide{x} * reciprocal_) >> 28; }

   private:
    Word reciprocal_;
  };

 private:
  static Word signed_high(Word a, Word b) {
    return high_word(
        static_cast<Wide>(SignedWide{static_cast<SignedWord>(a)} * static_cast<SignedWord>(b)));
  }

  Word p_;
  const FieldConstants& constants_;
};

using RoomyField = Field;
using TightField = Field;
inline bool has_room(Word /*p*/) { return true; }

}  // namespace kronpoly::core::portable
