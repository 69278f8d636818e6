#include "linear/sums.h"
#include "poly/kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// total + the sum of factors[i] * vector(i) over [begin, end)
template <class Sums, class Vector>
KRONPOLY_INLINE inline Words add_terms(const Sums& sums, Words total, const Word* factors,
                                       size_t begin, size_t end, Vector vector) {
  for (size_t i = begin; i < end;) {
    const size_t stop = smaller(end, i + sums.capacity());
    auto even = Sums::start(total);
    typename Sums::Sum odd{};
    for (; i + 1 < stop; i += 2) {
      Sums::add(even, broadcast(factors[i]), vector(i));
      Sums::add(odd, broadcast(factors[i + 1]), vector(i + 1));
    }
    if (i < stop) Sums::add(even, broadcast(factors[i]), vector(i));
    i = stop;
    total = sums.reduce(Sums::merge(even, odd));
  }
  return total;
}

void mul(Word* out, View a, View b, const MatrixView& table, const Modulus& modulus) {
  const size_t n = table.columns;
  const size_t length = a.size() + b.size() - 1;
  alignas(64) Word margined[most_table_degree + 2 * lane_count];
  alignas(64) Word whole[2 * most_table_degree];
  store(margined, Words{});
  Word* const padded = margined + lane_count;
  size_t filled = 0;
  for (; filled < b.size(); filled += lane_count) {
    store(padded + filled, load_at_most(&b[filled], b.size() - filled));
  }
  store(padded + filled, Words{});

  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    for (size_t k = 0; k < length || k < n; k += lane_count) {
      store(whole + k, add_terms(sums, Words{}, a.data(), excess(k + 1, b.size()),
                                 smaller(a.size(), k + lane_count), [&](size_t i) KRONPOLY_INLINE {
                                   return load(margined + (lane_count + k - i));
                                 }));
    }
    for (size_t k = 0; k < n; k += lane_count) {
      const auto power = [&](size_t i)
                             KRONPOLY_INLINE { return load(table.data + i * table.stride + k); };
      store_at_most(
          out + k, add_terms(sums, load(whole + k), whole + n, 0, excess(length, n), power), n - k);
    }
  });
}

/// Each vector of the quotient is `head` times what the earlier ones leave of `a` there.
void divide_series(Span out, View a, View f, const Word* head, const Modulus& modulus) {
  static_assert(series_head >= lane_count);
  const auto vector_at = [](View words, size_t i) KRONPOLY_INLINE {
    return i < words.size() ? load_at_most(&words[i], words.size() - i) : Words{};
  };
  alignas(64) Word padded[most_short_series];
  alignas(64) Word quotient[most_short_series];
  alignas(64) Word margined_head[2 * lane_count];
  alignas(64) Word rest[lane_count];
  for (size_t k = 0; k < out.size(); k += lane_count) store(padded + k, vector_at(f, k));
  store(margined_head, Words{});
  store(margined_head + lane_count, load(head));

  with_sums(modulus, [&](const auto& sums) KRONPOLY_INLINE {
    for (size_t k = 0; k < out.size(); k += lane_count) {
      const Words known = add_terms(sums, Words{}, quotient, excess(k + 1, f.size()), k,
                                    [&](size_t i) KRONPOLY_INLINE { return load(padded + k - i); });
      store(rest, sub_mod(vector_at(a, k), known, broadcast(modulus.value())));
      const Words next =
          add_terms(sums, Words{}, rest, 0, lane_count,
                    [&](size_t i) KRONPOLY_INLINE { return load(margined_head + lane_count - i); });
      store(quotient + k, next);
      store_at_most(&out[k], next, out.size() - k);
    }
  });
}

}  // namespace

const RingKernels ring_kernels_table = {mul, divide_series};

}  // namespace kronpoly::core::KRONPOLY_TARGET
