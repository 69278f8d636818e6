// Conditions that the steps of factoring take on trust from each other, and check for a program.
// Each function throws std::domain_error if the modulus is composite, and std::invalid_argument,
// naming `operation`, if its condition fails.
#pragma once

#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// f is monic and square-free.
void check_square_free(const char* operation, View f, const Modulus& modulus);

/// h is x^p modulo f.
void check_frobenius(const char* operation, View h, const PolyModulus& f);

/// f is a product of distinct irreducible factors of this degree, given x^p modulo f.
void check_equal_degrees(const char* operation, const PolyModulus& f, View frobenius,
                         size_t degree);

}  // namespace kronpoly::core
