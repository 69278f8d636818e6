// A vector of NTL keeps its elements past its length, and `SetLength` shows them again.
#pragma once

#include "ntl/failures.h"

namespace kronpoly::core {

/// Leaves the polynomial `x` as if `extent` coefficients had been written, and it then normalised.
template <class Poly>
void write_zeros_to(Poly& x, long extent) {
  const long length = x.rep.length();
  if (extent <= length) return;
  set_length(x.rep, extent);
  for (long i = length; i < extent; ++i) clear(x.rep[i]);
  x.rep.SetLength(length);
}

}  // namespace kronpoly::core
