// Traces, norms, and minimal and characteristic polynomials of elements modulo a polynomial f of
// degree n >= 1. polynomial.h has the conventions; elements of any degree are reduced.
#pragma once

#include "quotient/poly_modulus.h"

namespace kronpoly::core {

/// out[i] = the trace of x^i, for `out` of any size. The trace of `a` is dot(out, a).
void trace_vector(Span out, View f, const Modulus& modulus);

Word norm_mod(View a, View f, const Modulus& modulus);

// The next two need 1 <= degree_bound <= n.

/// The minimal polynomial of the sequence dot(form, g^i mod f), if that of g has at most this
/// degree. It divides that of g. If that one is irreducible, the form [1] gives it; a random form
/// does with probability >= 1 - bound / p.
Poly projected_minimal_polynomial(View g, View form, size_t degree_bound, const PolyModulus& f);

/// Always right: only the time depends on `random`, on whether the bound holds, and on the form
/// that is tried first, which is random if it is empty.
Poly minimal_polynomial(View g, size_t degree_bound, const PolyModulus& f,
                        const RandomWords& random, View first_form = {});

/// Monic, of degree n. Works under every word modulus.
Poly characteristic_polynomial(View g, const PolyModulus& f);

}  // namespace kronpoly::core
