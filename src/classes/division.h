// Storing a quotient and a remainder, for division by a zz_pX and by a zz_pXModulus alike.
#pragma once

#include "classes/call.h"
#include "poly/division.h"

namespace kronpoly::detail {

/// The divisor of a dividend of this length, which leaves it unread if it is longer.
inline View read_if_reached(const Call& call, View divisor, size_t dividend_length) {
  return dividend_length < divisor.size() ? divisor : call.read(divisor);
}

/// Checks the top `used` coefficients of `a`, which are all that a quotient reads; and the others
/// too, if they are so few that it costs next to nothing.
inline void check_top(const Call& call, View a, size_t used) {
  constexpr size_t few = 64;
  (void)call.read(a.size() <= used + few ? a : a.from(a.size() - used));
}

/// `div_rem(q, r)` divides `a` by a divisor of this length.
template <class DivRem>
[[gnu::always_inline]] inline void store_division(const Call& call, zz_pX& q, zz_pX& r, View a,
                                                  size_t divisor_length, const DivRem& div_rem) {
  call.require(&q != &r, "the quotient and the remainder are the same object");
  if (a.size() < divisor_length && !q.rep.fixed()) {
    assign(r.rep, a);
    return clear(q);
  }
  core::Workspace workspace;
  const Span quotient = workspace.take(core::quotient_length(a.size(), divisor_length));
  const Span remainder = workspace.take(core::remainder_length(a.size(), divisor_length));
  div_rem(quotient, remainder);
  commit_all(PendingResult(q, quotient), PendingResult(r, remainder));
}

}  // namespace kronpoly::detail
