// Squares a long polynomial, by the adapter or by what looks like NTL's own function.
#include <NTL/lzz_pX.h>

#if defined(BY_ADAPTER)
#include <kronpoly/ntl.h>
#endif

int main() {
  NTL::zz_p::init(1000003);
  const NTL::zz_pX f = NTL::random_zz_pX(3000);
  NTL::zz_pX square;
#if defined(BY_ADAPTER)
  kronpoly::ntl::sqr(square, f);
#else
  NTL::sqr(square, f);
#endif
  const NTL::zz_p point(5);
  return eval(square, point) == sqr(eval(f, point)) ? 0 : 1;
}
