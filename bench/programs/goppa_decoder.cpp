// A binary Goppa code over GF(2^12), of length 3,488 and correcting 64 errors, with Patterson's
// decoder ("The algebraic decoding of Goppa codes"). Only the syndrome of each error is decoded.
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>

#include <iostream>
#include <set>

using namespace NTL;

namespace {

constexpr long field_bits = 12;
constexpr long length = 3488;
constexpr long errors = 64;

struct Code {
  vec_GF2E support;
  GF2EXModulus goppa;
  GF2EX root_of_x;
};

Code make_code() {
  Code code;
  for (long i = 0; i < length; ++i) {
    GF2X bits;
    for (long j = 0; j < field_bits; ++j) SetCoeff(bits, j, i >> j);
    code.support.append(conv<GF2E>(bits));
  }
  GF2EX g;
  while (IterIrredTest(g) == 0) g = random_GF2EX(errors) + GF2EX(INIT_MONO, errors);
  build(code.goppa, g);
  PowerXMod(code.root_of_x, power2_ZZ(field_bits * errors - 1), code.goppa);
  return code;
}

/// Modulo the Goppa polynomial, from those of the even and of the odd coefficients.
GF2EX square_root(const GF2EX& a, const Code& code) {
  GF2EX halves[2];
  for (long i = 0; i <= deg(a); ++i) {
    SetCoeff(halves[i % 2], i / 2, power(a[i], 1L << (field_bits - 1)));
  }
  return halves[0] + MulMod(halves[1], code.root_of_x, code.goppa);
}

std::set<long> decode(const GF2EX& syndrome, const Code& code) {
  const GF2EX x(INIT_MONO, 1);
  GF2EX previous = code.goppa;
  GF2EX even = square_root(InvMod(syndrome, code.goppa) + x, code);
  GF2EX previous_odd;
  GF2EX odd(1);
  while (2 * deg(even) > errors) {
    GF2EX quotient;
    DivRem(quotient, previous, previous, even);
    previous_odd += quotient * odd;
    swap(previous, even);
    swap(previous_odd, odd);
  }
  const vec_GF2E values = eval(sqr(even) + x * sqr(odd), code.support);
  std::set<long> places;
  for (long i = 0; i < length; ++i) {
    if (IsZero(values[i]) != 0) places.insert(i);
  }
  return places;
}

}  // namespace

int main() {
  SetSeed(ZZ(1));
  GF2E::init(BuildSparseIrred_GF2X(field_bits));
  const Code code = make_code();
  for (int word = 0; word < 10; ++word) {
    std::set<long> places;
    while (places.size() < errors) places.insert(RandomBnd(length));
    vec_GF2E locators;
    for (const long place : places) locators.append(code.support[place]);
    // The sum of 1 / (X - locator) is the logarithmic derivative of their product.
    const GF2EX product = BuildFromRoots(locators);
    const GF2EX syndrome =
        MulMod(diff(product), InvMod(product % code.goppa, code.goppa), code.goppa);
    if (decode(syndrome, code) != places) return 1;
    for (const long place : places) std::cout << place << ' ';
    std::cout << '\n';
  }
}
