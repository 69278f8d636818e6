#pragma once

#include "ntl/backends/packing.h"
#include "ntl/model/primes.h"
#include "ntl/types/traits.h"

namespace kronpoly::interop {

template <>
struct Traits<ZZ_pEX> {
  using TransposedMultiplier = NTL::ZZ_pEXTransMultiplier;
  using Primes = model::ExtensionPrimes;
  static constexpr bool takes_constant_modulus = true;

  static bool has_context() { return NTL::ZZ_pInfo != nullptr && ZZ_pE::initialized() != 0; }

  template <class Use>
  static Outcome with_backend(Request& request, const Use& use) {
    return use(Packing<ZZ_pEX>(request));
  }
};

}  // namespace kronpoly::interop
