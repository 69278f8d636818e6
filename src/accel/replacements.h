// What the engine tries in place of each function of functions.inc.
//
// Each returns false, or throws, to leave the call to NTL, and has then changed nothing. It does so
// wherever NTL would report an error, where an operand is not normalised, and where NTL is faster.
// Otherwise it leaves its outputs as NTL would, past their lengths too, and in the same storage.
#pragma once

#include <NTL/lzz_pX.h>

#include "accel/routines.h"

namespace kronpoly::accel {

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) bool try_##name parameters;
#include "accel/functions.inc"

template <class... Poly>
bool are_normal(const Poly&... operands) {
  return ((deg(operands) < 0 || IsZero(operands.rep.elts()[deg(operands)]) == 0) && ...);
}

template <class Poly, class Scalar>
Poly x_plus(const Scalar& a) {
  Poly sum(NTL::INIT_MONO, 1);
  sum.rep[0] = a;
  return sum;
}

/// Whether the product can be taken from NTL with no change to its random stream, and gains by it.
bool integer_product_suits(const ZZX& a, const ZZX& b);

/// Runs `work` if the call is `suitable`.
template <class Work>
bool take_if(bool suitable, const Work& work) {
  if (suitable) work();
  return suitable;
}

}  // namespace kronpoly::accel
