#include "poly/integer_choice.h"

#include "poly/multimodular.h"

namespace kronpoly::core {

IntegerChoice fastest_integer_method(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  if (std::min(f.length, g.length) <= 3) return {IntegerMethod::schoolbook, Variant::automatic};
  if (primes_suffice(f, g)) return {IntegerMethod::primes, Variant::automatic};
  return {IntegerMethod::substitution, Variant::four_point};
}

}  // namespace kronpoly::core
