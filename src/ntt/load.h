// The way into a transform: from words to a spectrum, through the levels above the lanes, one tile
// at a time. For kernel sources only.
#pragma once

#include "ntt/butterflies.h"

namespace kronpoly::core::KRONPOLY_TARGET {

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

}  // namespace kronpoly::core::KRONPOLY_TARGET
