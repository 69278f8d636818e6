#include <map>

#include "factor/binary.h"
#include "factor/common.h"
#include "factor/factor.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "poly/stride.h"

namespace kronpoly::core {
namespace {

Poly derivative(View f, const Modulus& modulus) {
  Poly result(excess(f.size(), 1));
  differentiate(result, f, modulus);
  normalise(result);
  return result;
}

/// Yun's algorithm. In characteristic p it groups the factors by their multiplicity modulo p, and
/// misses those where that is 0.
Factors by_multiplicity_mod_p(View f, const Modulus& modulus) {
  Poly slope = derivative(f, modulus);
  const Poly repeated = gcd(f, slope, modulus);
  if (repeated.size() == 1) return {{to_poly(f), 1}};
  Poly rest = quotient(f, repeated, modulus);
  slope = quotient(slope, repeated, modulus);
  Factors parts;
  for (size_t multiplicity = 1; rest.size() > 1; ++multiplicity) {
    slope = difference(slope, derivative(rest, modulus), modulus);
    Poly part = gcd(rest, slope, modulus);
    if (part.size() == 1) continue;
    rest = quotient(rest, part, modulus);
    slope = quotient(slope, part, modulus);
    parts.push_back({std::move(part), multiplicity});
  }
  return parts;
}

/// In any order.
Factors decompose(View f, const Modulus& modulus) {
  if (f.size() == 1) return {};
  const Word p = modulus.value();
  if (p == 2) return binary::square_free_decomposition(f);
  Factors low_digits = by_multiplicity_mod_p(f, modulus);
  size_t missing = f.size() - 1;
  for (const Factor& part : low_digits) missing -= (part.polynomial.size() - 1) * part.count;
  if (missing == 0) return low_digits;

  const Poly root = deflated(quotient(f, expand(low_digits, modulus), modulus), p);
  Factors parts;
  for (Factor& high : decompose(root, modulus)) {
    for (Factor& low : low_digits) {
      Poly both = gcd(high.polynomial, low.polynomial, modulus);
      if (both.size() == 1) continue;
      high.polynomial = quotient(high.polynomial, both, modulus);
      low.polynomial = quotient(low.polynomial, both, modulus);
      parts.push_back({std::move(both), high.count * p + low.count});
    }
    if (high.polynomial.size() > 1) parts.push_back({std::move(high.polynomial), high.count * p});
  }
  for (Factor& low : low_digits) {
    if (low.polynomial.size() > 1) parts.push_back(std::move(low));
  }
  return parts;
}

}  // namespace

Factors square_free_decomposition(View f, const Modulus& modulus) {
  Factors parts = decompose(checked_monic("square-free decomposition", f, modulus), modulus);
  const auto rank = [p = modulus.value()](const Factor& part) {
    size_t valuation = 0;
    for (size_t rest = part.count; rest % p == 0; rest /= p) ++valuation;
    return std::pair(valuation, part.count);
  };
  std::sort(parts.begin(), parts.end(),
            [&](const Factor& a, const Factor& b) { return rank(a) < rank(b); });
  return parts;
}

Poly expand(const Factors& factors, const Modulus& modulus) {
  std::multimap<size_t, Poly> by_length;  // the two shortest are multiplied next
  const auto insert = [&](Poly f) {
    const size_t length = f.size();
    by_length.emplace(length, std::move(f));
  };
  for (const Factor& part : factors) insert(power(part.polynomial, part.count, modulus));
  if (by_length.empty()) return {1};
  const auto take = [&] { return std::move(by_length.extract(by_length.begin()).mapped()); };
  while (by_length.size() > 1) insert(product(take(), take(), modulus));
  return take();
}

}  // namespace kronpoly::core
