// A plug-in for loader.cpp. Each copy works under its own modulus, PRIME, which it sets only once.
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pX.h>

#include <iostream>

namespace {
NTL::zz_pX product;
}

extern "C" [[gnu::visibility("default")]] void compute() {
  if (deg(product) < 0) {
    NTL::SetSeed(NTL::ZZ(PRIME));
    NTL::zz_p::init(PRIME);
    NTL::ZZ_p::init(NTL::ZZ(PRIME));
  }
  product = NTL::random_zz_pX(30) * NTL::random_zz_pX(30);
  std::cout << CanZass(NTL::random_ZZ_pX(30) + NTL::ZZ_pX(NTL::INIT_MONO, 30)) << '\n';
}

extern "C" [[gnu::visibility("default")]] void square_at_last() { sqr(product, product); }

extern "C" [[gnu::visibility("default")]] void print() {
  std::cout << product << ' ' << NTL::RandomWord() << std::endl;
}
