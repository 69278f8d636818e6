// Products in Z[x], for any type of integer. The adapter is linked to this, but it is no part of
// the installed interface.
#pragma once

#include "kronecker/integers.h"
#include "kronecker/variant.h"

namespace kronpoly::core {

/// How a caller hands over its operands and takes the product.
class IntegerExchange : public IntegerSink {
 public:
  /// Lists the `length` lowest coefficients of operand 0 or 1.
  virtual void read(size_t operand, Integer* coefficients, size_t length) const = 0;

  /// Called once before any `write`, with the product's length.
  virtual void prepare(size_t length) const = 0;

 protected:
  ~IntegerExchange() = default;
};

/// The product, cut to at most `limit` coefficients. With `square`, only operand 0 is read. Throws,
/// naming `operation`, as `kronecker::mul_integer` does.
KRONPOLY_API void mul_integers(const char* operation, const IntegerExchange& exchange,
                               size_t f_length, size_t g_length, bool square, size_t limit,
                               Variant variant);

}  // namespace kronpoly::core
