#include "arith/scratch.h"
#include "linear/sums.h"
#include "poly/kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

template <class Sums>
KRONPOLY_INLINE inline void multiply_with(const Sums& sums, Word* out, const Word* a, const Word* b,
                                          size_t count) {
  for (size_t i = 0; i < count; i += lane_count) {
    const size_t rest = count - i;
    store_at_most(out + i, mul_add_mod(sums, load_at_most(a + i, rest), load_at_most(b + i, rest)),
                  rest);
  }
}

void multiply(Word* out, const Word* a, const Word* b, size_t count, const Modulus& modulus) {
  with_sums(modulus,
            [&](const auto& sums) KRONPOLY_INLINE { multiply_with(sums, out, a, b, count); });
}

void fill_powers(const MatrixSpan& rows, const Word* ratios, const Modulus& modulus) {
  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    for (size_t i = 1; i < rows.rows; ++i) {
      Word* row = rows.data + i * rows.stride;
      multiply_with(sums, row, row - rows.stride, ratios, rows.columns);
    }
  });
}

/// The table of powers of the points stays within a third of the first cache.
constexpr size_t longest_stride = 32;

/// Horner's rule in x^stride, with one reduction for `stride` products by tabulated powers.
template <size_t Chains, class Sums>
void evaluate_group(const Sums& sums, Word* values, const Word* points, size_t count, const Word* f,
                    size_t length, size_t stride, Word* table) {
  const auto power = [table](size_t k, size_t c)
                         KRONPOLY_INLINE { return table + ((k - 1) * Chains + c) * lane_count; };
  Words value[Chains];
  for (size_t c = 0; c < Chains; ++c) {
    const size_t at = smaller(c * lane_count, count);
    store(power(1, c), load_at_most(points + at, count - at));
    value[c] = Words{};
  }
  for (size_t k = 2; k <= stride; ++k) {
    for (size_t c = 0; c < Chains; ++c) {
      store(power(k, c), mul_add_mod(sums, load(power(k / 2, c)), load(power(k - k / 2, c))));
    }
  }
  for (size_t start = (length - 1) / stride * stride + stride; start > 0;) {
    start -= stride;
    typename Sums::Sum sum[Chains];
    unroll<Chains>([&](auto c) KRONPOLY_INLINE { sum[c] = Sums::start(broadcast(f[start])); });
    const size_t terms = smaller(stride, length - start);
    for (size_t k = 1; k < terms; ++k) {
      const Words coefficient = broadcast(f[start + k]);
      unroll<Chains>([&](auto c)
                         KRONPOLY_INLINE { Sums::add(sum[c], coefficient, load(power(k, c))); });
    }
    unroll<Chains>([&](auto c) KRONPOLY_INLINE {
      Sums::add(sum[c], value[c], load(power(stride, c)));
      value[c] = sums.reduce(sum[c]);
    });
  }
  for (size_t c = 0; c < Chains && c * lane_count < count; ++c) {
    store_at_most(values + c * lane_count, value[c], count - c * lane_count);
  }
}

void evaluate(Word* values, const Word* points, size_t count, const Word* f, size_t length,
              const Modulus& modulus) {
  Scratch scratch;
  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    constexpr size_t chains = std::decay_t<decltype(sums)>::chains;
    size_t stride = 1;
    while (stride * stride < length && stride < smaller(longest_stride, sums.capacity())) ++stride;
    Word* const table = scratch.take(stride * chains * lane_count).data();
    size_t i = 0;
    for (; i + chains / 2 * lane_count < count; i += chains * lane_count) {
      evaluate_group<chains>(sums, values + i, points + i, count - i, f, length, stride, table);
    }
    for (; i < count; i += lane_count) {
      evaluate_group<1>(sums, values + i, points + i, count - i, f, length, stride, table);
    }
  });
}

/// Each lane multiplies out one run, a linear factor at a time.
void from_roots(Word* runs, size_t run_count, const Modulus& modulus) {
  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    const Words n = broadcast(modulus.value());
    for (size_t first = 0; first < run_count; first += lane_count) {
      const size_t lanes = smaller(lane_count, run_count - first);
      const auto place = [&](size_t k) KRONPOLY_INLINE {
        return runs + (first + k % lane_count) * root_group + k / lane_count * lane_count;
      };
      Words terms[root_group];
      for (size_t k = 0; k < root_group; ++k) {
        terms[k] = k % lane_count < lanes ? sub_mod(Words{}, load(place(k)), n) : Words{};
      }
      for (size_t k = 0; k < root_group; k += lane_count) transpose(terms + k);
      for (size_t degree = 1; degree < root_group; ++degree) {
        const Words constant = terms[degree];
        terms[degree] = add_mod(terms[degree - 1], constant, n);
        for (size_t k = degree; k-- > 0;) {
          terms[k] = mul_add_mod(sums, terms[k], constant, k == 0 ? Words{} : terms[k - 1]);
        }
      }
      for (size_t k = 0; k < root_group; k += lane_count) transpose(terms + k);
      for (size_t k = 0; k < root_group; ++k) {
        if (k % lane_count < lanes) store(place(k), terms[k]);
      }
    }
  });
}

void join_halves(Word* f, size_t half, Word n) {
  for (size_t i = 0; i < half; i += lane_count) {
    const Words negacyclic = load(f + half + i);
    const Words twice_high = sub_mod(load(f + i), negacyclic, broadcast(n));
    const Words high = (twice_high >> 1) + (-(twice_high & 1) & broadcast(n / 2 + 1));
    store(f + i, add_mod(high, negacyclic, broadcast(n)));
    store(f + half + i, high);
  }
}

}  // namespace

const PointKernels point_kernels_table = {multiply, fill_powers, evaluate, from_roots, join_halves};

}  // namespace kronpoly::core::KRONPOLY_TARGET
