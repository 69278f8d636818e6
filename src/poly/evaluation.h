// Between coefficients, roots and values. polynomial.h has the conventions.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// out[i] = a[i] * b[i], under the rules of arith/vector.h.
void multiply_terms(Span out, View a, View b, const Modulus& modulus);

/// out[i] = first * ratio^i
void fill_geometric(Span out, Word ratio, const Modulus& modulus, Word first = 1);

/// Inverts all of a nonempty `a` with one inversion, or returns false and leaves it alone.
bool invert_all(Span a, const Modulus& modulus);

/// f(point)
Word evaluate(View f, Word point, const Modulus& modulus);

/// values[i] = f(points[i]), for spans of one size. `values` may be `points` itself.
void evaluate(Span values, View f, View points, const Modulus& modulus);

/// out = the product of x - root over all roots, for out.size() == roots.size() + 1.
void from_roots(Span out, View roots, const Modulus& modulus);

/// The polynomial with out(points[i]) = values[i], for three spans of one size; `out` may be either
/// of the others. Throws std::domain_error unless all differences of points are units.
void interpolate(Span out, View points, View values, const Modulus& modulus);

}  // namespace kronpoly::core
