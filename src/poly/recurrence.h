// Division and inverse series in scalar code, one coefficient after another. Nothing is allocated,
// and nothing throws.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"

namespace kronpoly::core {

/// The most earlier coefficients that one coefficient may depend on.
inline constexpr size_t most_recurrence_order = 15;

/// Whether a dividend and a divisor of these lengths have a quotient, and the recurrence is the
/// fastest way to it and to the remainder.
constexpr bool is_short_division(size_t a_length, size_t b_length) {
  return b_length - 1 <= most_recurrence_order && a_length - b_length <= most_recurrence_order;
}

/// As `div_rem`, with outputs of their full lengths. The degree of b must be at most
/// `most_recurrence_order`, or else that of q, with a null `r`. `r` may start where `a` does, and
/// either output where b does.
void divide_by_recurrence(Word* q, Word* r, View a, View b, Word lead_inverse,
                          const Modulus& modulus);

/// As `invert_series`, for 1 <= f.size() <= min(out.size(), most_recurrence_order + 1). `out` may
/// overlap f.
void invert_by_recurrence(Span out, View f, Word first_inverse, const Modulus& modulus);

}  // namespace kronpoly::core
