// mat_zz_p. Its rows lie apart, so products and elimination work on a contiguous copy.
#include <kronpoly/mat_zz_p.h>

#include "classes/call.h"
#include "linear/elimination.h"
#include "linear/storage.h"

namespace kronpoly {

using core::MatrixSpan;
using core::MatrixView;
using core::Storage;
using detail::Call;
using detail::residue;
using detail::Scratch;
using detail::Span;
using detail::View;
using detail::Word;
using detail::words;
using std::size_t;

namespace {

size_t rows_of(const mat_zz_p& A) { return static_cast<size_t>(A.NumRows()); }
size_t columns_of(const mat_zz_p& A) { return static_cast<size_t>(A.NumCols()); }
View row_of(const mat_zz_p& A, size_t i) { return words(A[static_cast<long>(i)]); }
Span row_of(mat_zz_p& X, size_t i) {
  return {reinterpret_cast<Word*>(X[static_cast<long>(i)].elts()), columns_of(X)};
}

std::string shape_of(const mat_zz_p& A) {
  return std::to_string(A.NumRows()) + " by " + std::to_string(A.NumCols());
}
std::string shape_of(const vec_zz_p& a) { return "length " + std::to_string(a.length()); }

template <class Left, class Right>
void require_fit(const Call& call, bool fits, const Left& a, const Right& b) {
  if (fits) return;
  core::fail<std::invalid_argument>(
      call.name, "the dimensions do not fit: " + shape_of(a) + ", and " + shape_of(b));
}

void require_square(const Call& call, const mat_zz_p& A) {
  if (A.NumRows() == A.NumCols()) return;
  core::fail<std::invalid_argument>(call.name, "the matrix is " + shape_of(A) + ", not square");
}

/// Copies the rows of A from `first` on, and checks them. Further columns of `to` become zero.
void read_rows(const Call& call, MatrixSpan to, const mat_zz_p& A, size_t first = 0) {
  for (size_t i = 0; i < to.rows; ++i)
    core::copy_padded(to.row(i), call.read(row_of(A, first + i)));
}

MatrixSpan read_matrix(const Call& call, const mat_zz_p& A, Scratch& scratch) {
  const MatrixSpan copy = Storage(&scratch).take_matrix(rows_of(A), columns_of(A));
  read_rows(call, copy, A);
  return copy;
}

void write_matrix(mat_zz_p& X, MatrixView value) {
  X.SetDims(static_cast<long>(value.rows), static_cast<long>(value.columns));
  for (size_t i = 0; i < value.rows; ++i) core::copy_padded(row_of(X, i), value.row(i));
}

/// Checks the operands, and then calls operation(row of X, row of A, row of B).
template <class Operation>
void map_rows(const Call& call, mat_zz_p& X, const mat_zz_p& A, const mat_zz_p& B,
              const Operation& operation) {
  require_fit(call, A.NumRows() == B.NumRows() && A.NumCols() == B.NumCols(), A, B);
  for (size_t i = 0; i < rows_of(A); ++i) {
    static_cast<void>(call.read(row_of(A, i)));
    if (&B != &A) static_cast<void>(call.read(row_of(B, i)));
  }
  X.SetDims(A.NumRows(), A.NumCols());
  for (size_t i = 0; i < rows_of(A); ++i) operation(row_of(X, i), row_of(A, i), row_of(B, i));
}

core::Inverse inverse_of(const Call& call, const mat_zz_p& A, bool relax, Scratch& scratch) {
  require_square(call, A);
  return core::invert_matrix(read_matrix(call, A, scratch), {call.name, call.modulus, relax},
                             scratch);
}

MatrixView checked_inverse(const Call& call, const mat_zz_p& A, bool relax, Scratch& scratch) {
  const core::Inverse inverse = inverse_of(call, A, relax, scratch);
  if (inverse.determinant == 0) core::fail<std::domain_error>(call.name, "the matrix is singular");
  return inverse.matrix;
}

/// `magnitude` has no leading zeros.
void raise_to(mat_zz_p& X, const mat_zz_p& A, View magnitude, bool negative, bool relax) {
  const Call call("power");
  require_square(call, A);
  if (magnitude.empty()) return ident(X, A.NumRows());
  Scratch scratch;
  const MatrixView base =
      negative ? checked_inverse(call, A, relax, scratch) : read_matrix(call, A, scratch);
  MatrixSpan spare = Storage(&scratch).take_matrix(base.rows, base.rows);
  MatrixSpan other = Storage(&scratch).take_matrix(base.rows, base.rows);
  MatrixView result = base;
  const auto multiply_by = [&](MatrixView factor) {
    core::mul_matrices(spare, result, factor, call.modulus);
    result = spare;
    std::swap(spare, other);
  };
  for (size_t bit = 64 * magnitude.size() - 65 + core::bit_length(magnitude.back()); bit-- > 0;) {
    multiply_by(result);
    if ((magnitude[bit / 64] >> bit % 64 & 1) != 0) multiply_by(base);
  }
  write_matrix(X, result);
}

void solve_system(zz_p& d, vec_zz_p& x, const mat_zz_p& A, const vec_zz_p& b, bool transposed,
                  bool relax) {
  const Call call("solve");
  require_square(call, A);
  require_fit(call, b.length() == A.NumRows(), A, b);
  const View right = call.read(b);
  const size_t n = right.size();
  Scratch scratch;
  const MatrixSpan system = Storage(&scratch).take_matrix(n, n + 1);
  if (transposed) {
    core::copy_transposed(system, read_matrix(call, A, scratch));
  } else {
    read_rows(call, system, A);
  }
  for (size_t i = 0; i < n; ++i) system.row(i)[n] = right[i];
  const Span solution = scratch.take(n);
  const Word determinant = core::solve(solution, system, {call.name, call.modulus, relax});
  if (determinant != 0) detail::assign(x, solution);
  d = residue(determinant);
}

}  // namespace

void diag(mat_zz_p& X, long n, detail::Scalar d) {
  X.SetDims(n, n);
  clear(X);
  for (long i = 0; i < n; ++i) X[i][i] = d;
}

long IsDiag(const mat_zz_p& A, long n, detail::Scalar d) {
  if (A.NumRows() != n || A.NumCols() != n) return 0;
  for (long i = 0; i < n; ++i) {
    for (long j = 0; j < n; ++j) {
      if (rep(A[i][j]) != (i == j ? rep(d) : 0)) return 0;
    }
  }
  return 1;
}

void add(mat_zz_p& X, const mat_zz_p& A, const mat_zz_p& B) {
  const Call call("add");
  map_rows(call, X, A, B, [&](Span x, View a, View b) { core::add(x, a, b, call.modulus); });
}

void sub(mat_zz_p& X, const mat_zz_p& A, const mat_zz_p& B) {
  const Call call("sub");
  map_rows(call, X, A, B, [&](Span x, View a, View b) { core::sub(x, a, b, call.modulus); });
}

void negate(mat_zz_p& X, const mat_zz_p& A) {
  const Call call("negate");
  map_rows(call, X, A, A, [&](Span x, View a, View) { core::negate(x, a, call.modulus); });
}

void mul(mat_zz_p& X, const mat_zz_p& A, detail::Scalar b) {
  const Call call("mul");
  const Word factor = call.read(b);
  map_rows(call, X, A, A, [&](Span x, View a, View) { core::scale(x, a, factor, call.modulus); });
}

void transpose(mat_zz_p& X, const mat_zz_p& A) {
  Scratch scratch;
  const MatrixSpan copy = Storage(&scratch).take_matrix(rows_of(A), columns_of(A));
  const MatrixSpan result = Storage(&scratch).take_matrix(columns_of(A), rows_of(A));
  for (size_t i = 0; i < copy.rows; ++i) core::copy_padded(copy.row(i), row_of(A, i));
  core::copy_transposed(result, copy);
  write_matrix(X, result);
}

void mul(mat_zz_p& X, const mat_zz_p& A, const mat_zz_p& B) {
  const Call call("mul");
  require_fit(call, A.NumCols() == B.NumRows(), A, B);
  Scratch scratch;
  const MatrixView a = read_matrix(call, A, scratch);
  const MatrixView b = &B == &A ? a : read_matrix(call, B, scratch);
  const MatrixSpan product = Storage(&scratch).take_matrix(a.rows, b.columns);
  core::mul_matrices(product, a, b, call.modulus);
  write_matrix(X, product);
}

void mul(vec_zz_p& x, const mat_zz_p& A, const vec_zz_p& b) {
  const Call call("mul");
  require_fit(call, A.NumCols() == b.length(), A, b);
  const View column = call.read(b);
  detail::compute(x, rows_of(A), [&](Span out) {
    for (size_t i = 0; i < out.size(); ++i) {
      out[i] = core::dot(call.read(row_of(A, i)), column, call.modulus);
    }
  });
}

void mul(vec_zz_p& x, const vec_zz_p& a, const mat_zz_p& B) {
  constexpr size_t batch = 16;  // so that the copy of the rows stays in cache
  const Call call("mul");
  require_fit(call, a.length() == B.NumRows(), a, B);
  const View factors = call.read(a);
  Scratch scratch;
  const Span sum = scratch.take_zeros(columns_of(B));
  const MatrixSpan rows = Storage(&scratch).take_matrix(batch, sum.size());
  for (size_t first = 0; first < factors.size(); first += batch) {
    const size_t count = std::min(batch, factors.size() - first);
    read_rows(call, rows.row_range(0, count), B, first);
    core::add_matrix_product({sum.data(), 1, sum.size(), 0}, {&factors[first], 1, count, 0},
                             rows.row_range(0, count), call.modulus);
  }
  detail::assign(x, sum);
}

void CharPoly(zz_pX& f, const mat_zz_p& A) {
  const Call call("CharPoly");
  require_square(call, A);
  Scratch scratch;
  const Span result = scratch.take(rows_of(A) + 1);
  core::matrix_characteristic_polynomial(result, read_matrix(call, A, scratch), call.modulus);
  detail::assign(f, result);
}

long gauss(mat_zz_p& M, long w) {
  const Call call("gauss");
  call.require(w >= 0 && w <= M.NumCols(), "w is not from 0 to the number of columns");
  Scratch scratch;
  const MatrixSpan a = read_matrix(call, M, scratch);
  const size_t rank = core::echelon(a, static_cast<size_t>(w), {call.name, call.modulus});
  write_matrix(M, a);
  return static_cast<long>(rank);
}

void image(mat_zz_p& X, const mat_zz_p& A) {
  const Call call("image");
  Scratch scratch;
  const MatrixSpan a = read_matrix(call, A, scratch);
  write_matrix(X, a.row_range(0, core::echelon(a, a.columns, {call.name, call.modulus})));
}

void kernel(mat_zz_p& X, const mat_zz_p& A) {
  const Call call("kernel");
  Scratch scratch;
  write_matrix(
      X, core::left_kernel(read_matrix(call, A, scratch), {call.name, call.modulus}, scratch));
}

void relaxed_determinant(zz_p& d, const mat_zz_p& A, bool relax) {
  const Call call("determinant");
  require_square(call, A);
  Scratch scratch;
  d = residue(core::determinant(read_matrix(call, A, scratch), {call.name, call.modulus, relax}));
}

void relaxed_solve(zz_p& d, vec_zz_p& x, const mat_zz_p& A, const vec_zz_p& b, bool relax) {
  solve_system(d, x, A, b, true, relax);
}

void relaxed_solve(zz_p& d, const mat_zz_p& A, vec_zz_p& x, const vec_zz_p& b, bool relax) {
  solve_system(d, x, A, b, false, relax);
}

void relaxed_inv(zz_p& d, mat_zz_p& X, const mat_zz_p& A, bool relax) {
  Scratch scratch;
  const core::Inverse inverse = inverse_of(Call("inv"), A, relax, scratch);
  if (inverse.determinant != 0) write_matrix(X, inverse.matrix);
  d = residue(inverse.determinant);
}

void relaxed_inv(mat_zz_p& X, const mat_zz_p& A, bool relax) {
  Scratch scratch;
  write_matrix(X, checked_inverse(Call("inv"), A, relax, scratch));
}

void relaxed_power(mat_zz_p& X, const mat_zz_p& A, long e, bool relax) {
  const Word limb = detail::magnitude(e);
  raise_to(X, A, core::normalised(View(&limb, 1)), e < 0, relax);
}

void relaxed_power(mat_zz_p& X, const mat_zz_p& A, const detail::BigInteger& e, bool relax) {
  raise_to(X, A, words(e), e.negative(), relax);
}

}  // namespace kronpoly
