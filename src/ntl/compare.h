// What the cross-checks share, for each of NTL's polynomial types.
#pragma once

#include <kronpoly/ntl.h>

#include <algorithm>
#include <sstream>

#include "arith/span.h"
#include "ntl/storage.h"

namespace kronpoly::core {

/// Throws ntl::Mismatch at the first place where the arrays differ, or where just one of them ends.
template <class Element>
void require_same_elements(const char* operation, const char* output, BasicSpan<const Element> ours,
                           BasicSpan<const Element> theirs) {
  const auto index = static_cast<size_t>(
      std::mismatch(ours.begin(), ours.end(), theirs.begin(), theirs.end()).first - ours.begin());
  if (index == ours.size() && index == theirs.size()) return;
  std::ostringstream message;
  const auto show = [&](BasicSpan<const Element> vector) {
    if (index < vector.size()) {
      message << vector[index];
    } else {
      message << "absent";
    }
  };
  message << "kronpoly: " << operation << ": coefficient " << index << " of " << output << " is ";
  show(ours);
  message << " by kronpoly and ";
  show(theirs);
  message << " by NTL";
  throw ntl::Mismatch(message.str(), static_cast<long>(index));
}

template <class Element>
void require_equal(const char* operation, const char* output, const NTL::Vec<Element>& ours,
                   const NTL::Vec<Element>& theirs) {
  require_same_elements<Element>(operation, output,
                                 {ours.elts(), static_cast<size_t>(ours.length())},
                                 {theirs.elts(), static_cast<size_t>(theirs.length())});
}

/// The same for a polynomial, a residue, and the matrix of a half-gcd.
template <class Value>
void require_equal(const char* operation, const char* output, const Value& ours,
                   const Value& theirs) {
  if constexpr (std::is_invocable_v<const Value&, long, long>) {
    for (const long i : {0, 1, 2, 3}) {
      require_equal(operation, output, ours(i / 2, i % 2), theirs(i / 2, i % 2));
    }
  } else if constexpr (std::is_same_v<Value, NTL::zz_p> || std::is_same_v<Value, NTL::ZZ_p>) {
    using Single = NTL::Vec<Value>;
    require_equal(operation, output, Single(NTL::INIT_SIZE, 1, ours),
                  Single(NTL::INIT_SIZE, 1, theirs));
  } else {
    require_equal(operation, output, ours.rep, theirs.rep);
  }
}

/// A copy of an operand in the form that NTL needs.
template <class Poly>
Poly normal(Poly a) {
  a.normalize();
  return a;
}

/// Sets `x` to the result that both procedures write to their argument. Ours goes first, so that
/// bad input throws as it does unchecked.
template <class Poly, class Ours, class Theirs>
void cross_check(const char* operation, Poly& x, const Ours& by_kronpoly, const Theirs& by_ntl) {
  const NtlErrorsThrow guard;
  Poly ours;
  Poly theirs;
  by_kronpoly(ours);
  by_ntl(theirs);
  require_equal(operation, "the result", ours.rep, theirs.rep);
  assign_written(x, ours);
}

}  // namespace kronpoly::core
