// Reed-Solomon coding modulo 2^255 - 19, with Gao's decoder ("A new algorithm for decoding
// Reed-Solomon codes"). Each word gets as many errors as can be corrected.
#include <NTL/ZZ_pX.h>

#include <iostream>

using namespace NTL;

namespace {

constexpr long length = 1024;
constexpr long dimension = 512;

bool decode(ZZ_pX& message, const vec_ZZ_p& points, const vec_ZZ_p& received) {
  ZZ_pX previous = BuildFromRoots(points);
  ZZ_pX remainder = interpolate(points, received);
  ZZ_pX previous_locator;
  ZZ_pX locator(1);
  while (2 * deg(remainder) >= length + dimension) {
    ZZ_pX quotient;
    ZZ_pX rest;
    DivRem(quotient, rest, previous, remainder);
    previous = remainder;
    remainder = rest;
    const ZZ_pX next = previous_locator - quotient * locator;
    previous_locator = locator;
    locator = next;
  }
  return divide(message, remainder, locator) != 0 && deg(message) < dimension;
}

}  // namespace

int main() {
  SetSeed(ZZ(1));
  ZZ_p::init(power2_ZZ(255) - 19);
  const vec_ZZ_p points = random_vec_ZZ_p(length);
  for (int word = 0; word < 2; ++word) {
    const ZZ_pX message = random_ZZ_pX(dimension);
    vec_ZZ_p received = eval(message, points);
    for (long i = 0; i < (length - dimension) / 2; ++i) random(received[RandomBnd(length)]);
    ZZ_pX decoded;
    if (!decode(decoded, points, received) || decoded != message) return 1;
    std::cout << decoded << '\n';
  }
}
