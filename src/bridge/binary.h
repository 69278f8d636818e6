// The functions of bridge.h in characteristic two: on the packed bits of src/binary, and those that
// only a ring over GF(2^k) has.
#pragma once

#include <kronpoly/kronecker/variant.h>

#include "bridge/rings.h"

namespace kronpoly::bridge {

/// Whether the active instruction set multiplies words without carries in hardware.
KRONPOLY_API bool has_carryless_unit();

// ---- GF(2)[x]. Operands have no leading zero word, and lengths count bits.

namespace bits {

/// a * b modulo x^length.
KRONPOLY_API void mul_low(Output x, View a, View b, size_t length);
KRONPOLY_API void div_rem(Output q, Output r, View a, View f);
KRONPOLY_API void invert_series(Output x, View a, size_t length);

/// A cofactor that is not wanted is not computed.
KRONPOLY_API void xgcd(Output d, Output s, Output t, View a, View b);

// These keep what they precompute for f, which is not zero. Operands may have any degree.

KRONPOLY_API void prepared_div_rem(Output q, Output r, View a, View f);
KRONPOLY_API void prepared_mul(Output x, View a, View b, View f);
KRONPOLY_API void power(Output x, View a, View exponent, View f);
KRONPOLY_API void compose(Output x, View g, View h, View f);

// For f of positive degree.

KRONPOLY_API bool is_irreducible(View f);

/// Whether f is square-free. If so, it gives for each degree that a factor of f has, from the
/// least: that degree, the words in the product of those factors, and that product.
KRONPOLY_API bool try_distinct_degrees(Output packed, View f);

}  // namespace bits

// ---- GF(2^k)[X], for a ring that was made from packed bits

/// As `mul_low`. Throws std::domain_error for a variant that divides by two.
KRONPOLY_API void mul_by_variant(const PackedRing& ring, Output x, View a, View b, size_t length,
                                 kronecker::Variant variant);

/// X^(2^k) modulo f, which has a positive degree.
KRONPOLY_API void frobenius(const PackedRing& ring, Output x, View f);

/// a + a(h) + a(h(h)) + ... to `count` terms modulo f, for remainders a and h. It doubles the terms
/// at each step, and gives every value that the running sum takes, in order. The last is the
/// result.
KRONPOLY_API void trace_map(const PackedRing& ring, Output sums, View a, size_t count, View h,
                            View f);

/// Writes a random element.
using Draw = void (*)(Word* element, size_t width);

/// Whether the ring is a field, and the monic f is a product of distinct linear factors. Only then
/// does it draw. It gives the roots in the order that this rule leaves them in: draw r until the
/// trace of r times a root is not the same for all; then order those with trace 0, then the rest.
KRONPOLY_API bool try_ordered_roots(const PackedRing& ring, Output roots, View f, Draw draw);

}  // namespace kronpoly::bridge
