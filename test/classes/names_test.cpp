// Names that a program written for NTL may use, and names that it may declare itself. It includes
// nothing else, since most of this test is that it compiles.
#define KRONPOLY_NTL_NAMES_ONLY
#include <kronpoly/zz_pXFactoring.h>

KRONPOLY_CLIENT

// <algorithm> and <functional> have all of these.
long count = 1, search = 1, sort = 1, partition = 1, rotate = 1, merge = 1, unique = 1, sample = 1;
long generate = 1, function = 1, bind = 1;

struct zz_pXTransMultiplier {
  zz_pX b;
};

void TransMulMod(zz_pX& x, const zz_pX& a, const zz_pXTransMultiplier& B, const zz_pXModulus& F) {
  MulMod(x, a, B.b, F);
}

int main() {
  zz_p::init(101, NTL_FFTMaxRoot);
  const zz_pX x(INIT_MONO, 1);
  zz_pX square;
  TransMulMod(square, x, zz_pXTransMultiplier{x}, zz_pXModulus(x * x - 11));
  const long sum = count + search + sort + partition + rotate + merge + unique + sample + generate +
                   function + bind;
  return square == sum ? 0 : 1;
}
