// The word product, by the method that is fastest or that the program has set.
//
// Operands are residues; they may come in either order, be empty or have leading zeros. Identical
// operands are squared. The output may not overlap them.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"
#include "mul/method.h"
#include "mul/tiny.h"

namespace kronpoly::core {

/// h = the coefficients of f * g from x^first on, with zeros past its end. This is the full, the
/// low and the middle product, and it does only the work that the slice needs.
void mul_slice(Span h, View f, View g, size_t first, const Modulus& modulus,
               Method method = requested_method.get());

/// h = f * g modulo x^h.size().
inline void mul(Span h, View f, View g, const Modulus& modulus) { mul_slice(h, f, g, 0, modulus); }

/// Whether a Convolution beats `mul` for operands of `length` coefficients, when each transform is
/// used at least twice. It obeys the method that the program has set.
bool shared_transforms_pay(size_t length, const Modulus& modulus);

/// `checked_mul_slice` for the products that `try_mul_short` does not take.
void check_and_mul_slice(const char* operation, Span h, View f, View g, size_t first,
                         const Modulus& modulus, Method method);

/// `mul_slice` for the public functions: throws, naming `operation`, if a length is absurd or a
/// coefficient is no residue, and lets `h` overlap the operands.
[[gnu::always_inline]] inline void checked_mul_slice(const char* operation, Span h, View f, View g,
                                                     size_t first, const Modulus& modulus,
                                                     Method method = requested_method.get()) {
  if (method == Method::automatic && try_mul_short(h, f, g, first, modulus)) return;
  check_and_mul_slice(operation, h, f, g, first, modulus, method);
}

}  // namespace kronpoly::core
