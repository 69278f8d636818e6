// Storing a quotient and a remainder, for division by a zz_pX and by a zz_pXModulus alike.
#pragma once

#include "classes/face.h"
#include "poly/division.h"

namespace kronpoly::detail {

/// `div_rem(q, r)` divides a dividend by a divisor of these lengths.
template <class DivRem>
void store_division(const Call& call, zz_pX& q, zz_pX& r, size_t dividend_length,
                    size_t divisor_length, const DivRem& div_rem) {
  call.require(&q != &r, "the quotient and the remainder are the same object");
  Scratch scratch;
  const Span quotient = scratch.take(core::quotient_length(dividend_length, divisor_length));
  const Span remainder = scratch.take(divisor_length - 1);
  div_rem(quotient, remainder);
  commit_all(PendingResult(q, quotient), PendingResult(r, remainder));
}

}  // namespace kronpoly::detail
