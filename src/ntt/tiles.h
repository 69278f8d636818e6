// The first levels of a transform, which give a subtree to each lane, and their inverses. They are
// done one tile at a time: a square of lanes, which is transposed. For kernel sources only.
#pragma once

#include "ntt/butterflies.h"
#include "tuning/transforms.h"

namespace kronpoly::core::KRONPOLY_TARGET {

template <class Field>
inline constexpr size_t lane_levels = bit_length(Field::lanes) - 1;
template <class Field>
inline constexpr size_t tile_words = value_words<Field>* Field::lanes;

/// Starts to bring words[i] into the cache. A long transform visits memory in runs that are too
/// short for the processor to do so itself. The gain has been measured only on AVX2.
KRONPOLY_INLINE inline void fetch([[maybe_unused]] const Word* words, [[maybe_unused]] size_t i) {
#if defined(KRONPOLY_TARGET_AVX2)
  __builtin_prefetch(words + i);
#endif
}

/// Fetches what the loading of the same tile of the next subtree will read and write.
template <class Field>
KRONPOLY_INLINE inline void fetch_ahead(const Word* spectrum, const Operand& operand, size_t row,
                                        size_t tile) {
  if (operand.ahead == 0) return;
  tile += operand.ahead;
  for (size_t i = tile * Field::lanes; i < operand.words.size(); i += row)
    fetch(operand.words.data(), i);
  unroll<(tile_words<Field> + 7) / 8>([&](size_t line) KRONPOLY_INLINE {
    fetch(spectrum, transform_tuning::subtree_gap + tile * tile_words<Field> + 8 * line);
  });
}

/// The vector from words[i] on, with zeros past their end.
KRONPOLY_INLINE inline Words words_at(const Word* words, size_t size, size_t i) {
  if (i + lane_count <= size) return load(words + i);
  return i < size ? load_first(words + i, size - i) : Words{};
}

/// read(i) gives the biased Values of the coefficients from i on.
template <bool UpperZero, class Field, class Read>
KRONPOLY_INLINE inline void split_tiles(const Field& field, Word* spectrum, const Operand& operand,
                                        size_t row, Tiles tiles, const Twiddle* top, Read read) {
  constexpr size_t lanes = Field::lanes;
  const auto root = [&](size_t i) KRONPOLY_INLINE { return in_every_lane<Field>(top[i]); };
  for (size_t tile = tiles.begin; tile < tiles.end; ++tile) {
    fetch_ahead<Field>(spectrum, operand, row, tile);
    typename Field::Value v[lanes];
    unroll<UpperZero ? lanes / 2 : lanes>(
        [&](size_t t) KRONPOLY_INLINE { v[t] = read(t * row + tile * lanes); });
    split_values<lane_levels<Field>, UpperZero>(field, v, root);
    unroll<value_parts<Field>>([&](size_t part) KRONPOLY_INLINE {
      Words square[lanes];
      unroll<lanes>([&](size_t t) KRONPOLY_INLINE { square[t] = part_of<Field>(v[t], part); });
      Field::transpose_tile(square);
      Word* to = spectrum + tile * tile_words<Field> + part * lane_count;
      unroll<lanes>([&](size_t t) KRONPOLY_INLINE {
        store(to + Field::place(t) * value_words<Field>, square[t]);
      });
    });
  }
}

/// `split_tiles` for an operand of `size` coefficients.
template <class Field, class Read>
KRONPOLY_INLINE inline void load_tiles(const Field& field, Word* spectrum, const Operand& operand,
                                       size_t row, Tiles tiles, const Twiddle* top, Read read) {
  if constexpr (Field::lanes > 1) {
    if (2 * operand.words.size() <= row * Field::lanes) {
      return split_tiles<true>(field, spectrum, operand, row, tiles, top, read);
    }
  }
  split_tiles<false>(field, spectrum, operand, row, tiles, top, read);
}

/// When the result is stored, a batch of tiles gives a run of neighbouring coefficients for each
/// lane. Each step is a short loop over runs, since one long chain of them would leave the
/// processor waiting.
template <class Field>
inline constexpr size_t run_words = lane_count == 1 ? 256 : run_batch_words / Field::lanes;

/// Sets `runs` to the scaled coefficients of the tiles: in [0, p), or else as `mul` leaves them.
template <class Field, bool Canonical>
void join_tiles(Word* runs, const Residues& residues, Tiles tiles) {
  constexpr size_t lanes = Field::lanes;
  const Field field(*residues.field);
  const Scale scale = *residues.scale;
  const Twiddle* top = residues.top;
  const auto root = [&](size_t node) KRONPOLY_INLINE {
    return in_every_lane<Field>(node == 0 ? scale.sum : node == 1 ? scale.difference : top[node]);
  };
  const Word* tile = residues.spectrum + tiles.begin * tile_words<Field>;
  for (size_t i = tiles.begin; i < tiles.end; ++i, tile += tile_words<Field>, runs += lane_count) {
    Words squares[value_parts<Field>][lanes];
    unroll<value_parts<Field>>([&](size_t part) KRONPOLY_INLINE {
      unroll<lanes>([&](size_t t) KRONPOLY_INLINE {
        squares[part][t] = load(tile + Field::place(t) * value_words<Field> + part * lane_count);
      });
      Field::transpose_tile(squares[part]);
    });
    typename Field::Value v[lanes];
    unroll<lanes>([&](size_t t) KRONPOLY_INLINE {
      v[t] = from_parts<Field>([&](size_t part) KRONPOLY_INLINE { return squares[part][t]; });
    });
    join_values<lane_levels<Field>, true>(field, v, root);
    unroll<lanes * value_parts<Field>>([&](size_t k) KRONPOLY_INLINE {
      Word* to = runs + k % lanes * run_words<Field> + k / lanes * run_batch_words;
      if constexpr (Canonical) {
        store(to, field.canonical(v[k]));
      } else {
        store(to, part_of<Field>(v[k % lanes], k / lanes));
      }
    });
  }
}

/// Fetches the destination of `size` coefficients from x^index on, and of those that are paired
/// with them, `points` further.
KRONPOLY_INLINE inline void fetch_runs(const Destination& to, size_t index, size_t size,
                                       size_t points) {
  for (; index < to.first + to.count; index += points) {
    const size_t end = std::min(excess(index + size, to.first), to.count);
    for (size_t i = excess(index, to.first); i < end; i += 8) fetch(to.digits[0], i);
  }
}

/// Calls use(run, index, size) for each `size` coefficients from x^index on. run(i) is where they
/// are held modulo prime i, and run(Primes) is spare, or holds their imaginary parts.
template <class Field, size_t Primes, bool Canonical = true, class Use>
KRONPOLY_INLINE inline void for_each_run(const Destination& to, const Residues* residues,
                                         size_t row, Tiles tiles, Word* work, Use use) {
  constexpr size_t lanes = Field::lanes;
  constexpr size_t batch = run_words<Field> / lane_count;
  for (size_t tile = tiles.begin; tile < tiles.end; tile += batch) {
    const size_t end = std::min(tile + batch, tiles.end);
    for (size_t i = 0; i < Primes; ++i) {
      join_tiles<Field, Canonical>(work + i * run_batch_words, residues[i], {tile, end});
    }
    const size_t size = std::min(end * lanes, row) - tile * lanes;
    for (size_t lane = 0; lane < lanes; ++lane) {
      if (residues->ahead != 0) {
        fetch_runs(to, lane * row + (tile + residues->ahead) * lanes, size, row * lanes);
      }
      use([&](size_t i)
              KRONPOLY_INLINE { return work + i * run_batch_words + lane * run_words<Field>; },
          lane * row + tile * lanes, size);
    }
  }
}

/// Sets weights[i] = P / p[i], and returns P, both modulo n.
template <size_t Primes>
KRONPOLY_INLINE inline Word remainder_weights(Word* weights, const Residues* residues,
                                              const Modulus& modulus) {
  Word product = 1;
  unroll<Primes>([&](size_t i) KRONPOLY_INLINE {
    const Word residue = modulus.reduce(residues[i].field->p);
    for (size_t j = 0; j < i; ++j) weights[j] = i == 1 ? residue : modulus.mul(weights[j], residue);
    weights[i] = product;
    product = i == 0 ? residue : modulus.mul(product, residue);
  });
  return product;
}

/// Loads one vector's places, of which only `count` exist unless it is Whole.
template <bool Whole>
struct Reader {
  size_t in_run;
  size_t in_result;
  size_t count;

  KRONPOLY_INLINE Words operator()(const Word* run) const { return at(run + in_run); }
  /// From an array that is indexed like the destination.
  [[nodiscard]] KRONPOLY_INLINE Words beside_result(const Word* words) const {
    return at(words + in_result);
  }

 private:
  [[nodiscard]] KRONPOLY_INLINE Words at(const Word* from) const {
    return Whole ? load(from) : load_first(from, count);
  }
};

/// Writes the part of a run that the destination asks for. compute(reader) gives a vector of it.
template <class Compute>
KRONPOLY_INLINE inline void deliver(Word* out, const Destination& to, size_t index, size_t size,
                                    Compute compute) {
  const size_t end = std::min(size, excess(to.first + to.count, index));
  size_t i = excess(to.first, index);
  for (; i + lane_count <= end; i += lane_count) {
    const size_t place = index + i - to.first;
    store(out + place, compute(Reader<true>{i, place, lane_count}));
  }
  if (lane_count == 1 || i >= end) return;
  const size_t place = index + i - to.first;
  store_first(out + place, compute(Reader<false>{i, place, end - i}), end - i);
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
