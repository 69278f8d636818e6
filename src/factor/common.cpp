#include "factor/common.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "quotient/power.h"

namespace kronpoly::core {

void check_prime(const char* operation, const Modulus& modulus) {
  // The test takes longer than factoring a small polynomial, so recent successes are remembered,
  // each in the place that the top bits of a multiplicative hash give it.
  static __thread Word known_primes[32];
  Word& known = known_primes[modulus.value() * 0x9e3779b97f4a7c15 >> 59];
  if (modulus.value() == known) return;
  if (!is_prime(modulus.value())) {
    fail<std::domain_error>(operation,
                            "the modulus " + std::to_string(modulus.value()) + " is not prime");
  }
  known = modulus.value();
}

View checked_monic(const char* operation, View f, const Modulus& modulus) {
  check_prime(operation, modulus);
  f = normalised(f);
  if (f.empty() || f.back() != 1) {
    fail<std::invalid_argument>(operation, "the polynomial is not monic");
  }
  return f;
}

std::vector<size_t> prime_factors(size_t n) {
  std::vector<size_t> primes;
  for (size_t p = 2; p <= n / p; ++p) {
    if (n % p == 0) primes.push_back(p);
    while (n % p == 0) n /= p;
  }
  if (n > 1) primes.push_back(n);
  return primes;
}

void sort_polynomials(std::vector<Poly>& polynomials) {
  std::sort(polynomials.begin(), polynomials.end(), [](const Poly& f, const Poly& g) {
    if (f.size() != g.size()) return f.size() < g.size();
    return std::lexicographical_compare(f.rbegin(), f.rend(), g.rbegin(), g.rend());
  });
}

Poly x_mod(const PolyModulus& f) {
  const Word x[2] = {0, 1};
  Poly result(f.degree());
  f.reduce(result, {x, 2});
  return result;
}

Poly frobenius_of(const PolyModulus& f) {
  Poly result = x_mod(f);
  power_mod(result, result, f.modulus().value(), f);
  return result;
}

FrobeniusMap::FrobeniusMap(View frobenius, size_t uses, const PolyModulus& f, Scratch& scratch)
    : f_(&f) {
  // Both costs are in products modulo f, of which one matches about 100 rows of a matrix product.
  const Word p = f.modulus().value();
  const auto n = static_cast<double>(f.degree());
  const double powering = bit_length(p) + __builtin_popcountll(p) - 2;
  const double composing = std::sqrt(n / static_cast<double>(std::max<size_t>(uses, 1))) + n / 100;
  if (composing < powering) {
    argument_ = PolyArgument::for_uses(frobenius, f.degree(), uses, f, &scratch);
  }
}

void FrobeniusMap::apply(Span out, View a) const {
  if (argument_) return argument_->compose(out, a, *f_);
  power_mod(out, a, f_->modulus().value(), *f_);
}

}  // namespace kronpoly::core
