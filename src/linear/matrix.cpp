#include "linear/matrix.h"

#include "arith/threads.h"
#include "arith/vector.h"
#include "linear/kernels.h"
#include "linear/scalar_sums.h"
#include "linear/storage.h"
#include "tuning/cutoffs.h"
#include "tuning/matrices.h"

namespace kronpoly::core {
namespace {

void add_matrices(MatrixSpan out, MatrixView a, MatrixView b, const Modulus& modulus) {
  for (size_t i = 0; i < out.rows; ++i) add(out.row(i), a.row(i), b.row(i), modulus);
}

void sub_matrices(MatrixSpan out, MatrixView a, MatrixView b, const Modulus& modulus) {
  for (size_t i = 0; i < out.rows; ++i) sub(out.row(i), a.row(i), b.row(i), modulus);
}

/// out += a * b for one term, in scalar code and for n <= 2^63. Shoup's product by a fixed factor
/// costs a third of the reduction of a sum.
void add_outer_product(const MatrixSpan out, const MatrixView a, const Word* b,
                       const Modulus& modulus) {
  constexpr size_t strip = 16;
  const Word n = modulus.value();
  for (size_t first = 0; first < out.columns; first += strip) {
    const size_t width = std::min(strip, out.columns - first);
    Multiplier factors[strip];
    for (size_t j = 0; j < width; ++j) factors[j] = make_multiplier(b[first + j], modulus);
    for (size_t i = 0; i < out.rows; ++i) {
      Word* const row = out.row(i).data() + first;
      const Word x = a.row(i)[0];
      for (size_t j = 0; j < width; ++j) {
        const Word sum = row[j] + mul_by(x, factors[j], n);
        row[j] = std::min(sum, sum - n);
      }
    }
  }
}

void multiply_classically(const MatrixSpan& out, const MatrixView& a, const MatrixView& b,
                          bool accumulate, const Modulus& modulus) {
  const bool is_outer = a.columns == 1 && accumulate && a.rows > 1;
  const bool repays_packing = is_outer || (a.rows >= cutoff::packed_matrix_rows &&
                                           a.columns >= cutoff::packed_matrix_terms &&
                                           b.columns >= cutoff::packed_matrix_terms);
  const auto packed = matrix_kernels().multiply_packed;
  if (repays_packing && packed != nullptr && residue_bits(modulus) <= most_packed_bits) {
    return packed(out, a, b, accumulate, modulus);
  }
  const InstructionSet unpacked = kernel_set(modulus);
  if (is_outer && unpacked == InstructionSet::portable && residue_bits(modulus) < 64) {
    return add_outer_product(out, a, b.data, modulus);
  }
  matrix_kernels(unpacked).multiply(out, a, b, accumulate, modulus);
}

/// The widths are those of the packed forms.
bool halving_pays(size_t least_dimension, const Modulus& modulus) {
  using namespace matrix_tuning;
  const InstructionSet active = active_instruction_set.get();
  if (least_dimension < strassen_words || active == InstructionSet::avx512) return false;
  if (active == InstructionSet::portable || residue_bits(modulus) > 32) return true;
  return least_dimension >= (residue_bits(modulus) > 15 ? strassen_halves : strassen_quarters);
}

template <class Element>
struct Quarters {
  explicit Quarters(const BasicMatrix<Element>& whole) {
    const size_t rows = whole.rows / 2;
    const size_t columns = whole.columns / 2;
    for (size_t i = 0; i < 4; ++i) {
      at[i / 2][i % 2] = whole.row_range(i / 2 * rows, rows).column_range(i % 2 * columns, columns);
    }
  }
  BasicMatrix<Element> at[2][2];
};

/// Winograd's form of Strassen's method, which leaves out an odd last row, column or term.
void multiply_quarters(const MatrixSpan& out, const MatrixView& left, const MatrixView& right,
                       const Modulus& modulus) {
  const auto [a] = Quarters(left);
  const auto [b] = Quarters(right);
  const auto [c] = Quarters(out);
  Scratch scratch;
  Storage storage(&scratch);
  const MatrixSpan s = storage.take_matrix(a[0][0].rows, a[0][0].columns);
  const MatrixSpan t = storage.take_matrix(b[0][0].rows, b[0][0].columns);
  sub_matrices(s, a[0][0], a[1][0], modulus);
  sub_matrices(t, b[1][1], b[0][1], modulus);
  mul_matrices(c[1][0], s, t, modulus);
  add_matrices(s, a[1][0], a[1][1], modulus);
  sub_matrices(t, b[0][1], b[0][0], modulus);
  mul_matrices(c[1][1], s, t, modulus);
  sub_matrices(s, s, a[0][0], modulus);
  sub_matrices(t, b[1][1], t, modulus);
  mul_matrices(c[0][1], s, t, modulus);
  mul_matrices(c[0][0], a[0][0], b[0][0], modulus);
  for (size_t i = 0; i < c[0][0].rows; ++i) {
    add(c[0][1].row(i), c[0][1].row(i), c[0][0].row(i), modulus);
    add(c[1][0].row(i), c[1][0].row(i), c[0][1].row(i), modulus);
    add(c[0][1].row(i), c[0][1].row(i), c[1][1].row(i), modulus);
    add(c[1][1].row(i), c[1][1].row(i), c[1][0].row(i), modulus);
  }
  sub_matrices(s, a[0][1], s, modulus);
  add_matrix_product(c[0][1], s, b[1][1], modulus);
  sub_matrices(t, b[1][0], t, modulus);
  add_matrix_product(c[1][0], a[1][1], t, modulus);
  add_matrix_product(c[0][0], a[0][1], b[1][0], modulus);
}

void multiply_by_halving(const MatrixSpan& out, const MatrixView& a, const MatrixView& b,
                         const Modulus& modulus) {
  multiply_quarters(out, a, b, modulus);
  const size_t rows = a.rows / 2 * 2;
  const size_t terms = a.columns / 2 * 2;
  const size_t columns = b.columns / 2 * 2;
  const MatrixSpan upper = out.row_range(0, rows);
  if (terms < a.columns) {
    add_matrix_product(upper.column_range(0, columns), a.row_range(0, rows).column_range(terms, 1),
                       b.row_range(terms, 1).column_range(0, columns), modulus);
  }
  if (columns < b.columns) {
    mul_matrices(upper.column_range(columns, 1), a.row_range(0, rows), b.column_range(columns, 1),
                 modulus);
  }
  if (rows < a.rows) mul_matrices(out.row_range(rows, 1), a.row_range(rows, 1), b, modulus);
}

void multiply(const MatrixSpan& out, const MatrixView& a, const MatrixView& b, bool accumulate,
              const Modulus& modulus) {
  if (halving_pays(std::min({a.rows, a.columns, b.columns}), modulus)) {
    if (!accumulate) return multiply_by_halving(out, a, b, modulus);
    Scratch scratch;
    const MatrixSpan product = Storage(&scratch).take_matrix(out.rows, out.columns);
    multiply_by_halving(product, a, b, modulus);
    return add_matrices(out, out, product, modulus);
  }
  if (Wide{a.rows} * a.columns * b.columns < matrix_tuning::threaded_terms) {
    return multiply_classically(out, a, b, accumulate, modulus);
  }
  parallel_ranges(a.rows, true, [&](size_t begin, size_t end) {
    multiply_classically(out.row_range(begin, end - begin), a.row_range(begin, end - begin), b,
                         accumulate, modulus);
  });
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
