// Three famous sequences from their generating functions, modulo 10^9 + 7.
//
//   c++ -std=c++17 sequences.cpp $(pkg-config --cflags --libs kronpoly) -o sequences
//   ./sequences
#include <kronpoly/zz_pXSeries.h>
#include <kronpoly/zz_pXText.h>

#include <iostream>

using namespace kronpoly;

int main() {
  zz_p::init(1000000007);
  const zz_pX x = parse_zz_pX("x");

  const zz_pX catalan = RevertTrunc(parse_zz_pX("x - x^2"), 7) >> 1;
  std::cout << "Catalan: " << format_zz_pX(catalan) << '\n';

  zz_p bell = coeff(ExpTrunc(ExpTrunc(x, 11) - 1, 11), 10);
  for (long k = 2; k <= 10; ++k) bell *= k;
  std::cout << "Bell(10) = " << bell << '\n';

  const zz_p fibonacci = SeriesCoeff(x, parse_zz_pX("1 - x - x^2"), 1000000000000000000);
  std::cout << "Fibonacci(10^18) = " << fibonacci << '\n';
}
