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

/// A product modulo f of factors that should all be prime to f.
class Accumulator {
 public:
  Accumulator(const PolyModulus& f, Scratch& scratch) : f_(f), room_(scratch.take(f.degree())) {}

  void multiply(View a) {
    a = normalised(a);
    const Span next = room_.first(value_ ? product_length(value_->size(), a.size()) : a.size());
    value_ ? f_.mul(next, *value_, a) : copy_padded(next, a);
    value_ = next;
  }

  /// By a - x, for an `a` of f.degree() >= 2 words.
  void multiply_less_x(Span a) {
    const Word linear = std::exchange(a[1], f_.modulus().sub(a[1], 1));
    multiply(a);
    a[1] = linear;
  }

  /// Tells whether the product is prime to f, and starts a new one.
  bool take_verdict() {
    const std::optional<View> value = std::exchange(value_, std::nullopt);
    return !value || gcd(f_.polynomial(), *value, f_.modulus()).size() == 1;
  }

 private:
  const PolyModulus& f_;
  Span room_;
  std::optional<View> value_;
};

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
bool passes_rabin(std::vector<Poly> images, const PolyModulus& f) {
  if (images[0] != x_mod(f)) return false;
  Scratch scratch;
  Accumulator all(f, scratch);
  for (size_t i = 1; i < images.size(); ++i) all.multiply_less_x(images[i]);
  return all.take_verdict();
}

/// The degree up to which a search by powering costs no more than the doublings of Rabin's test
/// that it replaces.
size_t cheap_reach(const PolyModulus& f) {
  const Word p = f.modulus().value();
  const double products =
      cutoff::products_per_doubling * std::sqrt(static_cast<double>(f.degree()));
  return static_cast<size_t>(products) / (bit_length(p) + __builtin_popcountll(p) - 1);
}

/// Searches for a factor of low degree, which most polynomials have, and then goes on to Rabin's
/// test from the powers that the search has found.
bool passes_search(const PolyModulus& f, Candidate candidate, bool may_have_root) {
  const Poly frobenius = frobenius_of(f);
  Poly image = frobenius;
  Scratch scratch;
  Accumulator all(f, scratch);
  if (may_have_root) all.multiply_less_x(image);
  if (!all.take_verdict()) return false;

  const size_t least =
      candidate == Candidate::random ? cutoff::random_search_reach : cutoff::least_search_reach;
  const size_t cheap = cheap_reach(f);
  const bool is_whole = f.degree() / 2 <= std::max(least, cheap) + least;
  const size_t reach = is_whole ? f.degree() / 2 : std::max(least, cheap);
  std::vector<Word> counts = is_whole ? std::vector<Word>() : rabin_counts(f.degree(), reach);
  std::vector<Poly> starts(counts.size());
  if (!is_whole) {  // one more product lets the first gcd find a repeated factor of any degree
    const Span slope = scratch.take(f.degree());
    differentiate(slope, f.polynomial(), f.modulus());
    all.multiply(slope);
  }
  for (size_t degree = 1; degree < reach;) {
    // Where each interval needs a table for composition, fewer and longer ones are cheaper.
    const size_t wanted =
        degree * (degree > 1 && degree <= cheap && candidate == Candidate::random ? 2 : 4);
    const size_t last = 3 * wanted >= 2 * reach ? reach : wanted;
    Scratch frame;
    const FrobeniusMap map(frobenius, last - degree, f, frame);
    while (degree < last) {
      for (size_t i = 0; i < counts.size(); ++i) {
        if (counts[i] % reach == degree) starts[i] = image;
      }
      map.apply(image, image);
      if (2 * ++degree > last)
        all.multiply_less_x(image);  // each lower degree divides one of these
    }
    if (!all.take_verdict()) return false;
  }
  if (is_whole) return true;
  for (Word& count : counts) count /= reach;
  return passes_rabin(power_compose_all(image, counts, f, std::move(starts)), f);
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
  if (!is_irreducible(g, modulus, Candidate::likely)) {
    fail<std::invalid_argument>(operation, "the given polynomial is not irreducible");
  }
  if (known != nullptr) *known = {modulus.value(), std::move(copy)};
}

}  // namespace

// Capelli's criterion. Let a be a root of g, in a field of Q elements. Each prime q of k must
// divide Q - 1, and a must be no q-th power; and 4 must divide Q - 1 if it divides k. Where q
// divides p - 1, the norm of a tells whether it is such a power.
std::optional<bool> stays_irreducible(View g, size_t k, const Modulus& modulus) {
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
  return is_decided ? std::optional(true) : std::nullopt;
}

bool is_irreducible(View f, const Modulus& modulus, Candidate candidate) {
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
    const Poly g = deflated(f, stride);
    if (const auto stays = stays_irreducible(g, stride, modulus)) {
      return *stays && is_irreducible(g, modulus, candidate);
    }
  }
  Scratch scratch;
  return passes_search(PolyModulus(f, modulus, &scratch), candidate, !evaluates);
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
