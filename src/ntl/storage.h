// The lengths and the storage of NTL's polynomials. A vector of NTL keeps its elements past its
// length, and `SetLength` shows them again, so a program can observe what was written there.
#pragma once

#include <NTL/GF2EX.h>
#include <NTL/ZZX.h>
#include <NTL/ZZ_pEX.h>
#include <NTL/lzz_pEX.h>

#include <algorithm>

#include "arith/span.h"
#include "ntl/errors.h"
#include "ntl/table.h"

namespace kronpoly::interop {

using core::Span;
using core::View;
using core::Word;
using NTL::Vec;
using std::size_t;

inline constexpr long no_limit = NTL_MAX_LONG;

template <class Poly>
using ScalarOf = typename Poly::coeff_type;

/// Whether a coefficient is itself a polynomial, as in an extension.
template <class Scalar>
inline constexpr bool is_element = std::is_same_v<Scalar, zz_pE> || std::is_same_v<Scalar, ZZ_pE>;

/// The packed bits of a GF2X, with any leading zero words.
inline View words_of(const GF2X& a) {
  return {a.xrep.elts(), static_cast<size_t>(a.xrep.length())};
}

inline bool is_zero(const GF2E& a) { return normalised(words_of(rep(a))).empty(); }
inline bool is_normal(const GF2X& a) { return words_of(a).empty() || words_of(a).back() != 0; }
inline bool is_normal(const GF2EX& a) {
  return deg(a) < 0 || (!is_zero(a.rep.elts()[deg(a)]) && is_normal(rep(a.rep.elts()[deg(a)])));
}

template <class Scalar>
bool is_zero(const Scalar& a) {
  if constexpr (is_element<Scalar>) {
    const auto& residues = rep(a).rep;
    for (long i = residues.length(); i-- > 0;) {
      if (IsZero(residues.elts()[i]) == 0) return false;
    }
    return true;
  } else {
    return IsZero(a) != 0;
  }
}

/// The number of coefficients below X^limit, without leading zeros.
template <class Poly>
long length_of(const Poly& a, long limit = no_limit) {
  long length = std::min(limit, a.rep.length());
  while (length != 0 && is_zero(a.rep.elts()[length - 1])) --length;
  return length;
}

template <class Poly>
long true_degree(const Poly& a) {
  return length_of(a) - 1;
}

template <class Poly>
bool is_normal(const Poly& a) {
  if (deg(a) < 0) return true;
  const auto& leader = a.rep.elts()[deg(a)];
  if constexpr (is_element<ScalarOf<Poly>>) {
    if (!is_normal(rep(leader))) return false;
  }
  return IsZero(leader) == 0;
}

template <class... Poly>
bool are_normal(const Poly&... operands) {
  return (is_normal(operands) && ...);
}

/// Whether x can take that length with no new element.
template <class Element>
bool has_room(const Vec<Element>& x, long length) {
  return length <= x.MaxLength() && !x.fixed();
}

/// As `x.SetLength(length)`, with exceptions.
template <class Element>
void set_length(Vec<Element>& x, long length) {
  if (!has_room(x, length)) return writing([&] { x.SetLength(length); });
  if (x.elts() != nullptr) x.QuickSetLength(length);
}

/// Leaves the polynomial `x` as if `extent` coefficients had been written, and it then normalised.
template <class Poly>
void write_zeros_to(Poly& x, long extent) {
  const long length = x.rep.length();
  if (extent <= length) return;
  set_length(x.rep, extent);
  for (long i = length; i < extent; ++i) clear(x.rep[i]);
  x.rep.SetLength(length);
}

}  // namespace kronpoly::interop
