// What the cross-checks share, for each of NTL's polynomial types.
#pragma once

#include <kronpoly/ntl.h>

#include <algorithm>
#include <sstream>

namespace kronpoly::core {

/// Throws ntl::Mismatch at the first place where the vectors differ, or where just one of them
/// ends.
template <class Element>
void require_equal(const char* operation, const char* output, const NTL::Vec<Element>& ours,
                   const NTL::Vec<Element>& theirs) {
  const long index =
      std::mismatch(ours.begin(), ours.end(), theirs.begin(), theirs.end()).first - ours.begin();
  if (index == ours.length() && index == theirs.length()) return;
  std::ostringstream message;
  const auto show = [&](const NTL::Vec<Element>& vector) {
    if (index < vector.length()) {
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
  throw ntl::Mismatch(message.str(), index);
}

/// A copy of an operand in the form that NTL needs.
template <class Poly>
Poly normal(Poly a) {
  a.normalize();
  return a;
}

/// Sets `x` to the result that both procedures write to their argument. Ours goes first, so that
/// bad input throws before NTL can abort on it.
template <class Poly, class Ours, class Theirs>
void cross_check(const char* operation, Poly& x, const Ours& by_kronpoly, const Theirs& by_ntl) {
  Poly ours;
  Poly theirs;
  by_kronpoly(ours);
  by_ntl(theirs);
  require_equal(operation, "the result", ours.rep, theirs.rep);
  x = ours;
}

}  // namespace kronpoly::core
