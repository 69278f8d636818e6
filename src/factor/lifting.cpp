#include "factor/lifting.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/prime_powers.h"
#include "factor/common.h"
#include "factor/factor.h"
#include "linear/elimination.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "quotient/composite.h"

namespace kronpoly::core {
namespace {

Poly product_of(BasicSpan<Poly> factors, const Modulus& field) {
  if (factors.size() == 1) return factors[0];
  const size_t half = factors.size() / 2;
  return product(product_of(factors.first(half), field), product_of(factors.from(half), field),
                 field);
}

/// Replaces the factors of f modulo the prime by its factors modulo the power, half of them at
/// once.
void lift_all(BasicSpan<Poly> factors, Poly f, const PrimePower& part, const Modulus& modulus) {
  if (factors.size() == 1) return factors[0].swap(f);
  const Modulus field(part.prime);
  const size_t half = factors.size() / 2;
  Poly left = product_of(factors.first(half), field);
  Poly inverse(left.size() - 1);
  invert_mod(inverse, quotient(composite::image_of(f, field), left, field), left, field);
  composite::lift_factor(left, inverse, f, part.exponent, modulus);
  lift_all(factors.from(half), quotient(f, left, modulus), part, modulus);
  lift_all(factors.first(half), std::move(left), part, modulus);
}

/// The determinant of Sylvester's matrix for f and f', whose first column is divided by the leading
/// coefficient of f.
Word reduced_resultant_by_matrix(View f, View derivative, const Modulus& modulus) {
  const size_t n = derivative.size();
  const size_t size = 2 * n - 1;
  Scratch scratch;
  const MatrixSpan sylvester = Storage(&scratch).take_matrix(size, size);
  for (size_t i = 0; i < size; ++i) {
    const View row = i < n - 1 ? f : derivative;
    fill_zero(sylvester.row(i));
    std::reverse_copy(row.begin(), row.end(), &sylvester.row(i)[i < n - 1 ? i : i - (n - 1)]);
  }
  sylvester.row(0)[0] = 1;
  sylvester.row(n - 1)[0] = modulus.reduce(n);
  const Span characteristic = scratch.take(size + 1);
  matrix_characteristic_polynomial(characteristic, sylvester, modulus);
  return modulus.negate(characteristic[0]);
}

}  // namespace

std::vector<Poly> lifted_factors(View f, const Modulus& modulus, const RandomWords& random) {
  constexpr const char* operation = "LiftedFactors";
  const std::vector<PrimePower> parts = prime_powers(modulus.value());
  if (parts.size() != 1) {
    fail<std::domain_error>(
        operation, "the modulus " + std::to_string(modulus.value()) + " is not a prime power");
  }
  const Modulus field(parts[0].prime);
  f = normalised(f);
  if (f.empty() || f.back() != 1) {
    fail<std::invalid_argument>(operation, "the polynomial is not monic");
  }
  const Poly image = composite::image_of(f, field);
  Poly derivative(image.size() - 1);
  differentiate(derivative, image, field);
  if (gcd(image, derivative, field).size() != 1) {
    fail<std::invalid_argument>(
        operation, "the polynomial is not square-free modulo " + std::to_string(field.value()));
  }
  std::vector<Poly> factors =
      factor_square_free(image, Factoring::cantor_zassenhaus, field, random);
  if (!factors.empty() && parts[0].exponent > 1) lift_all(factors, to_poly(f), parts[0], modulus);
  sort_polynomials(factors);
  return factors;
}

// The resultant takes f' to have the degree n - 1, so each degree that it loses costs a factor.
Word discriminant(View f, const Modulus& modulus) {
  f = normalised(f);
  if (f.size() <= 2) return f.size() == 2 ? 1 : 0;
  const size_t n = f.size() - 1;
  Poly derivative(n);
  differentiate(derivative, f, modulus);
  Word value = 0;
  if (const std::optional<Word> inverse = try_invert(f.back(), modulus)) {
    const Word lost = power(f.back(), n - normalised(derivative).size(), modulus);
    value = modulus.mul(composite::resultant(f, derivative, modulus), modulus.mul(lost, *inverse));
  } else {
    value = reduced_resultant_by_matrix(f, derivative, modulus);
  }
  return n % 4 < 2 ? value : modulus.negate(value);
}

}  // namespace kronpoly::core
