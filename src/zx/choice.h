// Which method takes a product in Z[x], when every coefficient is given the room of the widest.
#pragma once

#include "kronecker/integers.h"
#include "kronecker/variant.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

enum class IntegerMethod { schoolbook, doubles, planes, lanes, estimating, primes, substitution };

struct IntegerChoice {
  IntegerMethod method;
  Variant variant;                 ///< for a substitution
  InstructionSet instruction_set;  ///< the one that the choice was made for
  double time;                     ///< rough nanoseconds
};

/// Reads only the lengths and the numbers of bits.
IntegerChoice fastest_integer_method(const IntegerPolynomial& f, const IntegerPolynomial& g);

/// The fastest way to do this substitution. Its `time` is not set.
IntegerChoice substitution_method(Variant variant, const IntegerPolynomial& f,
                                  const IntegerPolynomial& g);

/// Writes the `count` lowest coefficients of f * g, which has at least so many, and of which
/// neither operand has more.
void mul_by_choice(const IntegerChoice& choice, const IntegerSink& h, size_t count,
                   const IntegerPolynomial& f, const IntegerPolynomial& g);

/// Rough nanoseconds to add one product of integers of so many limbs to an `IntegerSum`.
double term_time(size_t a_limbs, size_t b_limbs);

}  // namespace kronpoly::core
