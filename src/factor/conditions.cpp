#include "factor/conditions.h"

#include <stdexcept>

#include "arith/errors.h"
#include "factor/common.h"
#include "factor/irreducible.h"
#include "poly/gcd.h"

namespace kronpoly::core {

void check_square_free(const char* operation, View f, const Modulus& modulus) {
  f = checked_monic(operation, f, modulus);
  Scratch scratch;
  const Span slope = scratch.take(f.size());
  differentiate(slope.first(f.size() - 1), f, modulus);
  if (gcd(slope, f, slope.first(f.size() - 1), modulus) == 1) return;
  fail<std::invalid_argument>(operation, "the polynomial is not square-free");
}

void check_frobenius(const char* operation, View h, const PolyModulus& f) {
  check_prime(operation, f.modulus());
  Poly reduced(f.degree());
  f.reduce(reduced, h);
  if (reduced == frobenius_of(f)) return;
  fail<std::invalid_argument>(operation, "h is not X^p modulo the polynomial");
}

void check_equal_degrees(const char* operation, const PolyModulus& f, View frobenius,
                         size_t degree) {
  if (has_factors_of_degree(f, frobenius, degree)) return;
  fail<std::invalid_argument>(
      operation,
      "the polynomial is not a product of distinct factors of degree " + std::to_string(degree));
}

}  // namespace kronpoly::core
