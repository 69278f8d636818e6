// Loads the operands, and stores the result, of a transform on lanes of 32 bits. For kernel sources
// only.
#pragma once

#include "ntt/field_narrow.h"
#include "ntt/tiles.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// A vector of narrow lanes, as words: those of the even lanes come first.
struct EvenAndOdd {
  Words even;
  Words odd;
};

template <class Field>
void load_narrow(Word* spectrum, const Operand& operand, size_t row, Tiles tiles,
                 const Twiddle* top, const FieldConstants& constants) {
  const Field field(constants);
  const Word* words = operand.words.data();
  const size_t size = operand.words.size();
  const size_t points = row * half_count;
  const auto read = [&](size_t i, auto convert) KRONPOLY_INLINE {
    if (__builtin_expect(i + half_count <= size, 1)) {
      return convert(load(words + i), load(words + i + lane_count));
    }
    if (i >= size) return Halves{};
    return convert(words_at(words, size, i), words_at(words, size, i + lane_count));
  };
  const auto run = [&](auto convert) KRONPOLY_INLINE {
    load_tiles(field, spectrum, operand, row, tiles, top,
               [&](size_t i) KRONPOLY_INLINE { return read(i, convert); });
  };
  if (operand.small) {
    const Halves half = broadcast_half(operand.half);
    const Halves n = broadcast_half(operand.n);
    const auto centred = [&](Words even, Words odd) KRONPOLY_INLINE {
      return sub_where_above(low_halves(even, odd), half, n);
    };
    if (size > points) {
      return split_tiles<false>(
          field, spectrum, operand, row, tiles, top, [&](size_t i) KRONPOLY_INLINE {
            return field.from_small(read(i, centred) +
                                    read(i + points, centred) * broadcast_half(operand.pairing));
          });
    }
    return run([&](Words even, Words odd)
                   KRONPOLY_INLINE { return field.from_small(centred(even, odd)); });
  }
  const Words half = broadcast(operand.half);
  const Words n = broadcast(operand.n);
  run([&](Words even, Words odd) KRONPOLY_INLINE {
    return field.from_words(sub_where_above(even, half, n), sub_where_above(odd, half, n));
  });
}

/// Writes the part of a run that the destination asks for. compute(i, estimates) gives the
/// coefficients that the run holds from its word i on; their estimates are there if Estimated.
template <bool Estimated, class Compute>
KRONPOLY_INLINE inline void deliver_halves(const Destination& to, size_t index, size_t size,
                                           Compute compute) {
  const size_t begin = excess(to.first, index);
  const size_t end = std::min(size, excess(to.first + to.count, index));
  for (size_t i = begin / half_count * half_count; i < end; i += half_count) {
    const size_t place = index + i - to.first;
    const auto for_each_wanted = [&](auto body) KRONPOLY_INLINE {
      for (size_t j = excess(begin, i); j < std::min(half_count, end - i); ++j) body(j);
    };
    const bool whole = __builtin_expect(i >= begin && i + half_count <= end, 1);
    Word part[half_count];
    if (Estimated && !whole) {
      unroll<2>([&](size_t j) KRONPOLY_INLINE { store(part + j * lane_count, Words{}); });
      for_each_wanted([&](size_t j) KRONPOLY_INLINE { part[j] = to.estimates[place + j]; });
    }
    const EvenAndOdd result = compute(i / 2, Estimated && whole ? to.estimates + place : part);
    Word* out = whole ? to.digits[0] + place : part;
    store(out, result.even);
    store(out + lane_count, result.odd);
    if (!whole)
      for_each_wanted([&](size_t j) KRONPOLY_INLINE { to.digits[0][place + j] = part[j]; });
  }
}

KRONPOLY_INLINE inline EvenAndOdd widened(Halves x) {
  return {as_words(x) & low_mask(32), as_words(x) >> 32};
}

/// The explicit Chinese remainder theorem, for listed primes with the product P, and n <= 2^62. The
/// runs hold y[i] = c (P / p[i])^-1 modulo p[i], so c = sum(y[i] P / p[i]) - k P, where k is the
/// integer nearest to sum(y[i] / p[i]).
///
/// With estimates, k is the integer nearest to that sum less c / P, and is taken as two digits of
/// 23 bits. The shift and their rounding add less than 3/64 to its error.
///
/// Each y[i] is in [-p/4, 5p/4) for up to five primes in (2^27, 2^28), or in [0, p) for up to four
/// in (2^29, 0.99 * 2^30). Either way the magnitudes of all the digits add up to less than 2^32.
template <size_t Primes, bool Estimated>
class NarrowRemainders {
 public:
  static constexpr size_t terms = Primes + (Estimated ? 2 : 1);

  NarrowRemainders(const Residues* residues, const Modulus& modulus)
      : n_(modulus.value()), fraction_bits_(bit_length(residues->field->p) - 2) {
    Word weights[terms];
    weights[Primes] = modulus.negate(remainder_weights<Primes>(weights, residues, modulus));
    if constexpr (Estimated) {
      weights[Primes + 1] = modulus.mul(weights[Primes], modulus.reduce(Word{1} << 23));
    }
    unroll<Primes>([&](size_t i)
                       KRONPOLY_INLINE { reciprocals_[i] = residues[i].field->reciprocal; });
    unroll<terms>([&](size_t i) KRONPOLY_INLINE {
      const Multiplier centred = NarrowField<true>::centred_multiplier(weights[i], modulus);
      weights_[i] = split(centred.value);
      quotients_[i] = centred.quotient;
    });
    minus_n_ = split(-n_);
  }

  /// Sets the digits of k, which follow the y[i].
  KRONPOLY_INLINE void find_multiple(Halves* digits, const Word* estimates) const {
    // With reciprocals in [2^14, 2^15), each term of the sum is off by less than 2^-10.
    Halves sum = broadcast_half(Word{1} << (fraction_bits_ - 1));
    unroll<Primes>([&](size_t i) KRONPOLY_INLINE {
      sum += mul_top_16(digits[i], broadcast_half(reciprocals_[i]));
    });
    if constexpr (Estimated) {
      constexpr unsigned low_bits = 23 + estimate_bits;
      const Words even = load(estimates);
      const Words odd = load(estimates + lane_count);
      sum = shift_right_signed(sum, fraction_bits_ - estimate_bits) +
            (low_halves(even, odd) & broadcast_half(low_mask(low_bits)));
      digits[Primes + 1] = high_halves(even << (32 - low_bits), odd << (32 - low_bits));
    }
    digits[Primes] = shift_right_signed(sum, Estimated ? estimate_bits : fraction_bits_);
  }

  /// The sum of the digits times their weights, modulo n.
  [[nodiscard]] KRONPOLY_INLINE EvenAndOdd combine(const Halves* digits) const {
    // The quotients of the weights are off by at most 1/2, so these sums are within 2^31 of
    // 2^32 c' / n, for the weighted sum c', and fit a signed word. Less 2^31 they leave [0, 2n).
    EvenAndOdd ratio{broadcast(-(Word{1} << 31)), broadcast(-(Word{1} << 31))};
    unroll<terms>([&](size_t i) KRONPOLY_INLINE { add_product(ratio, digits[i], quotients_[i]); });
    const Halves quotient = high_halves(ratio.even, ratio.odd);

    if (n_ <= Word{1} << 31) {
      Halves rest = quotient * broadcast_half(minus_n_.low);
      unroll<terms>([&](size_t i)
                        KRONPOLY_INLINE { rest += digits[i] * broadcast_half(weights_[i].low); });
      return widened(sub_if_fits(rest, broadcast_half(n_)));
    }
    EvenAndOdd low{};
    Halves high = quotient * broadcast_half(minus_n_.high);
    add_product(low, quotient, minus_n_.low);
    unroll<terms>([&](size_t i) KRONPOLY_INLINE {
      add_product(low, digits[i], weights_[i].low);
      high += digits[i] * broadcast_half(weights_[i].high);
    });
    return {sub_if_fits(low.even + (as_words(high) << 32), broadcast(n_)),
            sub_if_fits(low.odd + (as_words(high) & ~low_mask(32)), broadcast(n_))};
  }

 private:
  /// A word as high * 2^32 + low, modulo 2^64, where the 32 bits of `low` are signed.
  struct Split {
    Word low;
    Word high;
  };
  static Split split(Word x) { return {x, (x + (Word{1} << 31)) >> 32}; }

  KRONPOLY_INLINE static void add_product(EvenAndOdd& sum, Halves x, Word factor) {
    sum.even += mul_signed_32(as_words(x), broadcast(factor));
    sum.odd += mul_signed_32(odd_lanes(x), broadcast(factor));
  }

  Word n_;
  unsigned fraction_bits_;
  Word reciprocals_[Primes];
  Split weights_[terms];
  Word quotients_[terms];
  Split minus_n_;
};

template <class Field, size_t Primes, bool Estimated>
void store_narrow_residues(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                           Word* work) {
  using Remainders = NarrowRemainders<Primes, Estimated>;
  const Remainders remainders(residues, *to.modulus);
  const auto use = [&](auto run, size_t index, size_t size) KRONPOLY_INLINE {
    deliver_halves<Estimated>(
        to, index, size, [&](size_t at, const Word* estimates) KRONPOLY_INLINE {
          Halves digits[Remainders::terms];
          unroll<Primes>([&](size_t i)
                             KRONPOLY_INLINE { digits[i] = as_halves(load(run(i) + at)); });
          remainders.find_multiple(digits, estimates);
          return remainders.combine(digits);
        });
  };
  for_each_run<Field, Primes, Field::room == Room::one_level>(to, residues, row, tiles, work, use);
}

/// Stores the residues as they are, for a modulus that is the prime itself.
template <class Field>
void store_narrow_unchanged(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                            Word* work) {
  const auto use = [&](auto run, size_t index, size_t size) KRONPOLY_INLINE {
    deliver_halves<false>(to, index, size, [&](size_t at, const Word* /*none*/) KRONPOLY_INLINE {
      return widened(as_halves(load(run(0) + at)));
    });
  };
  for_each_run<Field, 1>(to, residues, row, tiles, work, use);
}

/// As `store_unpaired`, for n < u < 2^15. Each reciprocal is rounded up, and is precise enough to
/// give the exact quotient of a number below u^2 + 1, or below u.
template <class Field>
void store_narrow_unpaired(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                           Word* work) {
  const Word u = to.pairing;
  const Word n = to.modulus->value();
  const unsigned u_shift = bit_length(u) - 1;
  const unsigned n_shift = bit_length(n) + 15;
  const Words u_reciprocal = as_words(broadcast_half((Word{1} << (32 + u_shift)) / u + 1));
  const Halves n_reciprocal =
      broadcast_half((ModulusAccess::word_reciprocal(*to.modulus) >> (64 - n_shift)) + 1);
  const Halves added = broadcast_half((u / 2 - to.modulus->reduce(u / 2)) * (u + 1));
  const Halves p = broadcast_half(residues->field->p);
  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    Word* lows = runs(0);
    Word* highs = runs(1);
    for (size_t i = 0; 2 * i < size; i += lane_count) {
      const Halves both = sub_if_fits(as_halves(load(lows + i)) + added, p);
      const Halves high = mul_high<false>(both, u_reciprocal, u_reciprocal) >> u_shift;
      store(highs + i, as_words(high));
      store(lows + i, as_words(both - high * broadcast_half(u)));
    }
    unroll<2>([&](size_t half) KRONPOLY_INLINE {
      deliver_halves<false>(to, index + half * row * half_count, size,
                            [&](size_t at, const Word* /*none*/) KRONPOLY_INLINE {
                              const Halves x = as_halves(load(runs(half) + at));
                              return widened(x - (x * n_reciprocal >> n_shift) * broadcast_half(n));
                            });
    });
  };
  for_each_run<Field, 1>(to, residues, row, tiles, work, use);
}

/// Only for `Form::residues` and `Form::unpaired`.
template <class Field>
void store_narrow(const Destination& to, const Residues* residues, size_t primes, size_t row,
                  Tiles tiles, Word* work) {
  auto* store_form = store_narrow_unchanged<Field>;
  constexpr size_t most = Field::room == Room::one_level ? 4 : 5;
  static constexpr decltype(store_form) exact[] = {
      store_narrow_residues<Field, 1, false>, store_narrow_residues<Field, 2, false>,
      store_narrow_residues<Field, 3, false>, store_narrow_residues<Field, 4, false>,
      store_narrow_residues<Field, most, false>};
  static constexpr decltype(store_form) estimated[most_estimated_primes] = {
      store_narrow_residues<Field, 1, true>, store_narrow_residues<Field, 2, true>,
      store_narrow_residues<Field, 3, true>};
  if (to.form == Destination::Form::unpaired) {
    store_form = store_narrow_unpaired<Field>;
  } else if (primes > 1 || to.estimates != nullptr || residues->field->p != to.modulus->value()) {
    store_form = (to.estimates != nullptr ? estimated : exact)[primes - 1];
  }
  store_form(to, residues, row, tiles, work);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
