// What gains.h says of products and division, for points and Euclid's relatives on any back end.
#pragma once

#include "ntl/backends/packing.h"
#include "ntl/backends/words.h"
#include "tuning/ring_calls.h"

namespace kronpoly::interop {

/// For work on `size` coefficients or points, of which a packed ring needs `least`. Where NTL's
/// method is quadratic, even portable code gains.
template <class On>
Outcome packed_gains(long size, long least) {
  using Scalar = ScalarOf<typename On::Poly>;
  if (size < least) return Reason::short_operands;
  if constexpr (std::is_same_v<Scalar, ZZ_p> || std::is_same_v<Scalar, ZZ_pE>) {
    if (ZZ_p::ModulusSize() > tuning::most_modulus_limbs) return Reason::unsupported;
  }
  if constexpr (std::is_same_v<Scalar, ZZ_pE>) {
    return decline_if(
        ZZ_p::ModulusSize() > 1 && ZZ_pE::degree() > tuning::most_large_extension_degree,
        Reason::unsupported);
  }
  return done;
}

/// For those points and a polynomial of that degree, which is evaluated or else found.
template <class On, class Scalar>
Outcome point_gains(const On& on, const Vec<Scalar>& points, long degree, bool evaluates = false) {
  const long count = points.length();
  if (!on.may_decline) return done;
  if constexpr (has_words<On>) {
    return On::Gains::points(count, degree);
  } else {
    if (degree < tuning::least_evaluated_degree) return Reason::short_operands;
    const long least = evaluates && has_wide_modulus<Scalar>() ? tuning::least_wide_points
                                                               : tuning::least_packed_points;
    if (const Outcome declined = packed_gains<On>(count, least)) return declined;
    const long square = full_words<Scalar>() * full_words<Scalar>();
    return thin_below<Scalar>(evaluates ? square : square / tuning::thin_interpolation_ratio,
                              std::min(count, degree), points);
  }
}

/// For a remainder sequence whose cofactors or leading coefficients are wanted. Short ones gain by
/// their inversions, and longer ones where the gcd does.
template <class On, class Poly>
Outcome cofactor_gains(const Poly& a, const Poly& b) {
  const long longer = std::max(deg(a), deg(b));
  if constexpr (!has_words<On>) {
    if (longer <= 2 * tuning::least_recurrence_degree && 2 * std::min(deg(a), deg(b)) >= longer) {
      if (const Outcome declined = packed_gains<On>(longer, tuning::least_cofactor_degree)) {
        return declined;
      }
      return thin_modulo(a, b);
    }
  }
  return On::Gains::euclid(a, b);
}

}  // namespace kronpoly::interop
