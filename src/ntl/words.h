// NTL's residues and its current modulus, as the array level sees them.
#pragma once

#include <NTL/lzz_pX.h>
#include <kronpoly/arrays.h>

#include <optional>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/span.h"
#include "ntl/failures.h"

namespace kronpoly::core {

// A zz_p is one long, and a long may be read and written as an unsigned long.
static_assert(sizeof(NTL::zz_p) == sizeof(Word) && std::is_standard_layout_v<NTL::zz_p>);

inline View words_of(const NTL::vec_zz_p& a) {
  return {reinterpret_cast<const Word*>(a.elts()), static_cast<size_t>(a.length())};
}

/// The coefficients of `a`, without leading zeros.
inline View words_of(const NTL::zz_pX& a) { return normalised(words_of(a.rep)); }

/// Sets the length of `x`, which may move its coefficients, and returns them.
inline Span resize(NTL::zz_pX& x, size_t length) {
  set_length(x.rep, static_cast<long>(length));
  return {reinterpret_cast<Word*>(x.rep.elts()), length};
}

/// As `x.normalize()`, inline.
inline void drop_leading_zeros(NTL::zz_pX& x) {
  if (x.rep.length() != 0) x.rep.QuickSetLength(static_cast<long>(words_of(x).size()));
}

/// Throws std::logic_error, naming `operation`, if this thread has set no modulus in NTL.
inline Word ntl_modulus_value(const char* operation) {
  if (NTL::zz_pInfo == nullptr) {
    fail<std::logic_error>(operation, "no modulus is set; call NTL::zz_p::init first");
  }
  return static_cast<Word>(NTL::zz_p::modulus());
}

/// It lasts until this thread asks for another modulus of that `Scalar`.
template <class Scalar>
const arrays::Modulus& remembered_modulus(Word n) {
  static thread_local std::optional<arrays::Modulus> last;
  if (!last || last->value() != n) last.emplace(n);
  return *last;
}

inline const arrays::Modulus& ntl_modulus(const char* operation) {
  return remembered_modulus<NTL::zz_p>(ntl_modulus_value(operation));
}

/// A length that the caller gave. Throws std::invalid_argument if it is negative.
inline size_t length_argument(const char* operation, long n) {
  if (n < 0) fail<std::invalid_argument>(operation, "negative length " + std::to_string(n));
  return static_cast<size_t>(n);
}

}  // namespace kronpoly::core
