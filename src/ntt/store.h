// Stores the result of a transform that has a word in each lane. For kernel sources only.
#pragma once

#include "arith/reducer.h"
#include "ntt/tiles.h"

#if defined(KRONPOLY_HAS_QUADS)
#include "ntt/store_doubles.h"
#else
#include "ntt/store_words.h"
#endif

namespace kronpoly::core::KRONPOLY_TARGET {

/// Garner's method. A product less an earlier digit lies in (-2p, p), since the primes ascend.
template <class Field, size_t Primes>
void store_mixed_radix(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                       Word* work) {
  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    unroll<Primes>([&](auto prime) KRONPOLY_INLINE {
      constexpr size_t earlier_primes = decltype(prime)::value;
      const Field field(*residues[prime].field);
      Word* run = runs(prime);
      for (size_t i = 0; earlier_primes != 0 && i < size; i += lane_count) {
        auto x = Field::from_canonical(load(run + i));
        unroll<earlier_primes>([&](size_t earlier) KRONPOLY_INLINE {
          x = field.mul(field.bias(x) - Field::from_canonical(load(runs(earlier) + i)),
                        in_every_lane<Field>(residues[prime].inverses[earlier]));
        });
        store(run + i, field.canonical(x));
      }
      deliver(to.digits[prime], to, index, size,
              [&](auto read) KRONPOLY_INLINE { return read(run); });
    });
  };
  for_each_run<Field, Primes>(to, residues, row, tiles, work, use);
}

/// Stores the residues as they are, for a modulus that is the prime itself.
template <class Field>
void store_unchanged(const Destination to, const Residues* residues, size_t row, Tiles tiles,
                     Word* work) {
  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    deliver(to.digits[0], to, index, size,
            [&](auto read) KRONPOLY_INLINE { return read(runs(0)); });
  };
  for_each_run<Field, 1>(to, residues, row, tiles, work, use);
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

template <class Field>
void store_coefficients(const Destination& to, const Residues* residues, size_t primes, size_t row,
                        Tiles tiles, Word* work) {
  auto* store_form = store_unpaired<Field>;
  if (to.form == Destination::Form::mixed_radix) {
    store_form = primes == 3 ? store_mixed_radix<Field, 3> : store_mixed_radix<Field, 4>;
  } else if (to.form == Destination::Form::residues) {
    static constexpr decltype(store_form) by_primes[] = {
        store_residues<Field, 1>, store_residues<Field, 2>, store_residues<Field, 3>,
        store_residues<Field, 4>};
    const bool native =
        primes == 1 && to.estimates == nullptr && residues->field->p == to.modulus->value();
    store_form = native ? store_unchanged<Field> : by_primes[primes - 1];
  }
  store_form(to, residues, row, tiles, work);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
