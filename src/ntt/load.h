// Loads an operand into a transform that has a word in each lane. For kernel sources only.
#pragma once

#include "ntt/tiles.h"

namespace kronpoly::core::KRONPOLY_TARGET {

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
  const Words pairing = broadcast(operand.pairing);

  const auto centred = [&](size_t i) KRONPOLY_INLINE {
    const Words x = words_at(words, size, i);
    return add_where_less(x, half, x, minus_n);
  };
  const auto run = [&](auto read) KRONPOLY_INLINE {
    load_tiles(field, spectrum, operand, row, tiles, top, read);
  };

  // On four lanes, only narrow primes pair coefficients.
  if (lane_count != 4 && size > points) {
    split_tiles<false>(field, spectrum, operand, row, tiles, top, [&](size_t i) KRONPOLY_INLINE {
      return field.from_small(i + points < size ? centred(i) + centred(i + points) * pairing
                                                : centred(i));
    });
  } else if (operand.small) {
    run([&](size_t i) KRONPOLY_INLINE { return field.from_small(centred(i)); });
  } else {
    run([&](size_t i) KRONPOLY_INLINE {
      const Words x = words_at(words, size, i);
      return field.from_word(x, add_where_less(Words{}, half, x, n_mod_p));
    });
  }
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
