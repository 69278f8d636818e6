// The inside of a transform: butterflies, leaf products and twiddles. For kernel sources only.
#pragma once

#include "ntt/field.h"
#include "tuning/transforms.h"

namespace kronpoly::core::KRONPOLY_TARGET {

inline constexpr bool has_triple_passes = transform_tuning::widest_pass(lane_count) == 3;

/// A Value is one vector, or two if it is complex.
template <class Field>
inline constexpr size_t value_words = sizeof(typename Field::Value) / sizeof(Word);
template <class Field>
inline constexpr size_t value_parts = value_words<Field> / lane_count;

template <class Field>
KRONPOLY_INLINE inline Words part_of(typename Field::Value x, size_t part) {
  if constexpr (value_parts<Field> == 2) {
    return Field::bits(x, part);
  } else {
    return Field::bits(x);
  }
}

/// The Value whose vectors are part(0), ...
template <class Field, class Part>
KRONPOLY_INLINE inline typename Field::Value from_parts(Part part) {
  if constexpr (value_parts<Field> == 2) {
    return Field::factor(part(0), part(1));
  } else {
    return Field::value(part(0));
  }
}

template <class Field>
KRONPOLY_INLINE inline typename Field::Value load_value(const Word* from) {
  return from_parts<Field>([&](size_t i) KRONPOLY_INLINE { return load(from + i * lane_count); });
}

template <class Field>
KRONPOLY_INLINE inline void store_value(Word* to, typename Field::Value x) {
  unroll<value_parts<Field>>(
      [&](size_t i) KRONPOLY_INLINE { store(to + i * lane_count, part_of<Field>(x, i)); });
}

template <class Field>
KRONPOLY_INLINE inline typename Field::Factor factor_at(const Word* heap, size_t node) {
  const Word* entry = heap + 2 * lane_count * node;
  return Field::factor(load(entry), load(entry + lane_count));
}

template <class Field>
KRONPOLY_INLINE inline typename Field::Factor in_every_lane(Twiddle twiddle) {
  auto factor = Field::factor(broadcast(twiddle.value), broadcast(twiddle.quotient));
  if constexpr (Field::lanes != lane_count) factor.odd_quotient = factor.quotient;
  return factor;
}

/// Whether butterfly k, at this depth of a forward pass, reduces its first input.
constexpr bool reduces_input(Room room, size_t levels, size_t depth, size_t k) {
  if (room == Room::short_pass) return depth == 0 && k <= levels / 3;
  if (room == Room::first_of_pass) return (depth == 0 && k == 0) || depth == 3;
  return room == Room::one_level || (room == Room::one_pass && depth == 0);
}

/// Whether butterfly k, at this height of an inverse pass, reduces its sum. In the upper half of a
/// node, both inputs are products.
constexpr bool reduces_sum(Room room, size_t levels, size_t height, size_t k) {
  if (room == Room::one_level) return true;
  if (height == 0) return levels == 1;
  const bool of_products = (k >> (height - 1)) % 2 != 0;
  return !of_products || (room < Room::first_of_pass && height + 1 == levels);
}

/// Levels of (x, y) -> (x + wy, x - wy) on 2^Levels biased values. root(i) is the twiddle of node
/// i, as a heap from 1. With UpperZero the upper half of `v` is taken as zero, and is not read.
template <size_t Levels, bool UpperZero = false, class Field, class Root>
KRONPOLY_INLINE inline void split_values(const Field& field, typename Field::Value* v, Root root) {
  constexpr size_t count = size_t{1} << Levels;
  unroll<Levels>([&](auto level) KRONPOLY_INLINE {
    constexpr size_t depth = decltype(level)::value;
    constexpr size_t half = count >> (depth + 1);
    unroll<count / 2>([&](size_t k) KRONPOLY_INLINE {
      auto& x = v[k / half * 2 * half + k % half];
      auto& y = (&x)[half];
      if (reduces_input(Field::room, Levels, depth, k)) x = field.reduce_biased(x);
      if constexpr (depth == 0 && UpperZero) {
        y = x;
      } else {
        const auto product = field.mul(y, root((size_t{1} << depth) + k / half));
        y = field.sub(x, product);
        x = x + product;
      }
    });
  });
}

/// Levels of (x, y) -> (x + y, w (x - y)) on signed values, which undo `split_values` but for a
/// factor 2 each. Sums are reduced as late as the field allows. With Scaled, the last ones are
/// multiplied by root(0) instead.
template <size_t Levels, bool Scaled = false, class Field, class Root>
KRONPOLY_INLINE inline void join_values(const Field& field, typename Field::Value* v, Root root) {
  constexpr size_t count = size_t{1} << Levels;
  unroll<Levels>([&](auto level) KRONPOLY_INLINE {
    constexpr size_t height = decltype(level)::value;
    constexpr size_t half = size_t{1} << height;
    unroll<count / 2>([&](size_t k) KRONPOLY_INLINE {
      auto& x = v[k / half * 2 * half + k % half];
      auto& y = (&x)[half];
      const auto difference = field.sub(field.bias(x), y);
      x = x + y;
      if (Scaled && height + 1 == Levels) {
        x = field.mul(field.bias(x), root(0));
      } else if (reduces_sum(Field::room, Levels, height, k)) {
        x = field.reduce(x);
      }
      y = field.mul(difference, root((count >> (height + 1)) + k / half));
    });
  });
  if (Scaled && Levels == 0) v[0] = field.mul(field.bias(v[0]), root(0));
}

template <class Field, bool Forward, size_t Levels>
void run_pass(Word* data, const Pass& pass, Subtree roots, const FieldConstants& constants) {
  constexpr size_t count = size_t{1} << Levels;
  const Field field(constants);
  const size_t stride = pass.stride * value_words<Field>;
  const size_t columns = (pass.end - pass.begin) * value_words<Field>;
  const size_t last_node = roots.root + pass.nodes;
  data += pass.begin * value_words<Field>;
  for (size_t node = roots.root; node != last_node; ++node, data += count * stride) {
    typename Field::Factor twiddles[count];
    unroll<count - 1>([&](size_t k) KRONPOLY_INLINE {
      const unsigned depth = bit_length(k + 1) - 1;
      twiddles[k + 1] = factor_at<Field>(roots.heap, ((node - 1) << depth) + k + 1);
    });
    const auto root = [&](size_t i) KRONPOLY_INLINE { return twiddles[i]; };
    for (Word* column = data; column != data + columns; column += value_words<Field>) {
      typename Field::Value v[count];
      unroll<count>([&](size_t i)
                        KRONPOLY_INLINE { v[i] = load_value<Field>(column + i * stride); });
      if constexpr (Forward) {
        split_values<Levels>(field, v, root);
      } else {
        join_values<Levels>(field, v, root);
      }
      unroll<count>([&](size_t i)
                        KRONPOLY_INLINE { store_value<Field>(column + i * stride, v[i]); });
    }
  }
}

/// Two forward levels, where each column's first products are made beside the second ones of the
/// column before. Otherwise the processor would wait for the one to start the other.
template <class Field>
void run_staggered_pass(Word* data, const Pass& pass, Subtree roots,
                        const FieldConstants& constants) {
  const Field field(constants);
  const size_t stride = pass.stride * lane_count;
  const size_t columns = (pass.end - pass.begin) * lane_count;
  const size_t last_node = roots.root + pass.nodes - 1;
  data += pass.begin * lane_count;
  const auto as_input = [&](typename Field::Value x, size_t depth, size_t k) KRONPOLY_INLINE {
    return reduces_input(Field::room, 2, depth, k) ? field.reduce_biased(x) : x;
  };
  auto first_root = factor_at<Field>(roots.heap, roots.root);
  auto third = field.mul(load_value<Field>(data + 2 * stride), first_root);
  auto fourth = field.mul(load_value<Field>(data + 3 * stride), first_root);
  for (size_t node = roots.root; node <= last_node; ++node, data += 4 * stride) {
    const auto left_root = factor_at<Field>(roots.heap, 2 * node);
    const auto right_root = factor_at<Field>(roots.heap, 2 * node + 1);
    const auto finish = [&](Word* column, const Word* next) KRONPOLY_INLINE {
      const auto second = as_input(load_value<Field>(column + stride), 0, 1);
      const auto left_product = field.mul(second + fourth, left_root);
      const auto right_product = field.mul(field.sub(second, fourth), right_root);
      const auto first = as_input(load_value<Field>(column), 0, 0);
      const auto left = as_input(first + third, 1, 0);
      const auto right = as_input(field.sub(first, third), 1, 1);
      fourth = field.mul(load_value<Field>(next + 3 * stride), first_root);
      third = field.mul(load_value<Field>(next + 2 * stride), first_root);
      store_value<Field>(column, left + left_product);
      store_value<Field>(column + stride, field.sub(left, left_product));
      store_value<Field>(column + 2 * stride, right + right_product);
      store_value<Field>(column + 3 * stride, field.sub(right, right_product));
    };
    Word* column = data;
    for (; column != data + columns - lane_count; column += lane_count) {
      finish(column, column + lane_count);
    }
    // The very last column has no next one, and makes its own products again.
    if (node != last_node) first_root = factor_at<Field>(roots.heap, node + 1);
    finish(column, node != last_node ? data + 4 * stride : column);
  }
}

template <class Field, bool Forward>
void run_any_pass(Word* data, const Pass& pass, Subtree roots, const FieldConstants& constants) {
  if constexpr (has_triple_passes) {
    if (pass.levels == 3) return run_pass<Field, Forward, 3>(data, pass, roots, constants);
  }
  if (pass.levels == 1) return run_pass<Field, Forward, 1>(data, pass, roots, constants);
  if constexpr (Forward && lane_count > 1) {
    run_staggered_pass<Field>(data, pass, roots, constants);
  } else {
    run_pass<Field, Forward, 2>(data, pass, roots, constants);
  }
}

/// Two sibling leaves are modulo x^Leaf - w and x^Leaf + w, for their parent's w.
template <class Field, size_t Leaf>
void multiply_leaves(Word* product, const Word* a, const Word* b, bool accumulate, size_t pairs,
                     Subtree parents, const FieldConstants& constants) {
  const Field field(constants);
  for (size_t leaf = 0; leaf < 2 * pairs; ++leaf) {
    const auto w =
        field.negated_if(leaf % 2 != 0, factor_at<Field>(parents.heap, parents.root + leaf / 2));
    typename Field::Value x[Leaf];
    typename Field::Value y[2 * Leaf];  // y[Leaf + j] is b's coefficient j, and y[j] is w times it
    unroll<Leaf>([&](size_t j) KRONPOLY_INLINE {
      x[j] = field.before_sum(Field::value(load(a + j * lane_count)));
      y[Leaf + j] = field.before_twisted_sum(Field::value(load(b + j * lane_count)));
      if (j != 0) y[j] = field.as_factor(field.mul(y[Leaf + j], w));
    });
    unroll<Leaf>([&](size_t k) KRONPOLY_INLINE {
      typename Field::Sum sum;
      unroll<Leaf>([&](size_t j) KRONPOLY_INLINE { sum.add(x[j], y[Leaf + k - j]); });
      auto result = sum.finish(field);
      if (accumulate) result = field.reduce(result + Field::value(load(product + k * lane_count)));
      store(product + k * lane_count, Field::bits(result));
    });
    a += Leaf * lane_count;
    b += Leaf * lane_count;
    product += Leaf * lane_count;
  }
}

template <class Field>
void multiply_any_leaves(Word* product, const Word* a, const Word* b, bool accumulate,
                         unsigned leaf, size_t pairs, Subtree parents,
                         const FieldConstants& constants) {
  static constexpr decltype(&multiply_leaves<Field, 4>) by_size[] = {
      multiply_leaves<Field, 4>, multiply_leaves<Field, 5>, multiply_leaves<Field, 6>,
      multiply_leaves<Field, 7>};
  by_size[leaf - 4](product, a, b, accumulate, pairs, parents, constants);
}

template <class Field>
void spread_roots(Word* heap, const Roots& roots, unsigned level, size_t index, unsigned levels,
                  const FieldConstants& constants) {
  const Field field(constants);
  const auto times_bit = [&](typename Field::Factor w, unsigned bit) KRONPOLY_INLINE {
    return field.factor_from_scaled(
        field.mul(Field::value_of(w), in_every_lane<Field>(roots.bit[bit])));
  };
  const auto put = [&](size_t node, typename Field::Factor w) KRONPOLY_INLINE {
    store(heap + 2 * lane_count * node, Field::bits(w.value));
    store(heap + 2 * lane_count * node + lane_count, lanes_as<Words>(w.quotient));
  };
  for (unsigned depth = 0; depth < levels; ++depth) {
    auto first = factor_at<Field>(roots.lanes[level + depth], 0);
    for (size_t bits = index << depth; bits != 0; bits &= bits - 1) {
      first = times_bit(first, static_cast<unsigned>(__builtin_ctzll(bits)));
    }
    const size_t start = size_t{1} << depth;
    put(start, first);
    for (unsigned bit = 0; bit < depth; ++bit) {
      const size_t known = size_t{1} << bit;
      for (size_t node = start; node < start + known; ++node) {
        put(node + known, times_bit(factor_at<Field>(heap, node), bit));
      }
    }
  }
}

/// A field's table of kernels, given its functions that load and store.
template <class Field>
constexpr TransformKernels kernels_over(decltype(TransformKernels::load) load_form,
                                        decltype(TransformKernels::store) store_form) {
  return {Field::lanes,
          lane_count,
          2 * lane_count,
          Field::radix_bits,
          Field::levels_in_cache,
          Field::radix_bits == 0,
          Field::describe,
          Field::twiddle,
          spread_roots<Field>,
          load_form,
          run_any_pass<Field, true>,
          multiply_any_leaves<Field>,
          run_any_pass<Field, false>,
          store_form};
}

}  // namespace kronpoly::core::KRONPOLY_TARGET
