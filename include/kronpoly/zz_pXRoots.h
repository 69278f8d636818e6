// The roots of any polynomial over a prime field. NTL's FindRoots takes only a monic product of
// distinct linear factors.
#pragma once

#include <kronpoly/zz_pX.h>

namespace kronpoly {

/// The pairs (root, multiplicity), by increasing root. Throws std::domain_error if the modulus is
/// composite, and std::invalid_argument if f is zero.
KRONPOLY_API detail::Vec<detail::Pair<zz_p, long>> Roots(const zz_pX& f);

inline void Roots(detail::Vec<detail::Pair<zz_p, long>>& x, const zz_pX& f) { x = Roots(f); }

}  // namespace kronpoly
