#include "quotient/short_ring.h"

#include "arith/vector.h"
#include "linear/scalar_sums.h"
#include "quotient/kernels.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// With the degree a constant, all loops unroll and all coefficients stay in registers.
template <size_t Degree, class Sum>
void mul_by_words(Word* out, View a, View b, const MatrixView& table, const Modulus& modulus) {
  Word x[Degree];
  Word y[Degree];
#pragma GCC unroll 8
  for (size_t i = 0; i < Degree; ++i) {
    x[i] = i < a.size() ? a[i] : 0;
    y[i] = i < b.size() ? b[i] : 0;
  }
  Word top[Degree] = {};
#pragma GCC unroll 8
  for (size_t k = 1; k < Degree; ++k) {
    Sum sum;
#pragma GCC unroll 8
    for (size_t i = k; i < Degree; ++i) sum.add(x[i], y[Degree - 1 + k - i]);
    top[k] = sum.reduce(modulus);
  }
#pragma GCC unroll 8
  for (size_t k = 0; k < Degree; ++k) {
    Sum sum;
#pragma GCC unroll 8
    for (size_t i = 0; i < Degree; ++i) {
      if (i <= k) sum.add(x[i], y[k - i]);
      if (i != 0) sum.add(top[i], table.row(i - 1)[k]);
    }
    out[k] = sum.reduce(modulus);
  }
}

template <class Sum, size_t... Index>
auto scalar_product(size_t degree, std::index_sequence<Index...> /*degrees less one*/) {
  static constexpr decltype(&mul_by_words<1, Sum>) by_degree[] = {mul_by_words<Index + 1, Sum>...};
  return by_degree[degree - 1];
}

}  // namespace

ShortRing::ShortRing(View f, Word lead_inverse, const Modulus& modulus, Storage& storage) {
  const size_t n = f.size() - 1;
  const bool scalar = n < cutoff::vector_table_degree;
  const size_t stride = scalar ? n : round_up(n, 8);
  const Span words = storage.take((n - 1) * stride);
  fill_zero(words);
  const MatrixSpan table = {words.data(), n - 1, n, stride};
  for (size_t i = 0; i < table.rows; ++i) {
    const Span row = table.row(i);
    const View addend = i == 0 ? f : table.row(0);
    const Word factor = i == 0 ? modulus.negate(lead_inverse) : table.row(i - 1).back();
    if (i != 0) copy_padded(row.from(1), table.row(i - 1));
    if (n > 8) {
      add_scaled(row, addend, factor, modulus);
      continue;
    }
    for (size_t k = 0; k < n; ++k) row[k] = modulus.add(row[k], modulus.mul(addend[k], factor));
  }
  table_ = table;
  if (!scalar) {
    mul_ = ring_kernels(kernel_set(modulus)).mul;
    return;
  }
  mul_ = with_scalar_sum(2 * n - 1, modulus, [&](auto sum) {
    return scalar_product<decltype(sum)>(
        n, std::make_index_sequence<cutoff::vector_table_degree - 1>{});
  });
}

}  // namespace kronpoly::core
