#include "factor/irreducible.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/per_thread.h"
#include "arith/prime_field.h"
#include "factor/binary.h"
#include "factor/common.h"
#include "factor/direct_roots.h"
#include "poly/gcd.h"
#include "poly/stride.h"
#include "quotient/invariants.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

bool coprime(View a, const PolyModulus& f) {
  return gcd(f.polynomial(), a, f.modulus()).size() == 1;
}

/// all becomes all * a modulo f, without leading zeros.
void accumulate(Poly& all, View a, const PolyModulus& f) {
  Poly next(mul_mod_length(all.size(), a.size(), f.degree()));
  f.mul(next, all, a);
  normalise(next);
  all = std::move(next);
}

/// The k for which Rabin's test needs x^(p^k): the degree, and its quotient by each of its primes.
/// None is needed up to `searched`, if f has no factor of such a degree.
std::vector<Word> rabin_counts(size_t degree, size_t searched) {
  std::vector<Word> counts = {degree};
  for (const size_t q : prime_factors(degree)) {
    if (degree / q > searched) counts.push_back(degree / q);
  }
  return counts;
}

/// Given those powers: f divides the first less x, and is prime to each of the others less x.
bool passes_rabin(const std::vector<Poly>& images, const PolyModulus& f) {
  const Poly x = x_mod(f);
  if (images[0] != x) return false;
  Poly all = {1};
  for (size_t i = 1; i < images.size(); ++i) {
    accumulate(all, difference(images[i], x, f.modulus()), f);
  }
  return coprime(all, f);
}

/// The search goes as far as it costs no more than the doublings of Rabin's test that it replaces.
size_t search_reach(const PolyModulus& f) {
  const Word p = f.modulus().value();
  const double step = bit_length(p) + __builtin_popcountll(p) - 1;
  const double doubling =
      cutoff::products_per_doubling * std::sqrt(static_cast<double>(f.degree()));
  const size_t reach = std::max(cutoff::least_search_reach, static_cast<size_t>(doubling / step));
  return std::min(f.degree() / 2, reach);
}

/// Searches for a factor of low degree, which most polynomials have, and then goes on to Rabin's
/// test from the powers that the search has found.
bool passes_search(const PolyModulus& f, bool may_have_root) {
  const Poly frobenius = frobenius_of(f);
  const Poly x = x_mod(f);
  if (may_have_root && !coprime(difference(frobenius, x, f.modulus()), f)) return false;
  const size_t reach = search_reach(f);
  const bool is_whole = reach == f.degree() / 2;
  std::vector<Word> counts = is_whole ? std::vector<Word>() : rabin_counts(f.degree(), reach);
  std::vector<Poly> starts(counts.size());
  Poly image = frobenius;
  for (size_t degree = 1; degree < reach;) {
    const size_t last = 6 * degree > reach ? reach : 4 * degree;
    Scratch scratch;
    const FrobeniusMap map(frobenius, last - degree, f, scratch);
    Poly all = {1};
    while (degree < last) {
      for (size_t i = 0; i < counts.size(); ++i) {
        if (counts[i] % reach == degree) starts[i] = image;
      }
      map.apply(image, image);
      // Each lower degree divides one of the upper half.
      if (2 * ++degree > last) accumulate(all, difference(image, x, f.modulus()), f);
    }
    if (!coprime(all, f)) return false;
  }
  if (is_whole) return true;
  for (Word& count : counts) count /= reach;
  return passes_rabin(power_compose_all(image, counts, f, std::move(starts)), f);
}

/// For f = g(x^k), by Capelli's criterion. Let a be a root of g, in a field of Q elements. Then f
/// is irreducible just if g is, each prime q of k divides Q - 1 and a is no q-th power, and 4
/// divides Q - 1 if it divides k. Nothing if a q does not divide p - 1, so that the norm of a
/// cannot tell.
std::optional<bool> is_irreducible_when_inflated(View g, size_t k, const Modulus& modulus) {
  const Word p = modulus.value();
  const size_t degree = g.size() - 1;
  const auto divides_order = [&](Word q) { return power(p % q, degree, Modulus(q)) == 1; };
  if (k % 4 == 0 && !divides_order(4)) return false;
  Word norm = modulus.mul(g[0], invert(g.back(), modulus, "irreducibility test"));
  if (degree % 2 == 1) norm = modulus.negate(norm);
  bool is_decided = true;
  for (const size_t q : prime_factors(k)) {
    if (!divides_order(q)) return false;
    if ((p - 1) % q != 0) {
      is_decided = false;
    } else if (power(norm, (p - 1) / q, modulus) == 1) {
      return false;
    }
  }
  if (!is_irreducible(g, modulus)) return false;
  return is_decided ? std::optional(true) : std::nullopt;
}

/// The test costs more than a random polynomial does, so each thread remembers its last success.
void check_irreducible(const char* operation, View g, const Modulus& modulus) {
  struct Known {
    Word p = 0;
    Poly g;
  };
  Known* const known = PerThread<Known>::get();
  Poly copy = to_poly(g);
  if (known != nullptr && known->p == modulus.value() && known->g == copy) return;
  if (!is_irreducible(g, modulus)) {
    fail<std::invalid_argument>(operation, "the given polynomial is not irreducible");
  }
  if (known != nullptr) *known = {modulus.value(), std::move(copy)};
}

}  // namespace

bool is_irreducible(View f, const Modulus& modulus) {
  check_prime("irreducibility test", modulus);
  f = normalised(f);
  if (f.size() <= 2 || f[0] == 0) return f.size() == 2;
  if (modulus.value() == 2) return binary::is_irreducible(f);
  const size_t degree = f.size() - 1;
  if (degree == 2) {
    const Word half = modulus.mul(f[1], modulus.value() / 2);
    return !is_square(modulus.sub(modulus.mul(half, half), modulus.mul(f[0], f[2])), modulus);
  }
  const bool evaluates = evaluation_pays(degree, cutoff::values_per_gcd, modulus);
  if (evaluates && has_unit_root_by_evaluation(f, modulus)) return false;
  if (evaluates && degree == 3) return true;
  if (const size_t stride = stride_of(f); stride > 1) {
    const auto answer = is_irreducible_when_inflated(deflated(f, stride), stride, modulus);
    if (answer) return *answer;
  }
  Scratch scratch;
  return passes_search(PolyModulus(f, modulus, &scratch), !evaluates);
}

bool has_factors_of_degree(const PolyModulus& f, View frobenius, size_t degree) {
  if (f.degree() % degree != 0) return false;
  if (f.modulus().value() == 2) return binary::has_factors_of_degree(f.polynomial(), degree);
  return passes_rabin(power_compose_all(frobenius, rabin_counts(degree, 0), f), f);
}

// At least half of a field's elements generate it.
Poly random_irreducible(View g, const Modulus& modulus, const RandomWords& random) {
  constexpr const char* operation = "irreducible polynomial";
  check_prime(operation, modulus);
  const PolyModulus field(g, modulus);
  check_irreducible(operation, g, modulus);
  Poly element(field.degree());
  for (;;) {
    fill_random(element, modulus, random);
    Poly f = projected_minimal_polynomial(element, Poly{1}, field.degree(), field);
    if (f.size() > field.degree()) return f;
  }
}

}  // namespace kronpoly::core
