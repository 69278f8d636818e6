// The forms in which AVX2 multiplies matrices of residues. For kernel sources only.
//
// Residues are taken in [-n/2, n/2] and cut into `planes` signed factors. Each plane is a product
// of integer matrices, which is found exactly. One step multiplies a lane of 32 bits from the left
// operand by a vector from the right one, and covers `terms_per_step` terms of the inner index.
//
// A form offers:
// - `pack_left(vector, parts)`, which makes eight steps from `vector(0)`, `vector(1)` and so on;
// - `pack_right(vector, parts)`, which makes one step from `vector(term, i)`, the i-th vector of
//   columns in the row of that term;
// - `start(block_count)`, `add(low, a, b)` and `make_room(low, high)`, which is due every
//   `block(plane)` steps;
// - `reduce(sums, i)`, the residues of the i-th vector of columns, after a last `make_room`.
#pragma once

#include "linear/sums.h"
#include "simd/avx2_shorts.h"
#include "simd/halves.h"

namespace kronpoly::core::avx2 {

/// The inner index is taken in runs of so many steps. The bounds below rely on it.
inline constexpr size_t packed_run = 256;

/// `make_room` moves the upper half of each lane of `low` into `high`.
struct SplitSum {
  Words low, high;
};

/// Moduli up to 2^15, by multiply-adds of 16 bits into signed lanes of 32. The low half of a word
/// belongs to the first vector of columns, and the high half to the second.
class QuarterForm {
 public:
  static constexpr unsigned most_bits = 15;
  static constexpr size_t planes = 1, terms_per_step = 2;

  /// `make_room` leaves less than 2^16 in a lane, and a step adds two products.
  KRONPOLY_INLINE explicit QuarterForm(const Modulus& modulus)
      : sums_(modulus),
        n_(modulus.value()),
        block_(((Word{1} << 31) - (Word{1} << 16)) / (2 * (n_ / 2) * (n_ / 2))) {}

  template <class Vector>
  KRONPOLY_INLINE void pack_left(Vector vector, Words* parts) const {
    const Words four[4] = {vector(0), vector(1), vector(2), vector(3)};
    parts[0] = centred(narrowed(four));
  }
  template <class Vector>
  KRONPOLY_INLINE void pack_right(Vector vector, Words* parts) const {
    parts[0] = centred(lanes_as<Shorts>(vector(0, 0) | vector(1, 0) << 16 | vector(0, 1) << 32 |
                                        vector(1, 1) << 48));
  }

  [[nodiscard]] KRONPOLY_INLINE size_t block(size_t /*plane*/) const { return block_; }
  KRONPOLY_INLINE static SplitSum start(size_t /*block_count*/) { return {Words{}, Words{}}; }
  KRONPOLY_INLINE static Words add(Words low, Words a, Words b) {
    return as_words(as_halves(low) + as_halves(mul_add_16(a, b)));
  }
  KRONPOLY_INLINE static void make_room(Words& low, Words& high) {
    high = as_words(as_halves(high) + shift_right_signed(as_halves(low), 16));
    low = as_words(as_halves(low) & 0xffff);
  }

  /// The magnitude of a run's sum is at most 2 packed_run (n/2)^2 <= 2^22 n.
  KRONPOLY_INLINE Words reduce(const SplitSum* sums, size_t i) const {
    const Words high = mul_signed_32(sums->high >> 32 * i, broadcast(Word{1} << 16));
    return sums_.reduce(high + (sums->low >> 32 * i & low_mask(32)) + (n_ << 22));
  }

 private:
  [[nodiscard]] KRONPOLY_INLINE Words centred(Shorts x) const {
    const auto all = [](Word value) { return Shorts{} + static_cast<std::uint16_t>(value); };
    return lanes_as<Words>(sub_where_greater<LanesOf<std::int16_t>>(x, all(n_ / 2), all(n_)));
  }

  NarrowSums sums_;
  Word n_;
  size_t block_;
};

/// What the forms with factors of 32 bits share. `low` is kept 2^63 above its value, since there is
/// no signed shift of words. At the end, a plane's sum is 2^32 high + (low mod 2^32), with
/// a signed `high` of magnitude at most 2^38.
template <class Form, size_t Planes>
class WordForm {
 public:
  static constexpr size_t planes = Planes, terms_per_step = 1;

  template <class Vector>
  KRONPOLY_INLINE void pack_left(Vector vector, Words* parts) const {
    Words first[planes];
    Words second[planes];
    Form::split(centred(vector(0)), first);
    Form::split(centred(vector(1)), second);
    unroll<planes>([&](size_t i) KRONPOLY_INLINE {
      parts[i] = as_words(pick(low_halves(first[i], second[i]), Halves{0, 2, 4, 6, 1, 3, 5, 7}));
    });
  }
  template <class Vector>
  KRONPOLY_INLINE void pack_right(Vector vector, Words* parts) const {
    Form::split(centred(vector(0, 0)), parts);
  }

  KRONPOLY_INLINE static SplitSum start(size_t block_count) {
    return {broadcast(Word{1} << 63), broadcast(0 - (block_count << 31))};
  }
  KRONPOLY_INLINE static Words add(Words low, Words a, Words b) {
    return low + mul_signed_32(a, b);
  }
  KRONPOLY_INLINE static void make_room(Words& low, Words& high) {
    high += low >> 32;
    low = as_words(low_halves(low, broadcast(Word{1} << 31)));
  }

 protected:
  KRONPOLY_INLINE explicit WordForm(const Modulus& modulus) : n_(modulus.value()) {}

  /// For factors of at most this magnitude, which is from 1 to 2^31.
  KRONPOLY_INLINE static size_t block_for(Word magnitude) {
    return ((Word{1} << 63) - (Word{1} << 32)) / (magnitude * magnitude);
  }

 private:
  /// In [-n/2, n/2).
  [[nodiscard]] KRONPOLY_INLINE Words centred(Words x) const {
    return x - (lanes_as<Words>(lanes_as<LanesOf<std::int64_t>>(x) >
                                static_cast<std::int64_t>((n_ - 1) / 2)) &
                n_);
  }

  Word n_;
};

/// Moduli up to 2^32, whose residues are the factors.
class HalfForm : public WordForm<HalfForm, 1> {
 public:
  static constexpr unsigned most_bits = 32;

  KRONPOLY_INLINE explicit HalfForm(const Modulus& modulus)
      : WordForm(modulus),
        is_narrow_(residue_bits(modulus) <= NarrowSums::most_bits),
        sums_(modulus),
        reducer_(modulus, 32),
        block_(block_for(modulus.value() / 2)),
        offset_((ModulusAccess::word_reciprocal(modulus) >> 24) * modulus.value()),
        weights_{modulus.reduce(Word{1} << 32), modulus.reduce(0 - modulus.value())} {}

  KRONPOLY_INLINE static void split(Words x, Words* parts) { parts[0] = x; }
  [[nodiscard]] KRONPOLY_INLINE size_t block(size_t /*plane*/) const { return block_; }

  KRONPOLY_INLINE Words reduce(const SplitSum* sums, size_t /*i*/) const {
    const Words digits[2] = {sums->low & low_mask(32), sums->high + offset_};
    if (!is_narrow_) return reducer_(digits);
    return sums_.reduce(digits[0] + mul_32(digits[1], broadcast(weights_[0])) +
                        mul_32(digits[1] >> 32, broadcast(weights_[1])));
  }

 private:
  bool is_narrow_;
  NarrowSums sums_;
  Reducer<2> reducer_;
  size_t block_;
  Word offset_;      // a multiple of n, between 2^39 and 2^40
  Word weights_[2];  // 2^32 and 2^64 modulo n
};

/// Moduli up to 2^61, by Karatsuba's method on two signed digits in radix 2^30.
class DigitForm : public WordForm<DigitForm, 3> {
 public:
  static constexpr unsigned most_bits = 61;

  KRONPOLY_INLINE explicit DigitForm(const Modulus& modulus)
      : WordForm(modulus), reducer_(modulus, 30) {
    const Word top = (modulus.value() >> 31) + 1;
    blocks_[0] = block_for(half_radix);
    blocks_[1] = block_for(half_radix + top);
    blocks_[2] = block_for(top);
    const Word margins[4] = {margin, margin, margin, margin};
    cancelled_ = modulus.negate(reducer_.of_words(margins));
  }

  KRONPOLY_INLINE static void split(Words x, Words* parts) {
    parts[0] = ((x + half_radix) & low_mask(30)) - half_radix;
    parts[2] = (x + half_radix) >> 30;
    parts[1] = parts[0] + parts[2];
  }
  [[nodiscard]] KRONPOLY_INLINE size_t block(size_t plane) const { return blocks_[plane]; }

  KRONPOLY_INLINE Words reduce(const SplitSum* sums, size_t /*i*/) const {
    const auto low = [&](size_t i) KRONPOLY_INLINE { return sums[i].low & low_mask(32); };
    const Words columns[4] = {
        low(0) + (margin + (cancelled_ & low_mask(30))),
        4 * sums[0].high + (low(1) - low(0) - low(2)) + (margin + (cancelled_ >> 30)),
        4 * (sums[1].high - sums[0].high - sums[2].high) + low(2) + margin,
        4 * sums[2].high + margin};
    return reducer_(columns);
  }

 private:
  static constexpr Word half_radix = Word{1} << 29;
  static constexpr Word margin = Word{1} << 44;  // makes every column positive

  Reducer<4> reducer_;
  size_t blocks_[planes]{};
  Word cancelled_;  // minus the value of the margins, modulo n
};

}  // namespace kronpoly::core::avx2
