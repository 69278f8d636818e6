// Computes the partition numbers p(n) modulo 5, 7 and 11 by inverting a power series, and checks
// Ramanujan's congruences: 5 divides p(5k + 4), 7 divides p(7k + 5), and 11 divides p(11k + 6).
//
//   c++ -std=c++17 partitions.cpp $(pkg-config --cflags --libs kronpoly) -o partitions
//   ./partitions
#include <kronpoly/zz_pX.h>

#include <iostream>

using namespace kronpoly;

namespace {

/// The sum of p(n) x^n for n < count. By Euler's pentagonal number theorem, its reciprocal is the
/// sum of (-1)^k x^(k (3k - 1) / 2) over all integers k.
zz_pX partition_series(long count) {
  zz_pX pentagonal(1);
  for (long k = 1; k * (3 * k - 1) / 2 < count; ++k) {
    const long sign = k % 2 == 0 ? 1 : -1;
    SetCoeff(pentagonal, k * (3 * k - 1) / 2, sign);
    SetCoeff(pentagonal, k * (3 * k + 1) / 2, sign);
  }
  return InvTrunc(pentagonal, count);
}

bool congruence_holds(long prime, long offset, long count) {
  const zz_pPush push(prime);
  const zz_pX series = partition_series(count);
  long cases = 0;
  long divisible = 0;
  for (long n = offset; n < count; n += prime) {
    ++cases;
    divisible += IsZero(coeff(series, n));
  }
  std::cout << prime << " divides p(" << prime << "k + " << offset << ") in " << divisible << " of "
            << cases << " cases\n";
  return divisible == cases;
}

}  // namespace

int main() {
  // p(200) is far below this modulus, so it comes out exactly.
  zz_p::init((1L << 61) - 1);
  std::cout << "p(200) = " << coeff(partition_series(201), 200) << '\n';

  const long count = 100000;
  const bool all_hold = congruence_holds(5, 4, count) && congruence_holds(7, 5, count) &&
                        congruence_holds(11, 6, count);
  return all_hold ? 0 : 1;
}
