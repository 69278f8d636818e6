// The determinant of a matrix of polynomials, from its values at fixed points. The matrix is X + L,
// for the Laplacian L of Petersen's graph, so by Kirchhoff's theorem the coefficient of X is the
// number of vertices times that of spanning trees.
//
//   c++ -std=c++17 determinant.cpp $(pkg-config --cflags --libs kronpoly) -o determinant
//   ./determinant
#include <kronpoly/mat_zz_p.h>
#include <kronpoly/zz_pXPoints.h>

#include <iostream>

using namespace kronpoly;

// `degree` bounds that of the result.
zz_pX determinant(const Mat<zz_pX>& A, long degree) {
  vec_zz_p powers(INIT_SIZE, degree + 1);
  for (long k = 0; k <= degree; ++k) powers[k] = power(zz_p(3), k);
  const zz_pXPoints points(powers);  // it notices the geometric progression

  const long n = A.NumRows();
  Vec<mat_zz_p> at_point(INIT_SIZE, points.length(), mat_zz_p(INIT_SIZE, n, n));
  for (long i = 0; i < n; ++i) {
    for (long j = 0; j < n; ++j) {
      const vec_zz_p values = eval(A[i][j], points);
      for (long k = 0; k <= degree; ++k) at_point[k][i][j] = values[k];
    }
  }
  vec_zz_p determinants;
  for (const mat_zz_p& values : at_point) determinants.append(determinant(values));
  return interpolate(points, determinants);
}

int main() {
  zz_p::init(1000000007);
  const long n = 10;
  Mat<zz_pX> A(INIT_SIZE, n, n);
  const auto join = [&](long i, long j) { A[i][j] = A[j][i] = -1; };
  for (long i = 0; i < 5; ++i) {
    join(i, (i + 1) % 5);          // the pentagon
    join(5 + i, 5 + (i + 2) % 5);  // the star
    join(i, 5 + i);
  }
  for (long i = 0; i < n; ++i) A[i][i] = zz_pX(INIT_MONO, 1) + 3;

  const zz_pX f = determinant(A, n);
  std::cout << "det(X + L) = " << f << '\n';
  std::cout << coeff(f, 1) / n << " spanning trees\n";
}
