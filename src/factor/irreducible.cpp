#include "factor/irreducible.h"

#include <stdexcept>

#include "arith/errors.h"
#include "factor/common.h"
#include "poly/gcd.h"
#include "quotient/invariants.h"

namespace kronpoly::core {
namespace {

constexpr const char* test_name = "irreducibility test";
constexpr const char* build_name = "irreducible polynomial";

/// At least half of a field's elements generate it, so this many failures show that it is none.
constexpr size_t most_failed_generators = 128;

bool coprime(View a, const PolyModulus& f) {
  return gcd(f.polynomial(), a, f.modulus()).size() == 1;
}

/// Calls test(f as a modulus, x^p modulo f) unless the degree settles the matter.
template <class Test>
bool test_with_frobenius(View f, const Modulus& modulus, Test test) {
  check_prime(test_name, modulus);
  f = normalised(f);
  if (f.size() <= 2) return f.size() == 2;
  Scratch scratch;
  const PolyModulus ring(f, modulus, &scratch);
  return test(ring, frobenius_of(ring));
}

/// f divides x^(p^n) - x, and is prime to x^(p^(n / q)) - x for each prime q of n.
bool passes_rabin(const PolyModulus& f, const Poly& frobenius) {
  std::vector<Word> counts = {f.degree()};
  for (const size_t q : prime_factors(f.degree())) counts.push_back(f.degree() / q);
  const std::vector<Poly> images = power_compose_all(frobenius, counts, f);
  const Poly x = x_mod(f);
  return images[0] == x && std::all_of(images.begin() + 1, images.end(), [&](const Poly& image) {
           return coprime(difference(image, x, f.modulus()), f);
         });
}

/// A random f has no factor up to degree d with probability about 1 / (2 d). So the search doubles
/// its reach from gcd to gcd, and hands over to Rabin's test once it has cost about as much.
bool passes_search(const PolyModulus& f, const Poly& frobenius) {
  const size_t half = f.degree() / 2;
  const size_t reach = std::min<size_t>(half, 4 * bit_length(half));
  const Poly x = x_mod(f);
  Poly image = frobenius;
  Poly all = difference(image, x, f.modulus());
  for (size_t searched = 1; coprime(all, f);) {
    if (searched == reach) return reach == half || passes_rabin(f, frobenius);
    const size_t steps = std::min(searched, reach - searched);
    Scratch scratch;
    const FrobeniusMap map(frobenius, steps, f, scratch);
    all.assign(f.degree(), 0);
    all[0] = 1;
    for (size_t i = 0; i < steps; ++i) {
      map.apply(image, image);
      f.mul(all, all, difference(image, x, f.modulus()));
    }
    searched += steps;
  }
  return false;
}

}  // namespace

bool is_irreducible(View f, const Modulus& modulus) {
  return test_with_frobenius(f, modulus, passes_rabin);
}

bool is_irreducible_by_search(View f, const Modulus& modulus) {
  return test_with_frobenius(f, modulus, passes_search);
}

Poly random_irreducible(View g, const Modulus& modulus, const RandomWords& random) {
  check_prime(build_name, modulus);
  const PolyModulus field(g, modulus);
  Poly element(field.degree());
  for (size_t tries = 0; tries < most_failed_generators; ++tries) {
    fill_random(element, modulus, random);
    Poly f = projected_minimal_polynomial(element, Poly{1}, field.degree(), field);
    if (f.size() > field.degree()) return f;
  }
  fail<std::invalid_argument>(build_name, "the given polynomial is not irreducible");
}

}  // namespace kronpoly::core
