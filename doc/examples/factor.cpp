// Factors a polynomial modulo a prime.
//
//   c++ -std=c++17 factor.cpp $(pkg-config --cflags --libs kronpoly) -o factor
//   echo 'x^4 - 1' > f.txt      # or [-1 0 0 0 1], constant term first
//   ./factor 7 f.txt
#include <kronpoly/zz_pXFactoring.h>

#include <charconv>
#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>

using namespace kronpoly;

namespace {

long parse_prime(const std::string& text) {
  long p = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, p).ptr != end || !ProbPrime(p)) {
    throw std::invalid_argument("'" + text + "' is not a prime below 2^63");
  }
  return p;
}

std::string read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path);
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) throw std::invalid_argument("usage: factor PRIME FILE");
  zz_p::init(parse_prime(argv[1]));
  zz_pX f = parse_zz_pX(read_file(argv[2]));
  if (IsZero(f)) throw std::invalid_argument("zero has no factorisation");

  std::cout << "leading coefficient " << LeadCoeff(f) << '\n';
  MakeMonic(f);
  for (const auto& [factor, multiplicity] : CanZass(f)) {
    std::cout << factor << " ^ " << multiplicity << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
