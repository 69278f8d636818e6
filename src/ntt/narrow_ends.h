// The ways into and out of a transform on lanes of 32 bits. For kernel sources only.
#pragma once

#include "ntt/field_narrow.h"
#include "ntt/tiles.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// A vector of narrow lanes, as words: those of the even lanes come first.
struct SplitWords {
  Words even;
  Words odd;
};

template <class Field>
void load_narrow(Word* spectrum, const Operand& operand, size_t row, Tiles tiles,
                 const Twiddle* top, const FieldConstants& constants) {
  const Field field(constants);
  const Word* words = operand.words.data();
  const size_t size = operand.words.size();
  const auto run = [&](auto convert) KRONPOLY_INLINE {
    load_tiles(field, spectrum, size, row, tiles, top, [&](size_t i) KRONPOLY_INLINE {
      if (__builtin_expect(i + half_count <= size, 1)) {
        return convert(load(words + i), load(words + i + lane_count));
      }
      if (i >= size) return Halves{};
      return convert(words_at(words, size, i), words_at(words, size, i + lane_count));
    });
  };
  if (operand.small) {
    const Halves half = broadcast_half(operand.half);
    const Halves n = broadcast_half(operand.n);
    return run([&](Words even, Words odd) KRONPOLY_INLINE {
      return field.from_small(sub_where_above(low_halves(even, odd), half, n));
    });
  }
  const Words half = broadcast(operand.half);
  const Words n = broadcast(operand.n);
  run([&](Words even, Words odd) KRONPOLY_INLINE {
    return field.from_words(sub_where_above(even, half, n), sub_where_above(odd, half, n));
  });
}

/// Writes the part of a run that the destination asks for. compute(i) gives the coefficients that
/// the run holds from its word i on.
template <class Compute>
KRONPOLY_INLINE inline void deliver_pairs(const Destination& to, size_t index, size_t size,
                                          Compute compute) {
  const size_t begin = excess(to.first, index);
  const size_t end = std::min(size, excess(to.first + to.count, index));
  for (size_t i = begin / half_count * half_count; i < end; i += half_count) {
    const SplitWords pair = compute(i / 2);
    const bool whole = i >= begin && i + half_count <= end;
    Word part[half_count];
    Word* out = whole ? to.digits[0] + (index + i - to.first) : part;
    store(out, pair.even);
    store(out + lane_count, pair.odd);
    if (__builtin_expect(whole, 1)) continue;
    for (size_t j = std::max(i, begin); j < std::min(i + half_count, end); ++j) {
      to.digits[0][index + j - to.first] = part[j - i];
    }
  }
}

KRONPOLY_INLINE inline SplitWords widened(Halves x) {
  return {as_words(x) & low_mask(32), as_words(x) >> 32};
}

/// The explicit Chinese remainder theorem, for listed primes with the product P, and n <= 2^62. The
/// runs hold y[i] = c (P / p[i])^-1 modulo p[i], so c = sum(y[i] P / p[i]) - k P, where k is the
/// integer nearest to sum(y[i] / p[i]).
///
/// Each y[i] is in [-p/4, 5p/4) for up to five primes in (2^27, 2^28), or in [0, p) for up to four
/// in (2^29, 0.99 * 2^30). Either way their magnitudes and that of k add up to less than 2^32.
template <size_t Primes>
class NarrowRemainders {
 public:
  NarrowRemainders(const Residues* residues, const Modulus& modulus)
      : n_(modulus.value()), fraction_bits_(bit_length(residues->field->p) - 2) {
    Word weights[Primes + 1];
    Word product = 1;
    unroll<Primes>([&](size_t i) KRONPOLY_INLINE {
      const Word residue = modulus.reduce(residues[i].field->p);
      for (size_t j = 0; j < i; ++j) weights[j] = modulus.mul(weights[j], residue);
      weights[i] = product;
      product = modulus.mul(product, residue);
      reciprocals_[i] = ((Word{1} << (fraction_bits_ + 16)) / residues[i].field->p) << 16;
    });
    weights[Primes] = modulus.negate(product);
    unroll<Primes + 1>([&](size_t i) KRONPOLY_INLINE {
      const Multiplier centred = NarrowField<true>::centred_multiplier(weights[i], modulus);
      weights_[i] = split(centred.value);
      quotients_[i] = centred.quotient;
    });
    minus_n_ = split(-n_);
  }

  /// Short needs n <= 2^31.
  template <bool Short>
  [[nodiscard]] KRONPOLY_INLINE SplitWords combine(Halves* y) const {
    // With reciprocals in [2^14, 2^15), each term of the sum is short by less than 2^-10.
    Halves fractions = broadcast_half(Word{1} << (fraction_bits_ - 1));
    unroll<Primes>([&](size_t i) KRONPOLY_INLINE {
      fractions += mul_top_16(y[i], broadcast_half(reciprocals_[i]));
    });
    y[Primes] = shift_right_signed(fractions, fraction_bits_);

    // The quotients of the weights are off by at most 1/2, so these sums are within 2^31 of
    // 2^32 c' / n, for the weighted sum c', and fit a signed word. Less 2^31 they leave [0, 2n).
    SplitWords estimate{broadcast(-(Word{1} << 31)), broadcast(-(Word{1} << 31))};
    unroll<Primes + 1>([&](size_t i)
                           KRONPOLY_INLINE { add_product(estimate, y[i], quotients_[i]); });
    const Halves quotient = high_halves(estimate.even, estimate.odd);

    if constexpr (Short) {
      Halves rest = quotient * broadcast_half(minus_n_.low);
      unroll<Primes + 1>([&](size_t i)
                             KRONPOLY_INLINE { rest += y[i] * broadcast_half(weights_[i].low); });
      return widened(sub_if_fits(rest, broadcast_half(n_)));
    } else {
      SplitWords low{};
      Halves high = quotient * broadcast_half(minus_n_.high);
      add_product(low, quotient, minus_n_.low);
      unroll<Primes + 1>([&](size_t i) KRONPOLY_INLINE {
        add_product(low, y[i], weights_[i].low);
        high += y[i] * broadcast_half(weights_[i].high);
      });
      return {sub_if_fits(low.even + (as_words(high) << 32), broadcast(n_)),
              sub_if_fits(low.odd + (as_words(high) & ~low_mask(32)), broadcast(n_))};
    }
  }

 private:
  /// A word as high * 2^32 + low, modulo 2^64, where the 32 bits of `low` are signed.
  struct Split {
    Word low;
    Word high;
  };
  static Split split(Word x) { return {x, (x + (Word{1} << 31)) >> 32}; }

  KRONPOLY_INLINE static void add_product(SplitWords& sum, Halves x, Word factor) {
    sum.even += mul_signed_32(as_words(x), broadcast(factor));
    sum.odd += mul_signed_32(odd_lanes(x), broadcast(factor));
  }

  Word n_;
  unsigned fraction_bits_;
  Word reciprocals_[Primes];
  Split weights_[Primes + 1];
  Word quotients_[Primes + 1];
  Split minus_n_;
};

template <class Field, size_t Primes, bool Short>
void store_narrow_residues(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                           Word* work) {
  const NarrowRemainders<Primes> remainders(residues, *to.modulus);
  const auto use = [&](auto run, size_t index, size_t size) KRONPOLY_INLINE {
    deliver_pairs(to, index, size, [&](size_t at) KRONPOLY_INLINE {
      Halves y[Primes + 1];
      unroll<Primes>([&](size_t i) KRONPOLY_INLINE { y[i] = as_halves(load(run(i) + at)); });
      return remainders.template combine<Short>(y);
    });
  };
  for_each_run<Field, Primes, Field::room == Room::one_level>(residues, row, tiles, work, use);
}

/// For a modulus that is the prime itself.
template <class Field>
void store_narrow_unchanged(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                            Word* work) {
  const auto use = [&](auto run, size_t index, size_t size) KRONPOLY_INLINE {
    deliver_pairs(to, index, size,
                  [&](size_t at) KRONPOLY_INLINE { return widened(as_halves(load(run(0) + at))); });
  };
  for_each_run<Field, 1>(residues, row, tiles, work, use);
}

/// Only for `Form::residues`. Two primes hold no product modulo n > 2^31.
template <class Field>
void store_narrow(const Destination& to, const Residues* residues, size_t primes, size_t row,
                  Tiles tiles, Word* work) {
  auto* store_form = store_narrow_unchanged<Field>;
  constexpr size_t most = Field::room == Room::one_level ? 4 : 5;
  static constexpr decltype(store_form) for_short[] = {
      store_narrow_residues<Field, 1, true>, store_narrow_residues<Field, 2, true>,
      store_narrow_residues<Field, 3, true>, store_narrow_residues<Field, 4, true>,
      store_narrow_residues<Field, most, true>};
  static constexpr decltype(store_form) for_long[] = {store_narrow_residues<Field, 3, false>,
                                                      store_narrow_residues<Field, 4, false>,
                                                      store_narrow_residues<Field, most, false>};
  const Word n = to.modulus->value();
  if (primes > 1 || residues->field->p != n) {
    store_form = n <= Word{1} << 31 ? for_short[primes - 1] : for_long[primes - 3];
  }
  store_form(to, residues, row, tiles, work);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
