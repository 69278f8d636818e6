#include "linear/matrix.h"

#include "linear/kernels.h"
#include "linear/scalar_sums.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

void multiply(const MatrixSpan& out, const MatrixView& a, const MatrixView& b, bool accumulate,
              const Modulus& modulus) {
  const auto packed = matrix_kernels().multiply_packed;
  const bool packs = a.rows >= cutoff::packed_matrix_rows &&
                     a.columns >= cutoff::packed_matrix_terms &&
                     b.columns >= cutoff::packed_matrix_terms && packed != nullptr &&
                     residue_bits(modulus) <= most_packed_bits;
  (packs ? packed : matrix_kernels(kernel_set(modulus)).multiply)(out, a, b, accumulate, modulus);
}

}  // namespace

Word dot(View a, View b, const Modulus& modulus) {
  const size_t count = std::min(a.size(), b.size());
  if (count >= cutoff::vector_dot_length) {
    return matrix_kernels(kernel_set(modulus)).dot(a.data(), b.data(), count, modulus);
  }
  LongSum total;
  for (size_t i = 0; i < count; ++i) total.add(a[i], b[i]);
  return total.reduce(modulus);
}

void mul_matrices(MatrixSpan out, MatrixView a, MatrixView b, const Modulus& modulus) {
  multiply(out, a, b, false, modulus);
}

void add_matrix_product(MatrixSpan out, MatrixView a, MatrixView b, const Modulus& modulus) {
  multiply(out, a, b, true, modulus);
}

void copy_transposed(MatrixSpan out, MatrixView a) { matrix_kernels().transpose(out, a); }

}  // namespace kronpoly::core
