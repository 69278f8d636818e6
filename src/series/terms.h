// Work on the coefficients of a series one by one, and the sequences that it takes.
#pragma once

#include <string>

#include "poly/evaluation.h"

namespace kronpoly::core {

/// Zero past the end.
inline Word coefficient(View f, size_t index) { return index < f.size() ? f[index] : 0; }

/// The k for which work on `length` terms of `a` should be done in x^k. It is at least 1.
size_t working_stride(View a, size_t length);

/// out[i] = i * a[i], which is x a'. They may not overlap.
void multiply_by_index(Span out, View a, const Modulus& modulus);

/// out = a - out, for `a` of any length.
void subtract_from(Span out, View a, const Modulus& modulus);

/// out[i] = f[2 i + parity], for as many as f has. Returns those.
Span take_alternate(Span out, View f, size_t parity);

// The next two return false if a prime factor of the modulus is below the size of their outputs.

/// out[i] = 1 / i, and out[0] = 0.
bool fill_reciprocals(Span out, const Modulus& modulus);

/// factorials[i] = i! and inverses[i] = 1 / i!, for spans of one size >= 1.
bool fill_factorials(Span factorials, Span inverses, const Modulus& modulus);

/// The inverse of a coefficient. If it has none, the error calls it `name`.
Word invert_term(Word term, const char* name, const char* operation, const Modulus& modulus);

}  // namespace kronpoly::core
