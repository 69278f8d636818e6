#include "arith/reducer.h"
#include "arith/vector.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// out[i] = operation(inputs[i]...)
template <class Operation, class... Input>
KRONPOLY_INLINE inline void map(Span out, Operation operation, const Input*... inputs) {
  size_t i = 0;
  for (; i + lane_count <= out.size(); i += lane_count) {
    store(out.data() + i, operation(load(inputs + i)...));
  }
  if (const size_t rest = out.size() - i; rest != 0) {
    store_first(out.data() + i, operation(load_first(inputs + i, rest)...), rest);
  }
}

void add(Span out, const Word* a, const Word* b, Word n) {
  map(
      out, [n](Words x, Words y) { return add_mod(x, y, broadcast(n)); }, a, b);
}

void sub(Span out, const Word* a, const Word* b, Word n) {
  map(
      out, [n](Words x, Words y) { return sub_mod(x, y, broadcast(n)); }, a, b);
}

void negate(Span out, const Word* a, Word n) {
  map(
      out, [n](Words x) { return sub_mod(Words{}, x, broadcast(n)); }, a);
}

/// Calls `use` with a function that multiplies residues by `factor`.
template <class Use>
KRONPOLY_INLINE inline void with_product_by(Word factor, const Modulus& modulus, Use use) {
  if (residue_bits(modulus) <= reducer_digit_bits) {
    const Reducer<1> reducer(&factor, modulus);
    return use([&](Words x) KRONPOLY_INLINE { return reducer(&x); });
  }
  const Word weights[2] = {factor, modulus.mul(factor, Word{1} << 32)};
  const Reducer<2> reducer(weights, modulus);
  use([&](Words x) KRONPOLY_INLINE {
    const Words halves[2] = {x & low_mask(32), x >> 32};
    return reducer(halves);
  });
}

void scale(Span out, const Word* a, Word factor, const Modulus& modulus) {
  with_product_by(factor, modulus, [&](auto times) KRONPOLY_INLINE { map(out, times, a); });
}

void add_scaled(Span out, const Word* a, Word factor, const Modulus& modulus) {
  const Words n = broadcast(modulus.value());
  with_product_by(factor, modulus, [&](auto times) KRONPOLY_INLINE {
    const auto step = [&](Words sum, Words x) KRONPOLY_INLINE { return add_mod(sum, times(x), n); };
    map(out, step, out.data(), a);
  });
}

void reverse(Span out, const Word* a) {
  const size_t size = out.size();
  size_t i = 0;
  for (; i + lane_count <= size; i += lane_count) {
    store(out.data() + i, reverse_lanes(load(a + size - i - lane_count)));
  }
  for (; i < size; ++i) out[i] = a[size - 1 - i];
}

bool all_below(View a, Word bound) {
  if (lane_count == 1 || a.size() < lane_count) {
#pragma GCC unroll 4
    for (const Word x : a) {
      if (x >= bound) return false;
    }
    return true;
  }
  const Words last = broadcast(bound - 1);
  // The top bit of `marked` is set for a word that is too great.
  const auto none = [&](auto marked) KRONPOLY_INLINE {
    Words marks = marked(load(&a[a.size() - lane_count]));
    size_t i = 0;
    for (; i + 4 * lane_count <= a.size(); i += 4 * lane_count) {
      unroll<4>([&](size_t k) KRONPOLY_INLINE { marks |= marked(load(&a[i + k * lane_count])); });
    }
    for (; i + lane_count < a.size(); i += lane_count) marks |= marked(load(&a[i]));
    return !any_nonzero(marks >> 63);
  };
  if (bound > Word{1} << 63) return none([&](Words x) KRONPOLY_INLINE { return x & (last - x); });
  return none([&](Words x) KRONPOLY_INLINE { return x | (last - x); });
}

Word sum_of_squares(View a, Word top, unsigned shift) {
  const auto square = [&](Words x) KRONPOLY_INLINE {
    x = x >> shift;
#if defined(KRONPOLY_HAS_QUADS)
    x = as_words(lesser(as_halves(x), as_halves(broadcast(top) - x)));
#else
    x = add_where_less(x, broadcast(top / 2), x, broadcast(top) - x - x);
#endif
    return mul_32(x, x);
  };
  Words sums{};
  size_t i = 0;
  for (; i + 4 * lane_count <= a.size(); i += 4 * lane_count) {
    unroll<4>([&](size_t k) KRONPOLY_INLINE { sums += square(load(&a[i + k * lane_count])); });
  }
  for (; i < a.size(); i += lane_count) sums += square(load_at_most(&a[i], a.size() - i));
  Word lanes[lane_count];
  store(lanes, sums);
  Word sum = 0;
  for (const Word part : lanes) sum += part;
  return sum;
}

}  // namespace

const VectorKernels vector_kernels_table = {add,        sub,     negate,    scale,
                                            add_scaled, reverse, all_below, sum_of_squares};

}  // namespace kronpoly::core::KRONPOLY_TARGET
