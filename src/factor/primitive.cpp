// A root generates the group unless its power by (p^n - 1) / r is 1 for a prime r. Where r divides
// p - 1, that is a power of its norm, which the constant term gives.
#include <gmp.h>

#include <stdexcept>

#include "arith/errors.h"
#include "arith/prime_powers.h"
#include "factor/common.h"
#include "factor/fields.h"
#include "factor/irreducible.h"
#include "quotient/power.h"

namespace kronpoly::core {
namespace {

Natural natural_power(Word base, size_t exponent) {
  Natural result = {1};
  for (size_t i = 0; i < exponent; ++i) {
    const auto size = static_cast<mp_size_t>(result.size());
    const Word carry = mpn_mul_1(result.data(), result.data(), size, base);
    if (carry != 0) result.push_back(carry);
  }
  return result;
}

/// Nothing unless b, which is not zero, divides a.
std::optional<Natural> exact_quotient(const Natural& a, const Natural& b) {
  if (a.size() < b.size()) return std::nullopt;
  Natural quotient(a.size() - b.size() + 1);
  Natural rest(b.size());
  mpn_tdiv_qr(quotient.data(), rest.data(), 0, a.data(), static_cast<mp_size_t>(a.size()), b.data(),
              static_cast<mp_size_t>(b.size()));
  normalise(quotient);
  return normalised(rest).empty() ? std::optional(quotient) : std::nullopt;
}

/// Exact for a word. Above that it is GMP's test, which no known composite passes.
bool is_probable_prime(const Natural& n) {
  if (n.size() <= 1) return !n.empty() && is_prime(n[0]);
  mpz_t view;
  return mpz_probab_prime_p(mpz_roinit_n(view, n.data(), static_cast<mp_size_t>(n.size())), 25) !=
         0;
}

void check_factorisation(const char* operation, const Natural& order,
                         const std::vector<Natural>& primes) {
  Natural rest = order;
  for (size_t i = 0; i < primes.size(); ++i) {
    const auto reject = [&](const char* cause) {
      fail<std::invalid_argument>(operation,
                                  "factor " + std::to_string(i) + " of the list" + cause);
    };
    if (!is_probable_prime(primes[i])) reject(" is not prime");
    if (!exact_quotient(order, primes[i])) reject(" does not divide p^n - 1");
    while (std::optional<Natural> quotient = exact_quotient(rest, primes[i])) rest = *quotient;
  }
  if (rest != Natural{1}) {
    fail<std::invalid_argument>(operation, "the list lacks a prime factor of p^n - 1");
  }
}

}  // namespace

UnitGroup::UnitGroup(const char* operation, size_t degree, const std::vector<Natural>* primes,
                     const Modulus& modulus)
    : modulus_(modulus), degree_(degree) {
  check_prime(operation, modulus);
  const Word p = modulus.value();
  Natural order = natural_power(p, primes != nullptr ? degree : std::min<size_t>(degree, 65));
  mpn_sub_1(order.data(), order.data(), static_cast<mp_size_t>(order.size()), 1);
  normalise(order);

  std::vector<Natural> distinct;
  if (primes != nullptr) {
    check_factorisation(operation, order, *primes);
    distinct = *primes;
    sort_polynomials(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  } else if (order.size() == 1) {
    for (const PrimePower& part : prime_powers(order[0])) distinct.push_back({part.prime});
  } else {
    fail<std::invalid_argument>(operation, std::to_string(p) + "^" + std::to_string(degree) +
                                               " is above 2^64, so pass the prime factors of " +
                                               "p^n - 1 too");
  }
  for (const Natural& r : distinct) {
    if (r.size() == 1 && (p - 1) % r[0] == 0) {
      base_cofactors_.push_back((p - 1) / r[0]);
    } else {
      cofactors_.push_back(exact_quotient(order, r).value());
    }
  }
}

bool UnitGroup::is_primitive(View f) const {
  Word norm = modulus_.mul(f[0], invert(f.back(), modulus_, "IsPrimitive"));
  if (degree_ % 2 == 1) norm = modulus_.negate(norm);
  const auto kills_norm = [&](Word exponent) { return power(norm, exponent, modulus_) == 1; };
  if (norm == 0 || std::any_of(base_cofactors_.begin(), base_cofactors_.end(), kills_norm) ||
      !is_irreducible(f, modulus_)) {
    return false;
  }
  const PolyModulus field(f, modulus_);
  const Poly x = x_mod(field);
  Poly result(degree_);
  return std::none_of(cofactors_.begin(), cofactors_.end(), [&](const Natural& exponent) {
    power_mod(result, x, Exponent{exponent}, field);
    return normalised(result).size() == 1 && result[0] == 1;
  });
}

// The roots of a binomial have an order that divides n (p - 1), so the search starts past those.
Poly UnitGroup::least_primitive() const {
  Poly f(degree_ + 1);
  f[1] = f[degree_] = 1;
  while (!is_primitive(f)) {
    for (size_t i = 0; ++f[i] == modulus_.value(); ++i) f[i] = 0;
  }
  return f;
}

}  // namespace kronpoly::core
