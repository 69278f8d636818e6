// Matrices: NTL's matrix.h, mat_lzz_p.h and mat_poly_lzz_p.h.
//
// Any output may be one of the inputs, and an output vector may be a row of one. Dimensions that do
// not fit, and an entry that is no residue, throw std::invalid_argument. A call that throws leaves
// its outputs as they were.
#pragma once

#include <kronpoly/basics/mat.h>
#include <kronpoly/zz_pX.h>

// As with Vec in basics/shared_names.h: where NTL's matrix.h came first, Mat is NTL's, and its Mat
// of our types is derived from ours.
#if defined(KRONPOLY_BESIDE_NTL) && defined(NTL_matrix__H)
namespace NTL {

template <>
class Mat<kronpoly::zz_p>
    : public kronpoly::detail::Adopted<kronpoly::detail::Mat<kronpoly::zz_p>> {
  using Adopted::Adopted;
};

template <>
class Mat<kronpoly::zz_pX>
    : public kronpoly::detail::Adopted<kronpoly::detail::Mat<kronpoly::zz_pX>> {
  using Adopted::Adopted;
};

}  // namespace NTL

namespace kronpoly {

using NTL::Mat;

// NTL's templates, which would be chosen otherwise, need its own layout and know no commas.
inline const auto& rep(const Mat<zz_p>& a) { return a._mat__rep; }
inline const auto& rep(const Mat<zz_pX>& a) { return a._mat__rep; }
inline std::istream& operator>>(std::istream& in, Mat<zz_p>& x) {
  return in >> static_cast<detail::Mat<zz_p>&>(x);
}

}  // namespace kronpoly
#else
namespace kronpoly {
using detail::Mat;
}
#endif

namespace kronpoly {

using detail::swap;
using mat_zz_p = detail::Mat<zz_p>;
using vec_vec_zz_p = Vec<vec_zz_p>;

// ---- Any Mat

template <class T>
const detail::Vec<detail::Vec<T>>& rep(const detail::Mat<T>& a) {
  return a._mat__rep;
}

/// From a vector of rows, which need one length.
template <class T, class Rows>
void MakeMatrix(detail::Mat<T>& x, const Rows& rows) {
  if (!detail::assign_rows(x, rows)) detail::fail_argument("MakeMatrix", "the lengths differ");
}

/// Entry by entry, among our matrices and NTL's.
template <class To, class From>
auto conv(To& x, const From& a) -> decltype(x.SetDims(a.NumRows(), a.NumCols())) {
  To converted(INIT_SIZE, a.NumRows(), a.NumCols());
  for (long i = 0; i < a.NumRows(); ++i) conv(converted[i], a[i]);
  x.swap(converted);
}

// ---- Special matrices

/// n by n, with d on the diagonal and zeros elsewhere.
KRONPOLY_API void diag(mat_zz_p& X, long n, detail::Scalar d);
KRONPOLY_API long IsDiag(const mat_zz_p& A, long n, detail::Scalar d);
inline void ident(mat_zz_p& X, long n) { diag(X, n, detail::residue(1)); }
inline long IsIdent(const mat_zz_p& A, long n) { return IsDiag(A, n, detail::residue(1)); }

/// Keeps the dimensions.
inline void clear(mat_zz_p& X) noexcept {
  for (vec_zz_p& row : X._mat__rep) clear(row);
}

inline long IsZero(const mat_zz_p& A) noexcept {
  long i = 0;
  while (i < A.NumRows() && IsZero(A._mat__rep.RawGet(i)) != 0) ++i;
  return static_cast<long>(i == A.NumRows());
}

// ---- Arithmetic

KRONPOLY_API void add(mat_zz_p& X, const mat_zz_p& A, const mat_zz_p& B);
KRONPOLY_API void sub(mat_zz_p& X, const mat_zz_p& A, const mat_zz_p& B);
KRONPOLY_API void negate(mat_zz_p& X, const mat_zz_p& A);
KRONPOLY_API void transpose(mat_zz_p& X, const mat_zz_p& A);

KRONPOLY_API void mul(mat_zz_p& X, const mat_zz_p& A, const mat_zz_p& B);
KRONPOLY_API void mul(vec_zz_p& x, const mat_zz_p& A, const vec_zz_p& b);
KRONPOLY_API void mul(vec_zz_p& x, const vec_zz_p& a, const mat_zz_p& B);
KRONPOLY_API void mul(mat_zz_p& X, const mat_zz_p& A, detail::Scalar b);
inline void mul(mat_zz_p& X, detail::Scalar a, const mat_zz_p& B) { mul(X, B, a); }
inline void sqr(mat_zz_p& X, const mat_zz_p& A) { mul(X, A, A); }

/// det(X - A), under every modulus.
KRONPOLY_API void CharPoly(zz_pX& f, const mat_zz_p& A);

// ---- Elimination. A pivot that is not a unit throws std::domain_error, so it is meant for primes.

/// Brings the first w columns to row echelon form, with no row scaled, and returns their rank.
KRONPOLY_API long gauss(mat_zz_p& M, long w);
inline long gauss(mat_zz_p& M) { return gauss(M, M.NumCols()); }

/// The rows of X become a basis of the rows of A, in row echelon form; or of the x with x A = 0.
KRONPOLY_API void image(mat_zz_p& X, const mat_zz_p& A);
KRONPOLY_API void kernel(mat_zz_p& X, const mat_zz_p& A);

// With `relax`, these work modulo a prime power too, and give 0 for a determinant that is no unit.

KRONPOLY_API void relaxed_determinant(zz_p& d, const mat_zz_p& A, bool relax = true);

/// d = the determinant. Unless that is 0, they solve x A = b, or A x = b, or invert A.
KRONPOLY_API void relaxed_solve(zz_p& d, vec_zz_p& x, const mat_zz_p& A, const vec_zz_p& b,
                                bool relax = true);
KRONPOLY_API void relaxed_solve(zz_p& d, const mat_zz_p& A, vec_zz_p& x, const vec_zz_p& b,
                                bool relax = true);
KRONPOLY_API void relaxed_inv(zz_p& d, mat_zz_p& X, const mat_zz_p& A, bool relax = true);

/// These throw std::domain_error if they must invert a singular matrix.
KRONPOLY_API void relaxed_inv(mat_zz_p& X, const mat_zz_p& A, bool relax = true);
KRONPOLY_API void relaxed_power(mat_zz_p& X, const mat_zz_p& A, long e, bool relax = true);
KRONPOLY_API void relaxed_power(mat_zz_p& X, const mat_zz_p& A, const detail::BigInteger& e,
                                bool relax = true);

inline void determinant(zz_p& d, const mat_zz_p& A) { relaxed_determinant(d, A, false); }
inline void solve(zz_p& d, vec_zz_p& x, const mat_zz_p& A, const vec_zz_p& b) {
  relaxed_solve(d, x, A, b, false);
}
inline void solve(zz_p& d, const mat_zz_p& A, vec_zz_p& x, const vec_zz_p& b) {
  relaxed_solve(d, A, x, b, false);
}
inline void inv(zz_p& d, mat_zz_p& X, const mat_zz_p& A) { relaxed_inv(d, X, A, false); }
inline void inv(mat_zz_p& X, const mat_zz_p& A) { relaxed_inv(X, A, false); }
inline void power(mat_zz_p& X, const mat_zz_p& A, long e) { relaxed_power(X, A, e, false); }
inline void power(mat_zz_p& X, const mat_zz_p& A, const detail::BigInteger& e) {
  relaxed_power(X, A, e, false);
}

// ---- The forms that return their result

inline mat_zz_p diag(long n, detail::Scalar d) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { diag(X, n, d); });
}
inline mat_zz_p ident_mat_zz_p(long n) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { ident(X, n); });
}
inline mat_zz_p transpose(const mat_zz_p& A) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { transpose(X, A); });
}
inline mat_zz_p sqr(const mat_zz_p& A) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { sqr(X, A); });
}
inline mat_zz_p relaxed_inv(const mat_zz_p& A, bool relax = true) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { relaxed_inv(X, A, relax); });
}
inline mat_zz_p relaxed_power(const mat_zz_p& A, long e, bool relax = true) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { relaxed_power(X, A, e, relax); });
}
inline mat_zz_p relaxed_power(const mat_zz_p& A, const detail::BigInteger& e, bool relax = true) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { relaxed_power(X, A, e, relax); });
}
inline mat_zz_p inv(const mat_zz_p& A) { return relaxed_inv(A, false); }
inline mat_zz_p power(const mat_zz_p& A, long e) { return relaxed_power(A, e, false); }
inline mat_zz_p power(const mat_zz_p& A, const detail::BigInteger& e) {
  return relaxed_power(A, e, false);
}
inline zz_p relaxed_determinant(const mat_zz_p& A, bool relax = true) {
  return detail::made<zz_p>([&](zz_p& d) { relaxed_determinant(d, A, relax); });
}
inline zz_p determinant(const mat_zz_p& A) { return relaxed_determinant(A, false); }
inline zz_pX CharPoly(const mat_zz_p& A) {
  return detail::polynomial([&](zz_pX& f) { CharPoly(f, A); });
}

inline mat_zz_p operator+(const mat_zz_p& A, const mat_zz_p& B) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { add(X, A, B); });
}
inline mat_zz_p operator-(const mat_zz_p& A, const mat_zz_p& B) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { sub(X, A, B); });
}
inline mat_zz_p operator-(const mat_zz_p& A) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { negate(X, A); });
}
inline mat_zz_p operator*(const mat_zz_p& A, const mat_zz_p& B) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { mul(X, A, B); });
}
inline mat_zz_p operator*(const mat_zz_p& A, detail::Scalar b) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { mul(X, A, b); });
}
inline mat_zz_p operator*(detail::Scalar a, const mat_zz_p& B) { return B * a; }
inline vec_zz_p operator*(const mat_zz_p& A, const vec_zz_p& b) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { mul(x, A, b); });
}
inline vec_zz_p operator*(const vec_zz_p& a, const mat_zz_p& B) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { mul(x, a, B); });
}

inline mat_zz_p& operator+=(mat_zz_p& X, const mat_zz_p& A) { return add(X, X, A), X; }
inline mat_zz_p& operator-=(mat_zz_p& X, const mat_zz_p& A) { return sub(X, X, A), X; }
inline mat_zz_p& operator*=(mat_zz_p& X, const mat_zz_p& A) { return mul(X, X, A), X; }
inline mat_zz_p& operator*=(mat_zz_p& X, detail::Scalar a) { return mul(X, X, a), X; }
inline vec_zz_p& operator*=(vec_zz_p& x, const mat_zz_p& A) { return mul(x, x, A), x; }

// ---- Random matrices

inline namespace KRONPOLY_RANDOM_SOURCE {

inline void random(mat_zz_p& X, long n, long m) {
  static_cast<void>(detail::current_modulus.get("random"));
  X.SetDims(n, m);
  for (vec_zz_p& row : X._mat__rep) random(row, m);
}
inline mat_zz_p random_mat_zz_p(long n, long m) {
  return detail::made<mat_zz_p>([&](mat_zz_p& X) { random(X, n, m); });
}

}  // namespace KRONPOLY_RANDOM_SOURCE
}  // namespace kronpoly
