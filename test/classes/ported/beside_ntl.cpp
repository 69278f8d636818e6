// A file that includes NTL's integers first and uses all three namespaces.
#include <NTL/ZZ.h>
#include <NTL/vec_ZZ.h>

#include <sstream>

#include "containers.h"
#include "transcript.h"

using namespace std;
using namespace NTL;

namespace ported {

void beside_ntl() {
  use_containers();
  use_prime_modulus();

  // Here the random stream is NTL's.
  SetSeed(ZZ(any_long()));
  zz_p c;
  SHOW(random_zz_p()), SHOW(random(c), c), SHOW(RandomBnd(1000));
  SHOW(random_zz_pX(9)), SHOW(random_vec_zz_p(9)), SHOW(RandomWord());

  const ZZ big = power(ZZ(any_long()), 3);
  zz_pX f;
  ZZ z;
  SHOW(to_zz_p(big)), SHOW(conv<zz_p>(big)), SHOW(conv(f, big), f), SHOW(to_zz_pX(big));
  SHOW(conv(z, c), z), SHOW(conv<ZZ>(c)), SHOW(VectorConv(1, &c, &big), c);
  SHOW(MulMod(rep(c), rep(c), zz_p::modulus(), zz_p::ModulusInverse()));
  SHOW(GCD(12, 18)), SHOW(NumBits(big)), SHOW(min(3L, 4L)), SHOW(max(3, 4L));

  const zz_pXModulus F = monic_polynomial(between(1, 9));
  const zz_pX a = any_polynomial(deg(F));
  SHOW(PowerMod(a, abs(big), F)), SHOW(reverse(f, a), f), SHOW(swap(f, f), f);

  vec_ZZ lifted(INIT_SIZE, 3);
  ZZ product(1);
  for (long i = 0; i < 3; ++i) {
    zz_p::FFTInit(i);
    const vec_zz_p residues = i == 2 ? to_vec_zz_p(lifted) : any_vector(3);
    SHOW(CRT(lifted, product, residues)), SHOW(lifted), SHOW(product), SHOW(to_vec_ZZ(residues));
  }

  Vec<zz_p> v;
  Vec<zz_pX> list;
  istringstream("[1 -2] [[3][4 0]]") >> v >> list;
  SHOW(v), SHOW(list);
}

}  // namespace ported
