// The back end for ZZX. It has no ring in the bridge, and works on NTL's integers in place.
#pragma once

#include "ntl/backends/backend.h"
#include "ntl/gains.h"
#include "zx/product.h"

namespace kronpoly::interop {

class Integers : public Backend {
 public:
  using Poly = ZZX;
  using Gains = IntegerGains;
  using Backend::Backend;

  /// It takes the request's variant.
  Outcome multiply(ZZX& x, const ZZX& a, const ZZX& b, long limit) const;

  /// Either result may be null, or be f. The dividend is used up. Throws std::domain_error unless
  /// f is monic.
  void divide(ZZX* q, ZZX* r, ZZX dividend, const ZZX& f) const;
};

/// Reads the limbs and the signed size in place, as NTL's inline functions do.
inline void read_integers(core::Integer* to, const ZZ* from, size_t count) {
  for (size_t i = 0; i < count; ++i) {
    to[i] = {ZZ_limbs_get(from[i]), from[i].null() ? 0 : _ntl_SIZE(from[i].rep)};
  }
}

/// x = integer i of the block.
inline void write_integer(ZZ& x, const core::IntegerBlock& block, size_t i) {
  const core::SignedWord signed_size = block.signed_size(i);
  const core::SignedWord size = std::abs(signed_size);
  if (size > x.MaxAlloc()) writing([&] { x.SetSize(size); });
  if (x.null()) return;
  block.copy_limbs(i, const_cast<Word*>(ZZ_limbs_get(x)), static_cast<size_t>(size));
  _ntl_SIZE(x.rep) = signed_size;
}

}  // namespace kronpoly::interop
