// The two ends of a transform: from words to a spectrum, and from spectra to coefficients. Each
// does the levels above the lanes, one tile at a time. For kernel sources only.
#pragma once

#include "arith/lane_slice.h"
#include "arith/reducer.h"
#include "ntt/butterflies.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr size_t lane_levels = bit_length(lane_count) - 1;
inline constexpr size_t tile_words = lane_count * lane_count;

/// read(i) gives the biased Values of the coefficients from i on.
template <bool UpperZero, class Field, class Read>
KRONPOLY_INLINE inline void load_tiles(const Field& field, Word* spectrum, size_t row, Tiles tiles,
                                       const Twiddle* top, Read read) {
  const auto root = [&](size_t i) KRONPOLY_INLINE { return in_every_lane<Field>(top[i]); };
  for (size_t tile = tiles.begin; tile < tiles.end; ++tile) {
    typename Field::Value v[lane_count];
    unroll<UpperZero ? lane_count / 2 : lane_count>(
        [&](size_t t) KRONPOLY_INLINE { v[t] = read(t * row + tile * lane_count); });
    split_values<lane_levels, UpperZero>(field, v, root);
    Words square[lane_count];
    unroll<lane_count>([&](size_t t) KRONPOLY_INLINE { square[t] = Field::bits(v[t]); });
    transpose(square);
    unroll<lane_count>([&](size_t t) KRONPOLY_INLINE {
      store(spectrum + tile * tile_words + t * lane_count, square[t]);
    });
  }
}

template <class Field>
void load_operand(Word* spectrum, const Operand& operand, size_t row, Tiles tiles,
                  const Twiddle* top, const FieldConstants& constants) {
  const Field field(constants);
  const Word* words = operand.words.data();
  const size_t size = operand.words.size();
  const size_t points = row * lane_count;
  const Words half = broadcast(operand.half);
  const Words minus_n = broadcast(-operand.n);
  const Words n_mod_p = broadcast(operand.n_mod_p);
  const Words fold = broadcast(operand.fold);

  const auto words_at = [&](size_t i) KRONPOLY_INLINE {
    if (i + lane_count <= size) return load(words + i);
    return i < size ? load_first(words + i, size - i) : Words{};
  };
  const auto centred = [&](size_t i) KRONPOLY_INLINE {
    const Words x = words_at(i);
    return add_where_less(x, half, x, minus_n);
  };
  const auto run = [&](auto read) KRONPOLY_INLINE {
    if constexpr (lane_count > 1) {
      if (2 * size <= points) return load_tiles<true>(field, spectrum, row, tiles, top, read);
    }
    load_tiles<false>(field, spectrum, row, tiles, top, read);
  };

  if (size > points) {
    load_tiles<false>(field, spectrum, row, tiles, top, [&](size_t i) KRONPOLY_INLINE {
      return field.from_small(i + points < size ? centred(i) + centred(i + points) * fold
                                                : centred(i));
    });
  } else if (operand.small) {
    run([&](size_t i) KRONPOLY_INLINE { return field.from_small(centred(i)); });
  } else {
    run([&](size_t i) KRONPOLY_INLINE {
      const Words x = words_at(i);
      return field.from_word(x, add_where_less(Words{}, half, x, n_mod_p));
    });
  }
}

using Tile = Words[lane_count];

/// Garner's step: sets digits[prime] to the next mixed-radix digit of each coefficient of a tile.
/// A product less an earlier digit lies in (-2p, p), since the primes ascend.
template <class Field>
KRONPOLY_INLINE inline void next_digits(Tile* digits, const Residues& residues, size_t prime,
                                        size_t tile) {
  const Field field(*residues.field);
  Words square[lane_count];
  unroll<lane_count>([&](size_t t) KRONPOLY_INLINE {
    square[t] = load(residues.spectrum + tile * tile_words + t * lane_count);
  });
  transpose(square);
  typename Field::Value v[lane_count];
  unroll<lane_count>([&](size_t t) KRONPOLY_INLINE { v[t] = Field::value(square[t]); });
  join_values<lane_levels, false>(
      field, v, [&](size_t i) KRONPOLY_INLINE { return in_every_lane<Field>(residues.top[i]); });

  const auto scale = in_every_lane<Field>(residues.scale);
  unroll<lane_count>([&](size_t t) KRONPOLY_INLINE { v[t] = field.mul(field.bias(v[t]), scale); });
  for (size_t earlier = 0; earlier < prime; ++earlier) {
    const auto inverse = in_every_lane<Field>(residues.inverses[earlier]);
    unroll<lane_count>([&](size_t t) KRONPOLY_INLINE {
      v[t] = field.mul(field.bias(v[t]) - Field::from_canonical(digits[earlier][t]), inverse);
    });
  }
  unroll<lane_count>([&](size_t t) KRONPOLY_INLINE { digits[prime][t] = field.canonical(v[t]); });
}

/// Writes those of `size` coefficients, from x^index on, that the destination asks for.
/// `compute` gives them, and is not called if none is wanted.
template <class Compute>
KRONPOLY_INLINE inline void deliver(Word* out, size_t first, size_t count, size_t index,
                                    size_t size, Compute compute) {
  if (index + size <= first || index >= first + count || count == 0) return;
  store_slice({out, count}, first, index, size, compute());
}

/// Calls use(digits, index, size) with the mixed-radix digits of `size` coefficients at a time.
template <class Field, size_t Primes, class Use>
KRONPOLY_INLINE inline void for_each_vector(const Residues* residues, size_t row, Tiles tiles,
                                            Use use) {
  for (size_t tile = tiles.begin; tile < tiles.end; ++tile) {
    Tile digits[Primes];
    for (size_t prime = 0; prime < Primes; ++prime)
      next_digits<Field>(digits, residues[prime], prime, tile);
    const size_t size = std::min(lane_count, row - tile * lane_count);
    for (size_t t = 0; t < lane_count; ++t) {
      Words number[Primes];
      unroll<Primes>([&](size_t prime) KRONPOLY_INLINE { number[prime] = digits[prime][t]; });
      use(number, t * row + tile * lane_count, size);
    }
  }
}

template <class Field, size_t Primes>
void store_mixed_radix(const Destination to, const Residues* residues, size_t row, Tiles tiles) {
  for_each_vector<Field, Primes>(
      residues, row, tiles, [&](Words* digits, size_t index, size_t size) KRONPOLY_INLINE {
        unroll<Primes>([&](size_t prime) KRONPOLY_INLINE {
          deliver(to.digits[prime], to.first, to.count, index, size, [&] { return digits[prime]; });
        });
      });
}

/// A signed coefficient is made non-negative by adding (p - 1) / 2 to its last digit; the same
/// amount is taken off again modulo n.
template <class Field, size_t Primes>
void store_residues(const Destination to, const Residues* residues, size_t row, Tiles tiles) {
  const Modulus& modulus = *to.modulus;
  Word weights[Primes] = {1};
  for (size_t i = 1; i < Primes; ++i)
    weights[i] = modulus.mul(modulus.reduce(residues[i - 1].field->p), weights[i - 1]);
  const Reducer<Primes> reducer(weights, modulus);
  const Word last_p = residues[Primes - 1].field->p;
  const Words added = broadcast(modulus.mul(modulus.reduce(last_p / 2), weights[Primes - 1]));
  const Words n = broadcast(modulus.value());
  for_each_vector<Field, Primes>(
      residues, row, tiles, [&](Words* digits, size_t index, size_t size) KRONPOLY_INLINE {
        deliver(to.digits[0], to.first, to.count, index, size, [&]() KRONPOLY_INLINE {
          digits[Primes - 1] = sub_if_fits(digits[Primes - 1] + last_p / 2, broadcast(last_p));
          return sub_mod(reducer(digits), added, n);
        });
      });
}

/// Adding a multiple of n just under fold / 2 to both halves puts them in [0, fold).
template <class Field>
void store_unfolded(const Destination to, const Residues* residues, size_t row, Tiles tiles) {
  const Reducer<1> reducer(*to.modulus, 1);
  const typename Field::Divider divide(to.fold);
  const Words added = broadcast((to.fold / 2 - to.modulus->reduce(to.fold / 2)) * (to.fold + 1));
  const Words p = broadcast(residues->field->p);
  for_each_vector<Field, 1>(residues, row, tiles,
                            [&](Words* digits, size_t index, size_t size) KRONPOLY_INLINE {
                              const Words both = sub_if_fits(digits[0] + added, p);
                              const Words high = divide(both);
                              const Words low = both - mul_32(high, broadcast(to.fold));
                              deliver(to.digits[0], to.first, to.count, index, size,
                                      [&]() KRONPOLY_INLINE { return reducer(&low); });
                              deliver(to.digits[0], to.first, to.count, index + row * lane_count,
                                      size, [&]() KRONPOLY_INLINE { return reducer(&high); });
                            });
}

template <class Field>
void store_coefficients(const Destination& to, const Residues* residues, size_t primes, size_t row,
                        Tiles tiles) {
  if (to.form == Destination::Form::unfolded)
    return store_unfolded<Field>(to, residues, row, tiles);
  if (to.form == Destination::Form::mixed_radix) {
    if (primes == 3) return store_mixed_radix<Field, 3>(to, residues, row, tiles);
    return store_mixed_radix<Field, 4>(to, residues, row, tiles);
  }
  if (primes == 1) return store_residues<Field, 1>(to, residues, row, tiles);
  if (primes == 2) return store_residues<Field, 2>(to, residues, row, tiles);
  if (primes == 3) return store_residues<Field, 3>(to, residues, row, tiles);
  store_residues<Field, 4>(to, residues, row, tiles);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
