// Products over an extension of Z/2Z, by way of packed bits.
#pragma once

#include "binary/extension.h"
#include "kronecker/bivariate.h"

namespace kronpoly::core {

/// For a product of so many rows of that width. Where nothing needs reducing, the operands are
/// narrower than packed elements would be.
constexpr bool packed_elements_pay(size_t width, size_t rows, size_t degree) {
  return width > degree && (degree >= least_packed_extension_degree || rows <= most_thin_rows);
}

/// h = the first rows of f * g, reduced, for a checked variant. h is as wide as the degree, and the
/// operands are no wider.
void mul_as_bits(BivariateSpan h, BivariateView f, BivariateView g,
                 const binary::Extension& extension, Variant variant);

}  // namespace kronpoly::core
