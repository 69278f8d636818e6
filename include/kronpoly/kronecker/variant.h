// Part of <kronpoly/kronecker.h>; include that header instead.
#pragma once

#include <kronpoly/detail/export.h>

namespace kronpoly::kronecker {

/// A substitution. It changes the time that a product takes, never the result.
enum class Variant {
  automatic,     ///< whatever is fastest, among the methods that the modulus allows
  standard,      ///< one product
  reciprocal,    ///< two of half the size
  negated,       ///< two of half the size
  four_point,    ///< four of a quarter of the size
  fourth_roots,  ///< five of a quarter of the size; not for Z[x]
  cube_roots     ///< eight of a sixth of the size; not for Z[x]
};

/// The enumerator's spelling.
KRONPOLY_API const char* name(Variant variant);

}  // namespace kronpoly::kronecker
