// Which method takes a product in Z[x].
#pragma once

#include "kronecker/integers.h"
#include "kronecker/variant.h"

namespace kronpoly::core {

enum class IntegerMethod { schoolbook, primes, substitution };

struct IntegerChoice {
  IntegerMethod method;
  Variant variant;  ///< for a substitution
};

IntegerChoice fastest_integer_method(const IntegerPolynomial& f, const IntegerPolynomial& g);

}  // namespace kronpoly::core
