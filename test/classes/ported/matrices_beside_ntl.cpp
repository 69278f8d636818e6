// A file that includes NTL's matrices first and uses all three namespaces.
#include <NTL/ZZ.h>
#include <NTL/matrix.h>

#include <sstream>

#include "transcript.h"

#if !defined(WITH_NTL)
#include <kronpoly/mat_zz_p.h>
#endif

using namespace std;
using namespace NTL;

namespace ported {

void matrices_beside_ntl() {
  use_prime_modulus();
  SetSeed(ZZ(any_long()));
  Mat<zz_p> a = random_mat_zz_p(3, 3);
  Mat<zz_p> b;
  Mat<ZZ> lifted;
  SHOW(a), SHOW(conv(lifted, a), lifted), SHOW(conv(b, lifted), b), SHOW(b == a * a);
  SHOW(conv<mat_zz_p>(lifted) != b), SHOW(conv<Mat<ZZ>>(a + b)), SHOW(rep(a)), SHOW(a(2, 1));
  SHOW(power(a, power(ZZ(7), 30))), SHOW(swap(a, b), a), SHOW(determinant(a));
  SHOW(mul(a, a, b), transpose(a));

  Mat<zz_pX> polynomials;
  istringstream("[[1 -2] [3 4]] [[[1 2] []] [[3] [0 -1]]]") >> a >> polynomials;
  Vec<Vec<zz_p>> rows(INIT_SIZE, 3, a[0]);
  SHOW(a), SHOW(polynomials), SHOW(MakeMatrix(a, rows), a);
}

}  // namespace ported
