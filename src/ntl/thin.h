// An operand is thin if its coefficients are mostly zeros, or far smaller than they could be. NTL's
// classical routines pass quickly over those, while ours cost the same for any coefficient.
#pragma once

#include <kronpoly/arrays.h>

#include "ntl/outcome.h"
#include "ntl/storage.h"
#include "tuning/accelerator.h"

namespace kronpoly::interop {

namespace tuning = core::accelerator_tuning;

/// The index into a table of tuning by instruction set.
inline auto current_tier() { return core::tier(arrays::instruction_set()); }

/// The words in a coefficient of full size.
template <class Scalar>
long full_words() {
  if constexpr (is_element<Scalar>) {
    return Scalar::degree() * full_words<ScalarOf<typename Scalar::rep_type>>();
  }
  return std::is_same_v<Scalar, ZZ_p> ? ZZ_p::ModulusSize() : 1;
}

inline long used_words(zz_p a) { return rep(a) != 0 ? 1 : 0; }
inline long used_words(const ZZ_p& a) { return rep(a).size(); }

template <class Element>
long used_words(const Element& a) {
  long sum = 0;
  for (const auto& residue : rep(a).rep) sum += used_words(residue);
  return sum;
}

/// Under so wide a modulus, our short products are little faster than NTL's.
template <class Scalar>
bool has_wide_modulus() {
  constexpr bool is_large = std::is_same_v<Scalar, ZZ_p> || std::is_same_v<Scalar, ZZ_pE>;
  return is_large && ZZ_p::ModulusSize() > tuning::most_narrow_limbs[current_tier()];
}

/// Whether the elements use at most so many twelfths of their words. A dense operand ends the
/// search early.
template <class Scalar>
bool is_thin(const Vec<Scalar>& a, long twelfths = has_wide_modulus<Scalar>()
                                                       ? tuning::thin_wide_twelfths
                                                       : tuning::thin_twelfths) {
  long allowed = a.length() * full_words<Scalar>() * twelfths / 12;
  for (const Scalar& each : a) {
    if ((allowed -= used_words(each)) < 0) return false;
  }
  return true;
}

template <class Poly, class = ScalarOf<Poly>>
bool is_thin(const Poly& f) {
  return is_thin(f.rep);
}

/// Declines a call of a length below `least` whose operands are all thin, under a large modulus or
/// over an extension. If NTL gets a call whose steps then grow dense, those arrive one by one.
template <class Scalar, class... Operand>
Outcome thin_below([[maybe_unused]] long least, [[maybe_unused]] long length,
                   [[maybe_unused]] const Operand&... operands) {
  if constexpr (is_element<Scalar> || std::is_same_v<Scalar, ZZ_p>) {
    return decline_if(length < least && full_words<Scalar>() > 1 && (is_thin(operands) && ...),
                      Reason::thin_operands);
  }
  return done;
}

/// The same for work modulo f, or another step of quadratic cost.
template <class Poly, class... Operand>
Outcome thin_modulo(const Poly& f, const Operand&... operands) {
  return thin_below<ScalarOf<Poly>>(tuning::least_thin_length, deg(f), f, operands...);
}

}  // namespace kronpoly::interop
