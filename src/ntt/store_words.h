// Chinese remainders and pairs, for the fields that compute in integers of a word. For kernel
// sources only.
#pragma once

#include "arith/reducer.h"
#include "ntt/tiles.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// The explicit Chinese remainder theorem, for listed primes with the product P. The runs hold
/// y[i] = c (P / p[i])^-1 modulo p[i], so c = sum(y[i] P / p[i]) - k P, where k <= Primes is the
/// integer nearest to sum(y[i] / p[i]). Dividing by the power of two just above the primes instead
/// changes that sum by less than `capacity_margin`, and so does not change k.
///
/// (Primes - k) P goes into the first digits, which stay below 4p; Primes P is taken off modulo n.
template <class Field, size_t Primes>
void store_exact(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                 Word* work) {
  const Modulus& modulus = *to.modulus;
  Word primes[Primes];
  unroll<Primes>([&](size_t i) KRONPOLY_INLINE { primes[i] = residues[i].field->p; });
  Word weights[Primes];
  const Word product = remainder_weights<Primes>(weights, residues, modulus);
  Word excess_multiple = product;
  for (size_t i = 1; i < Primes; ++i) excess_multiple = modulus.add(excess_multiple, product);
  const Reducer<Primes> reducer(weights, modulus);
  const Words n = broadcast(modulus.value());
  const unsigned bits = bit_length(primes[0]);
  const Words above_any_sum = broadcast(((2 * Primes + 1) << (bits - 1)) - 1);
  const auto times_prime = [&](Words count, size_t i) KRONPOLY_INLINE {
    return (mul_32(count, broadcast(primes[i] >> 32)) << 32) + count;  // p is 1 modulo 2^32
  };

  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    deliver(to.digits[0], to, index, size, [&](auto read) KRONPOLY_INLINE {
      Words digits[Primes];
      Words count = above_any_sum;
      unroll<Primes>([&](size_t i) KRONPOLY_INLINE { count -= digits[i] = read(runs(i)); });
      count >>= bits;
      if constexpr (Primes == 4) {
        digits[1] += times_prime(count >> 1, 1);
        count -= count >> 1;
      }
      digits[0] += times_prime(count, 0);
      return sub_mod(reducer(digits), broadcast(excess_multiple), n);
    });
  };
  for_each_run<Field, Primes>(to, residues, row, tiles, work, use);
}

/// As `store_exact`, where k = sum(y[i] / p[i]) - c / P takes c from the estimates. The shift
/// and their rounding add less than 3/64 to its error. k + 2^46 is one more digit.
template <class Field, size_t Primes>
void store_estimated(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                     Word* work) {
  const Modulus& modulus = *to.modulus;
  Word weights[Primes + 1];
  weights[Primes] = modulus.negate(remainder_weights<Primes>(weights, residues, modulus));
  const Reducer<Primes + 1> reducer(weights, modulus);
  const Words added = broadcast(modulus.mul(weights[Primes], modulus.reduce(Word{1} << 46)));
  const Words n = broadcast(modulus.value());
  const unsigned shift = bit_length(residues->field->p) - estimate_bits;
  constexpr Word offset = ((Word{1} << 47) + 1) << (estimate_bits - 1);

  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    deliver(to.digits[0], to, index, size, [&](auto read) KRONPOLY_INLINE {
      Words digits[Primes + 1];
      Words sum{};
      unroll<Primes>([&](size_t i) KRONPOLY_INLINE { sum += digits[i] = read(runs(i)); });
      digits[Primes] =
          (read.beside_result(to.estimates) + offset + (sum >> shift)) >> estimate_bits;
      return sub_mod(reducer(digits), added, n);
    });
  };
  for_each_run<Field, Primes>(to, residues, row, tiles, work, use);
}

template <class Field, size_t Primes>
void store_residues(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                    Word* work) {
  if constexpr (lane_count > 1 && Primes <= most_estimated_primes) {
    if (to.estimates != nullptr)
      return store_estimated<Field, Primes>(to, residues, row, tiles, work);
  }
  store_exact<Field, Primes>(to, residues, row, tiles, work);
}

/// Takes pairs of coefficients apart. Adding a multiple of n just under u / 2 to both halves puts
/// them in [0, u), where u is the pairing point.
template <class Field>
void store_unpaired(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                    Word* work) {
  const HalfWordReducer reducer(*to.modulus);
  const typename Field::Divider divide(to.pairing);
  const Words added =
      broadcast((to.pairing / 2 - to.modulus->reduce(to.pairing / 2)) * (to.pairing + 1));
  const Words p = broadcast(residues->field->p);
  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    Word* lows = runs(0);
    Word* highs = runs(1);
    for (size_t i = 0; i < size; i += lane_count) {
      const Words both = sub_if_fits(load(lows + i) + added, p);
      const Words high = divide(both);
      store(highs + i, high);
      store(lows + i, both - mul_32(high, broadcast(to.pairing)));
    }
    unroll<2>([&](size_t half) KRONPOLY_INLINE {
      deliver(to.digits[0], to, index + half * row * lane_count, size,
              [&](auto read) KRONPOLY_INLINE {
                const Words digit = read(half == 0 ? lows : highs);
                return reducer(&digit);
              });
    });
  };
  for_each_run<Field, 1>(to, residues, row, tiles, work, use);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
