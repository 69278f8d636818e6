#include "transcript.h"

#include <array>
#include <cmath>
#include <numeric>
#include <random>
#include <sstream>
#include <string>

namespace ported {
namespace {

std::mt19937_64 operand_source;
/// The awkward mode draws from a source of its own, so that the operands stay the same.
std::mt19937_64 awkward_source;
bool awkward = false;
long longest = 0;

bool awkward_now() { return awkward && awkward_source() % 2 == 0; }

long of_bits(long bits) { return (1L << (bits - 1)) + below(1L << (bits - 1)); }

void announce_modulus() { show("modulus", zz_p::modulus()); }

std::string summary(const vec_zz_p& value) {
  std::ostringstream out;
  if (value.length() <= 12) {
    out << value;
  } else {
    unsigned long sum = 0;
    for (const zz_p& c : value) sum = (sum ^ sum >> 29) * 0x9e3779b97f4a7c15 + rep(c);
    out << value.length() << " elements with checksum " << sum;
  }
  return out.str();
}

/// For each output, the index of the input that it is, or -1 for an object of its own.
using Aliasing = std::array<int, 3>;

std::vector<Aliasing> all_aliasings(int outputs, int inputs) {
  std::vector<Aliasing> ways;
  for (int x = -1; x < inputs; ++x) {
    for (int y = -1; y < (outputs > 1 ? inputs : 0); ++y) {
      for (int z = -1; z < (outputs > 2 ? inputs : 0); ++z) {
        if ((x < 0 || (x != y && x != z)) && (y < 0 || y != z)) ways.push_back({x, y, z});
      }
    }
  }
  return ways;
}

}  // namespace

long below(long bound) { return static_cast<long>(operand_source() >> 1) % bound; }

long any_long() {
  const auto word = static_cast<long>(operand_source());
  return word >> below(64);
}

long any_length(double scale) {
  if (below(4) == 0) return below(3);
  const double most = std::max(static_cast<double>(longest) * scale, 2.0);
  return std::lround(std::pow(most, std::sqrt(static_cast<double>(below(1001)) / 1000)));
}

void use_prime_modulus() {
  const std::array<long, 8> primes = {2, 2, 3, 5, 13, 65537, 998244353, (1L << 60) - 93};
  const long kind = below(8);
  if (kind == 0) {
    zz_p::FFTInit(below(30));
  } else if (kind < 5) {
    zz_p::init(primes.at(below(primes.size())));
  } else {
    zz_p::init(NextPrime(of_bits(between(2, 59))));
  }
  announce_modulus();
}

void use_any_modulus() {
  if (below(2) == 0) return use_prime_modulus();
  const long bits = between(2, 59);
  zz_p::init(below(2) == 0 ? of_bits(bits + 1) : (1L << bits) + between(-1, 1));
  announce_modulus();
}

zz_p any_scalar() { return zz_p(below(4) == 0 ? between(-1, 1) : below(zz_p::modulus())); }

zz_p any_unit() {
  for (;;) {
    const zz_p a = any_scalar();
    if (std::gcd(rep(a), zz_p::modulus()) == 1) return a;
  }
}

vec_zz_p any_vector(long length) {
  vec_zz_p x(INIT_SIZE, length);
  const long kind = below(8);
  for (zz_p& c : x) c = kind == 0 ? -1 : kind == 1 && below(8) != 0 ? 0 : below(zz_p::modulus());
  return x;
}

zz_pX any_polynomial(long length) { return to_zz_pX(any_vector(length)); }

zz_pX monic_polynomial(long degree) {
  zz_pX f = any_polynomial(degree);
  SetCoeff(f, degree);
  return f;
}

zz_pX operand(zz_pX a) {
  while (awkward_now()) a.rep.append(zz_p());
  return a;
}

zz_pX residue(const zz_pX& a, const zz_pX& f) {
  zz_pX x = a % f;
  while (awkward_now()) x += f << static_cast<long>(awkward_source() % (2 * deg(f)));
  return operand(x);
}

void show(const char* name, const vec_zz_p& value) { show(name, summary(value)); }

void show_outputs(const char* name, const Inputs& inputs, int count, const void* closure,
                  void (*call)(const void* closure, zz_pX& x, zz_pX& y, zz_pX& z)) {
  std::vector<zz_pX> saved;
  for (const zz_pX* input : inputs) saved.push_back(*input);

  const auto run = [&](const Aliasing& way) {
    std::array<zz_pX, 3> own;
    std::array<zz_pX*, 3> outputs{};
    for (int i = 0; i < 3; ++i) {
      if (awkward_now()) own[i].rep.SetLength(40, zz_p(1));
      outputs[i] = way[i] < 0 ? &own[i] : inputs[way[i]];
    }
    call(closure, *outputs[0], *outputs[1], *outputs[2]);
    std::string results;
    for (int i = 0; i < count; ++i) results += summary(outputs[i]->rep) + "; ";
    for (const int index : way) {
      if (index >= 0) *inputs[index] = saved[index];
    }
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      if (inputs[i]->rep != saved[i].rep) results += "an input has changed; ";
    }
    return results;
  };

  const std::string expected = run({-1, -1, -1});
  show(name, expected);
  if (!awkward) return;
  for (const Aliasing& way : all_aliasings(count, static_cast<int>(inputs.size()))) {
    if (const std::string results = run(way); results != expected) {
      std::cout << "with inputs " << way[0] << ' ' << way[1] << ' ' << way[2]
                << " as outputs: " << results << '\n';
    }
  }
}

}  // namespace ported

int main(int argc, char** argv) {
  using namespace ported;
  if (argc < 4) {
    std::cerr << "usage: " << argv[0] << " SEED ROUNDS LONGEST [awkward]\n";
    return 2;
  }
  operand_source.seed(std::stoul(argv[1]));
  awkward_source.seed(operand_source());
  longest = std::stol(argv[3]);
  awkward = argc > 4;
  std::ios::sync_with_stdio(false);
  try {
    for (long round = 0; round < std::stol(argv[2]); ++round) {
      SHOW(round);
      for (const auto topic :
           {scalars, integers, vectors, containers, text, ring, long_products, division, euclid,
            points, quotient_ring, composition, invariants, factoring, irreducibles, matrices,
            transforms, beside_ntl, matrices_beside_ntl}) {
        topic();
      }
    }
  } catch (const std::exception& error) {
    show("exception", error.what());
    return 1;
  }
  std::cout << "done\n";
}
