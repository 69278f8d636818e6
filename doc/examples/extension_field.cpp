// An NTL program that hands its products over GF(p^n) to kronpoly and keeps all of NTL's types.
// It multiplies x - a over every a in GF(7^4), which must give x^2401 - x.
//
//   c++ -std=c++17 extension_field.cpp $(pkg-config --cflags --libs kronpoly-ntl) -o field
//   ./field
#include <NTL/lzz_pEX.h>
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/ntl.h>

#include <iostream>

using namespace NTL;

namespace {

/// The element whose coefficients are the digits of `index` in base p.
zz_pE element(long index) {
  zz_pX digits;
  for (long i = 0; index != 0; ++i, index /= zz_p::modulus()) SetCoeff(digits, i, index);
  return conv<zz_pE>(digits);
}

/// The product of x - element(i) for first <= i < last.
zz_pEX vanishing_polynomial(long first, long last) {
  if (last - first == 1) return zz_pEX(INIT_MONO, 1) - element(first);
  const long middle = (first + last) / 2;
  zz_pEX product;
  kronpoly::ntl::mul(product, vanishing_polynomial(first, middle),
                     vanishing_polynomial(middle, last));
  return product;
}

}  // namespace

int main() {
  zz_p::init(7);
  zz_pE::init(BuildIrred_zz_pX(4));
  const long size = conv<long>(zz_pE::cardinality());

  const zz_pEX product = vanishing_polynomial(0, size);
  const bool right = product == zz_pEX(INIT_MONO, size) - zz_pEX(INIT_MONO, 1);
  std::cout << "the product of all x - a " << (right ? "is" : "is not") << " x^" << size
            << " - x\n";
  return right ? 0 : 1;
}
