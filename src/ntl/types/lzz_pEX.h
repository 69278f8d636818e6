#pragma once

#include "ntl/backends/packing.h"
#include "ntl/types/traits.h"

namespace kronpoly::interop {

template <>
struct Traits<zz_pEX> {
  using TransposedMultiplier = NTL::zz_pEXTransMultiplier;
  using Primes = void;
  static constexpr bool takes_constant_modulus = true;

  static bool has_context() { return zz_pE::initialized() != 0; }

  template <class Use>
  static Outcome with_backend(Request& request, const Use& use) {
    return use(Packing<zz_pEX>(request));
  }
};

}  // namespace kronpoly::interop
