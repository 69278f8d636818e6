#include "arith/prime_powers.h"

#include <algorithm>
#include <numeric>

#include "arith/prime_field.h"

namespace kronpoly::core {
namespace {

/// Smaller primes are found by division, so that the walk below has room to run.
constexpr Word least_walked_prime = 128;

/// A proper factor of a composite n, by Pollard's walk with Brent's detection of its cycle.
Word proper_factor(Word n) {
  constexpr size_t steps_per_gcd = 64;
  const Modulus modulus(n);
  for (Word constant = 1;; ++constant) {
    // A batch may close the cycles of all primes at once. Later walks look at every step.
    const size_t batch = constant == 1 ? steps_per_gcd : 1;
    Word place = 2;
    Word mark = place;
    Word gaps = 1;
    Word common = 1;
    for (size_t step = 1; common == 1; ++step) {
      place = modulus.add(modulus.mul(place, place), constant);
      gaps = modulus.mul(gaps, modulus.sub(place, mark));
      if ((step & (step - 1)) == 0) mark = place;
      if (step % batch == 0) common = std::gcd(gaps, n);
    }
    if (common != n) return common;
  }
}

std::optional<Word> square_root_mod_power(Word unit, const PrimePower& part) {
  const Modulus ring(part.value);
  std::optional<Word> root = square_root(unit % part.prime, Modulus(part.prime));
  for (unsigned digits = 1; root && digits < part.exponent; digits *= 2) {
    const Word error = ring.sub(ring.mul(*root, *root), ring.reduce(unit));
    root = ring.sub(*root, ring.mul(error, invert(ring.add(*root, *root), ring, "square root")));
  }
  return root;
}

}  // namespace

std::vector<PrimePower> prime_powers(Word n) {
  std::vector<PrimePower> parts;
  const auto remove = [&](Word prime) {
    PrimePower& part = parts.emplace_back(PrimePower{prime, 0, 1});
    for (; n % prime == 0; n /= prime, ++part.exponent) part.value *= prime;
  };
  for (Word trial = 2; trial < least_walked_prime && trial <= n; ++trial) {
    if (n % trial == 0) remove(trial);
  }
  while (n > 1) {
    Word factor = n;
    while (!is_prime(factor)) factor = proper_factor(factor);
    remove(factor);
  }
  std::sort(parts.begin(), parts.end(),
            [](const PrimePower& a, const PrimePower& b) { return a.prime < b.prime; });
  return parts;
}

Word idempotent(Word part, const Modulus& modulus) {
  const Word rest = modulus.value() / part;
  return rest * invert(rest % part, Modulus(part), "Chinese remainder");
}

std::optional<Word> least_square_root(Word unit, const Modulus& modulus) {
  if (unit == 1) return 1;
  std::vector<Word> roots = {0};
  for (const PrimePower& part : prime_powers(modulus.value())) {
    const std::optional<Word> root = square_root_mod_power(unit, part);
    if (!root) return std::nullopt;
    const Word term = modulus.mul(*root, idempotent(part.value, modulus));
    for (size_t i = roots.size(); i-- > 0;) {
      roots.push_back(modulus.sub(roots[i], term));
      roots[i] = modulus.add(roots[i], term);
    }
  }
  return *std::min_element(roots.begin(), roots.end());
}

}  // namespace kronpoly::core
