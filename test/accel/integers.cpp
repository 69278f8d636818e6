// The section on products of ZZX.
#include <NTL/ZZXFactoring.h>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

ZZX random_integers(long length, long bits) {
  ZZX f;
  for (long i = 0; i < length; ++i) SetCoeff(f, i, RandomBits_ZZ(bits) - RandomBits_ZZ(bits));
  return f;
}

/// The sizes grow from round to round, so that NTL needs new FFT primes again and again.
void integers(long round) {
  const long bits = 1 + 29 * (round % 100);
  const ZZX a = random_integers(150 + any_length(200), bits);
  const ZZX b = random_integers(2 + any_length(600), 1 + RandomBnd(bits));
  products(a, b);
  ZZX x;
  SHOW(x, KarMul(x, a, b));
  SHOW(x, KarSqr(x, b));
  SHOW(x, SSMul(x, a, b));
  SHOW(x, SSSqr(x, b));
  SHOW(x, HomMul(x, a, b << 1));
  SHOW(x, HomSqr(x, a * 1000));
  ZZ content;
  vec_pair_ZZX_long factors;
  SHOW(factors, factor(content, factors, random_integers(20, 30) * random_integers(25, 20)));
}

const Section section("ZZX", integers);

}  // namespace
}  // namespace two_way
