// Products of polynomials over an extension of Z/nZ, for callers that keep each coefficient apart.
// The adapter is linked to this, but it is no part of the installed interface.
#pragma once

#include <kronpoly/kronecker.h>

#include "linear/matrix.h"

namespace kronpoly::core {

/// How a caller hands over its operands and takes the product. Coefficients are rows of words.
class ElementExchange {
 public:
  /// Writes the rows of operand 0 or 1, one after another, in the shape that was announced.
  virtual void read(size_t operand, Word* rows, kronecker::Shape shape) const = 0;

  /// Takes the product, whose rows are `stride` words apart. Called once, after every `read`.
  virtual void write(const Word* rows, kronecker::Shape shape, size_t stride) const = 0;

 protected:
  ~ElementExchange() = default;
};

/// The product of operands that are no wider than the degree, cut to at most `limit` rows. For a
/// square, `g_shape` is null. Throws, naming `operation`, as `kronecker::mul_extension` does.
KRONPOLY_API void mul_elements(const char* operation, const ElementExchange& exchange,
                               kronecker::Shape f_shape, const kronecker::Shape* g_shape,
                               size_t limit, const kronecker::Extension& extension,
                               kronecker::Variant variant);

/// As the constructor of `kronecker::Extension`. Each thread keeps the last few, and finds them by
/// all their words, so that none can be stale.
KRONPOLY_API kronecker::Extension recent_extension(View defining, Word n);

/// Leaves each row's remainder at its start, for rows of less than twice the degree. The last row
/// has a whole stride too.
void reduce_rows(MatrixSpan rows, const kronecker::Extension& extension);

}  // namespace kronpoly::core
