// A vector of NTL keeps its elements past its length, and `SetLength` shows them again.
#pragma once

#include <NTL/ZZ_p.h>
#include <NTL/lzz_p.h>

#include <algorithm>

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

/// x = from, with all that was written past the length of that new polynomial, residue or matrix.
template <class Value>
void assign_written(Value& x, const Value& from) {
  if constexpr (std::is_invocable_v<Value&, long, long>) {
    for (const long i : {0, 1, 2, 3}) assign_written(x(i / 2, i % 2), from(i / 2, i % 2));
  } else if constexpr (std::is_same_v<Value, NTL::zz_p> || std::is_same_v<Value, NTL::ZZ_p>) {
    x = from;
  } else {
    set_length(x.rep, from.rep.MaxLength());
    std::copy_n(from.rep.elts(), from.rep.MaxLength(), x.rep.elts());
    x.rep.SetLength(from.rep.length());
  }
}

}  // namespace kronpoly::core
