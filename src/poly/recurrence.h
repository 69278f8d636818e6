// Division and inverse series in scalar code, one coefficient after another. Nothing is allocated,
// and nothing throws.
#pragma once

#include "linear/kernels.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {

/// The most coefficients of a divisor that a quotient may depend on. The first so many of a result
/// are found with no loop.
inline constexpr size_t longest_recurrence = 40;
inline constexpr size_t longest_unrolled = 16;

/// Whether a dividend and a divisor of these lengths have a quotient, and the recurrence is the
/// fastest way to it and to the remainder.
constexpr bool is_short_division(size_t a_length, size_t b_length) {
  return b_length - 1 < longest_unrolled && a_length - b_length < longest_unrolled;
}

/// Whether it is the fastest way to a quotient or a series of this length, whatever the divisor.
inline bool recurrence_pays(size_t length, const Modulus& modulus) {
  return length <= cutoff::recurrence_length ||
         (length <= longest_recurrence && kernel_set(modulus) == InstructionSet::portable);
}

/// As `div_rem`, with outputs of their full lengths. b may have at most `longest_unrolled`
/// coefficients. With a null `r`, it or q may have up to `longest_recurrence`. `r` may start where
/// `a` does, and either output where b does.
void divide_by_recurrence(Word* q, Word* r, View a, View b, Word lead_inverse,
                          const Modulus& modulus);

/// As `invert_series`, for 1 <= f.size() <= min(out.size(), longest_recurrence). `out` may overlap
/// f.
void invert_by_recurrence(Span out, View f, Word first_inverse, const Modulus& modulus);

}  // namespace kronpoly::core
