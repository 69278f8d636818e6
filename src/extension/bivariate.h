// Products in (Z/nZ)[x, y]: the checks, and the choice of substitution.
#pragma once

#include "kronecker/bivariate.h"

namespace kronpoly::core {

/// Throws, naming `operation`, unless `variant` is automatic or one that the modulus allows.
void check_variant(const char* operation, Variant variant, const Modulus& modulus);

/// Throws std::length_error, naming `operation`, if so many rows of that width are too many words.
void check_area(const char* operation, size_t width, size_t rows);

/// `mul_by_substitution` on the word product, for a checked variant.
void mul_bivariate(Variant variant, BivariateSpan h, BivariateView f, BivariateView g,
                   const Modulus& modulus);

}  // namespace kronpoly::core
