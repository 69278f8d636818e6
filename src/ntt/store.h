// Stores the result of a transform that has a word in each lane. For kernel sources only.
#pragma once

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

template <class Field>
void store_coefficients(const Destination& to, const Residues* residues, size_t primes, size_t row,
                        Tiles tiles, Word* work) {
#if !defined(KRONPOLY_HAS_QUADS)
  if (to.form == Destination::Form::unpaired)
    return store_unpaired<Field>(to, residues, row, tiles, work);
#endif
  static constexpr decltype(&store_unchanged<Field>) by_primes[] = {
      store_residues<Field, 1>, store_residues<Field, 2>, store_residues<Field, 3>,
      store_residues<Field, 4>};
  auto* store_form = by_primes[primes - 1];
  if (to.form == Destination::Form::mixed_radix) {
    store_form = primes == 3 ? store_mixed_radix<Field, 3> : store_mixed_radix<Field, 4>;
  } else if (primes == 1 && to.estimates == nullptr && residues->field->p == to.modulus->value()) {
    store_form = store_unchanged<Field>;
  }
  store_form(to, residues, row, tiles, work);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
