// Mat and mat_zz_p. Both libraries choose the same pivots, so echelon forms and kernels agree too.
#include <sstream>

#include "transcript.h"

#if defined(WITH_NTL)
#include <NTL/mat_poly_lzz_p.h>
#else
#include <kronpoly/mat_zz_p.h>
#endif

namespace ported {
namespace {

/// Whether this round's matrices are large enough for NTL's blocked routines.
bool is_large_round = false;

long any_dimension() { return is_large_round ? between(128, 140) : any_length(0.07); }

mat_zz_p any_matrix(long rows, long columns) {
  mat_zz_p a(INIT_SIZE, rows, columns);
  for (long i = 0; i < rows; ++i) a[i] = any_vector(columns);
  return a;
}

void show_matrix(const char* name, const mat_zz_p& a) {
  vec_zz_p entries;
  for (long i = 0; i < a.NumRows(); ++i) entries.append(a[i]);
  std::cout << a.NumRows() << " by " << a.NumCols() << ": ";
  show(name, entries);
}

/// The statement sets X, which starts as a copy of A.
#define MATRIX(...)               \
  do {                            \
    mat_zz_p X = A;               \
    __VA_ARGS__;                  \
    show_matrix(#__VA_ARGS__, X); \
  } while (false)

void container() {
  Mat<zz_pX> m(INIT_SIZE, 2, 3);
  m[0][1] = any_polynomial(3), m(2, 3) = any_polynomial(2), m.put(1, 0, zz_pX(5));
  Mat<zz_pX> other = m;
  SHOW(m), SHOW(m == other), SHOW(m.get(0, 1)), SHOW(rep(m)), SHOW(m(2).fixed());
  SHOW(swap(m[0], m[1]), m), SHOW(m != other), SHOW(m.position(m[1])), SHOW(m.alias(other[1]));
  SHOW(m.SetDims(1, 3), m), SHOW(m.SetDims(3, 3), m), SHOW(m.SetDims(2, 1), m);
  SHOW(swap(m, other), m), SHOW(m.move(other), m), SHOW(other.NumRows()), SHOW(m.kill(), m);

  Vec<Mat<long>> list(INIT_SIZE, 1);
  std::istringstream("[[1 -2] [3 4] [5 6]]") >> list[0];
  list.SetLength(40);
  SHOW(list[0]), SHOW(list[0][2].fixed()), SHOW(conv<mat_zz_p>(list[0]));
  mat_zz_p a;
  vec_vec_zz_p rows(INIT_SIZE, 2, any_vector(2));
  SHOW(MakeMatrix(a, rows), a), SHOW(conv<Mat<long>>(a));
  std::istringstream("[[1 -2 0]\n[7 8 9]\n]") >> a;
  SHOW(a);
}

void arithmetic() {
  use_any_modulus();
  const long rows = any_dimension();
  const long columns = any_dimension();
  const mat_zz_p A = any_matrix(rows, columns);
  const mat_zz_p B = any_matrix(rows, columns);
  const mat_zz_p C = any_matrix(columns, any_dimension());
  const zz_p c = any_scalar();
  const long k = any_long();
  MATRIX(X += B);
  MATRIX(X -= B);
  MATRIX(X = A + B - (-B));
  MATRIX(sub(X, B, X));
  MATRIX(X *= C);
  MATRIX(X = transpose(B) * A);
  MATRIX(transpose(X, X));
  MATRIX(clear(X));
  MATRIX(X *= c);
  MATRIX(X *= k);
  MATRIX(X = c * A * k);
  MATRIX(mul(X, k, X));
  MATRIX(negate(X, X));
  MATRIX(ident(X, rows));
  MATRIX(X = diag(columns, c));
  MATRIX(X = ident_mat_zz_p(2));
  SHOW(IsZero(A)), SHOW(IsIdent(A, rows)), SHOW(IsDiag(diag(rows, c), rows, c));

  vec_zz_p v = any_vector(columns);
  SHOW(A * v), SHOW(v * C), SHOW(mul(v, A, v), v), SHOW(v *= A);

  const long size = any_length(0.05);
  const mat_zz_p S = any_matrix(size, size);
  const long e = below(40);
  MATRIX(X = S; sqr(X, X));
  MATRIX(X = power(S, e));
  MATRIX(X = S; power(X, X, 0));
}

void elimination() {
  use_prime_modulus();
  const long inner = any_dimension();
  const mat_zz_p left = any_matrix(any_dimension(), inner);
  const mat_zz_p A = left * any_matrix(inner, any_dimension());
  const long w = below(A.NumCols() + 1);
  MATRIX(SHOW(gauss(X)));
  MATRIX(SHOW(gauss(X, w)));
  MATRIX(image(X, X));
  MATRIX(kernel(X, X));
}

void square_systems(bool relax) {
  const long n = any_dimension();
  mat_zz_p A = any_matrix(n, n);
  for (long i = 0; i < n; ++i) A[i][n - 1 - i] = any_unit();
  const vec_zz_p b = any_vector(n);
  vec_zz_p x = b;
  zz_p d;
  SHOW(relaxed_determinant(A, relax));
  SHOW(relaxed_solve(d, x, A, x, relax), x), SHOW(relaxed_solve(d, A, x, b, relax), x), SHOW(d);
  MATRIX(relaxed_inv(d, X, X, relax); SHOW(d));
  if (d != 0) MATRIX(X = relaxed_inv(A, relax) + relaxed_power(A, -3, relax));
  if (relax) return;
  zz_pX f;
  SHOW(determinant(A)), SHOW(solve(d, x, A, b), x), SHOW(solve(d, A, x, b), x);
  SHOW(CharPoly(f, A), f);
  if (d != 0) MATRIX(inv(X, X); X -= inv(A) * power(A, -1));
}

}  // namespace

void matrices() {
  is_large_round = below(50) == 0;
  arithmetic();
  container();
  elimination();
  square_systems(false);
  const long prime = NextPrime(between(2, 12));
  zz_p::init(power_long(prime, between(1, 15)));
  square_systems(true);
}

}  // namespace ported
