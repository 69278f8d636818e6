// Sums of products of residues, lane by lane, with delayed reduction. For kernel sources only.
//
// Each width of modulus has a class that offers the same things:
// - `start(residues)` is a Sum, `add(sum, a, b)` adds a product to it, and `reduce(sum)` ends it.
// - `merge(sum, other)` is the total of two Sums, only one of which had residues to start from.
// - `capacity()` is how many products one Sum can take.
// - `tile_rows` by `tile_vectors` Sums fit the registers, and `chains` of them hide the latency.
#pragma once

#include "arith/reducer.h"
#include "linear/kernels.h"
#include "linear/scalar_sums.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// How many products of residues, and one residue more, sum to less than 2^sum_bits: with b-bit
/// residues, t (2^b - 1)^2 + 2^b - 1 < t 2^2b. Needs 2b <= sum_bits. At most 2^most_bits.
KRONPOLY_INLINE inline size_t capacity_of(unsigned sum_bits, const Modulus& modulus,
                                          unsigned most_bits = 30) {
  const unsigned spare_bits = sum_bits - 2 * residue_bits(modulus);
  return size_t{1} << (spare_bits < most_bits ? spare_bits : most_bits);
}

#if defined(KRONPOLY_HAS_IFMA)

/// For sums below 2^52: one multiplication a product.
class NarrowSums {
 public:
  using Sum = Words;
  static constexpr unsigned most_bits = 24;  // so that a Sum takes at least 16 products
  static constexpr size_t tile_rows = 4, tile_vectors = 4, chains = 8;

  KRONPOLY_INLINE explicit NarrowSums(const Modulus& modulus)
      : n_(modulus.value()),
        reciprocal_(make_multiplier(1, modulus).quotient >> 12),
        capacity_(capacity_of(52, modulus)) {}

  [[nodiscard]] KRONPOLY_INLINE size_t capacity() const { return capacity_; }
  KRONPOLY_INLINE static Sum start(Words residues) { return residues; }
  KRONPOLY_INLINE static void add(Sum& sum, Words a, Words b) { sum = add_low_52(sum, a, b); }
  KRONPOLY_INLINE static Sum merge(Sum sum, Sum other) { return sum + other; }

  /// The quotient is short by less than 2.
  [[nodiscard]] KRONPOLY_INLINE Words reduce(Sum sum) const {
    const Words quotient = add_high_52(Words{}, sum, broadcast(reciprocal_));
    return sub_if_fits(add_low_52(sum, quotient, broadcast(-n_)) & low_mask(52), broadcast(n_));
  }

 private:
  Word n_;
  Word reciprocal_;  // floor(2^52 / n)
  size_t capacity_;
};

/// For sums below 2^104: two multiplications a product.
class MediumSums {
 public:
  struct Sum {
    Words low, high;
  };
  static constexpr unsigned most_bits = 50;  // so that a Sum takes 16 products, and 4n <= 2^52
  static constexpr size_t tile_rows = 4, tile_vectors = 2, chains = 4;

  /// A word holds 2^11 halves of 52 bits and a residue.
  KRONPOLY_INLINE explicit MediumSums(const Modulus& modulus)
      : n_(modulus.value()),
        reciprocal_(make_multiplier(1, modulus).quotient >> 12),
        radix_(make_multiplier((Word{1} << 52) - reciprocal_ * n_, modulus)),
        capacity_(capacity_of(104, modulus, 11)) {}

  [[nodiscard]] KRONPOLY_INLINE size_t capacity() const { return capacity_; }
  KRONPOLY_INLINE static Sum start(Words residues) { return {residues, Words{}}; }
  KRONPOLY_INLINE static void add(Sum& sum, Words a, Words b) {
    sum = {add_low_52(sum.low, a, b), add_high_52(sum.high, a, b)};
  }
  KRONPOLY_INLINE static Sum merge(const Sum& sum, const Sum& other) {
    return {sum.low + other.low, sum.high + other.high};
  }

  /// The quotient of each of the two digits is short by less than 2, so the remainder is below 4n
  /// and its low 52 bits are all of it. For the same reason the quotient may pass 2^52.
  [[nodiscard]] KRONPOLY_INLINE Words reduce(const Sum& sum) const {
    const Words high = sum.high + (sum.low >> 52);
    const Words quotient = add_high_52(add_high_52(Words{}, sum.low, broadcast(reciprocal_)), high,
                                       broadcast(radix_.quotient >> 12));
    const Words whole = add_low_52(sum.low, high, broadcast(radix_.value));
    const Words rest = add_low_52(whole, quotient, broadcast(-n_)) & low_mask(52);
    return sub_if_fits(sub_if_fits(rest, broadcast(2 * n_)), broadcast(n_));
  }

 private:
  Word n_;
  Word reciprocal_;   // floor(2^52 / n)
  Multiplier radix_;  // 2^52 modulo n
  size_t capacity_;
};

/// For any modulus: five multiplications a product, where the schoolbook takes seven. Four give the
/// sum S modulo 2^104, and one gives S / 2^76 roughly, which settles the rest.
class WideSums {
 public:
  struct Sum {
    Words low, middle, rough;
  };
  static constexpr size_t tile_rows = 3, tile_vectors = 2, chains = 4;

  KRONPOLY_INLINE explicit WideSums(const Modulus& modulus) : reducer_(modulus, 52) {}

  /// `middle` takes three halves of 52 bits for each product.
  KRONPOLY_INLINE static size_t capacity() { return 1024; }
  KRONPOLY_INLINE static Sum start(Words residues) {
    return {residues & low_mask(52), residues >> 52, Words{}};
  }
  KRONPOLY_INLINE static void add(Sum& sum, Words a, Words b) {
    sum.low = add_low_52(sum.low, a, b);
    // Starting from zero keeps these three out of the chain from one product to the next.
    sum.middle += add_low_52(add_low_52(add_high_52(Words{}, a, b), a, b >> 52), a >> 52, b);
    sum.rough = add_high_52(sum.rough, a >> 12, b >> 12);
  }
  KRONPOLY_INLINE static Sum merge(const Sum& sum, const Sum& other) {
    return {sum.low + other.low, sum.middle + other.middle, sum.rough + other.rough};
  }

  /// floor(S / 2^76) is digits[2] * 2^28 + (digits[1] >> 24). `rough` is short of it by at most 3
  /// for each product, which is far below the 2^27 that rounds it.
  [[nodiscard]] KRONPOLY_INLINE Words reduce(const Sum& sum) const {
    const Words middle = (sum.middle + (sum.low >> 52)) & low_mask(52);
    const Words digits[3] = {sum.low & low_mask(52), middle,
                             (sum.rough + (Word{1} << 27) - (middle >> 24)) >> 28};
    return reducer_(digits);
  }

 private:
  Reducer<3> reducer_;
};

#else

/// For sums below 2^64.
class NarrowSums {
 public:
  using Sum = Words;
  static constexpr unsigned most_bits = single_word_sum_bits;
  static constexpr size_t tile_rows = lane_count == 1 ? 2 : 4, tile_vectors = 2, chains = 4;

  KRONPOLY_INLINE static Sum start(Words residues) { return residues; }
  KRONPOLY_INLINE static Sum merge(Sum sum, Sum other) { return sum + other; }
  [[nodiscard]] KRONPOLY_INLINE size_t capacity() const { return capacity_; }

#if defined(KRONPOLY_HAS_QUADS)
  KRONPOLY_INLINE explicit NarrowSums(const Modulus& modulus)
      : capacity_(capacity_of(64, modulus)),
        n_(modulus.value()),
        reciprocal_(ModulusAccess::word_reciprocal(modulus)) {}
  KRONPOLY_INLINE static void add(Sum& sum, Words a, Words b) { sum += mul_32(a, b); }

  /// With 2^32 = k n + w, the halves of the reciprocal are k and floor(2^32 w / n). They give the
  /// quotients of the low half and of w times the high half, each short by less than 2. So the
  /// remainder is below 4n <= 2^32, and its low 32 bits are all of it.
  [[nodiscard]] KRONPOLY_INLINE Words reduce(Sum sum) const {
    const Words high = sum >> 32;
    const Words quotient = (mul_32(sum, broadcast(reciprocal_ >> 32)) >> 32) +
                           (mul_32(high, broadcast(reciprocal_)) >> 32);
    const Words weight = broadcast(0 - (reciprocal_ >> 32) * n_);
    const Words rest =
        (sum + mul_32(high, weight) - mul_32(quotient, broadcast(n_))) & low_mask(32);
    return sub_if_fits(sub_if_fits(rest, broadcast(2 * n_)), broadcast(n_));
  }

 private:
  size_t capacity_;
  Word n_;
  Word reciprocal_;  // floor(2^64 / n)
#else
  explicit NarrowSums(const Modulus& modulus)
      : capacity_(capacity_of(64, modulus)), modulus_(modulus) {}
  static void add(Sum& sum, Word a, Word b) { sum += a * b; }
  [[nodiscard]] Word reduce(Sum sum) const { return modulus_.reduce(sum); }

 private:
  size_t capacity_;
  Modulus modulus_;
#endif
};

#if !defined(KRONPOLY_HAS_QUADS)
/// For sums below 2^128.
class MediumSums {
 public:
  using Sum = Wide;
  static constexpr unsigned most_bits = 62;  // so that a Sum takes 16 products
  static constexpr size_t tile_rows = 2, tile_vectors = 2, chains = 4;

  explicit MediumSums(const Modulus& modulus)
      : capacity_(capacity_of(128, modulus)), modulus_(modulus) {}
  [[nodiscard]] size_t capacity() const { return capacity_; }
  static Sum start(Word residue) { return residue; }
  static void add(Sum& sum, Word a, Word b) { sum += Wide{a} * b; }
  static Sum merge(Sum sum, Sum other) { return sum + other; }
  [[nodiscard]] KRONPOLY_INLINE Word reduce(Sum sum) const { return reduce_wide(sum, modulus_); }

 private:
  size_t capacity_;
  Modulus modulus_;
};

/// For any modulus.
class WideSums {
 public:
  using Sum = LongSum;
  static constexpr size_t tile_rows = 1, tile_vectors = 2, chains = 2;

  explicit WideSums(const Modulus& modulus) : modulus_(modulus) {}
  static size_t capacity() { return arrays::max_length; }
  static Sum start(Word residue) { return Sum(residue); }
  static void add(Sum& sum, Word a, Word b) { sum.add(a, b); }
  static Sum merge(Sum sum, const Sum& other) {
    sum.add(other);
    return sum;
  }
  [[nodiscard]] Word reduce(const Sum& sum) const { return sum.reduce(modulus_); }

 private:
  Modulus modulus_;
};
#endif
#endif

/// No class has a smaller capacity.
inline constexpr size_t least_capacity = 16;

/// Calls `use` with the cheapest class that serves the modulus.
template <class Use>
KRONPOLY_INLINE inline auto with_sums(const Modulus& modulus, Use use) {
#if defined(KRONPOLY_HAS_QUADS)
  return use(NarrowSums(modulus));  // `kernel_set` sends wider moduli to the portable kernels
#else
  if (residue_bits(modulus) <= NarrowSums::most_bits) return use(NarrowSums(modulus));
  if (residue_bits(modulus) <= MediumSums::most_bits) return use(MediumSums(modulus));
  return use(WideSums(modulus));
#endif
}

/// addend + a * b
template <class Sums>
KRONPOLY_INLINE inline Words mul_add_mod(const Sums& sums, Words a, Words b,
                                         Words addend = Words{}) {
  auto sum = Sums::start(addend);
  Sums::add(sum, a, b);
  return sums.reduce(sum);
}

KRONPOLY_INLINE inline size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

/// total + the sum of factors[i] * vector(i) over [begin, end)
template <class Sums, class Vector>
KRONPOLY_INLINE inline Words add_terms(const Sums& sums, Words total, const Word* factors,
                                       size_t begin, size_t end, Vector vector) {
  for (size_t i = begin; i < end;) {
    const size_t stop = smaller(end, i + sums.capacity());
    auto even = Sums::start(total);
    typename Sums::Sum odd{};
    for (; i + 1 < stop; i += 2) {
      Sums::add(even, broadcast(factors[i]), vector(i));
      Sums::add(odd, broadcast(factors[i + 1]), vector(i + 1));
    }
    if (i < stop) Sums::add(even, broadcast(factors[i]), vector(i));
    i = stop;
    total = sums.reduce(Sums::merge(even, odd));
  }
  return total;
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
