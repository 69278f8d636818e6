#pragma once

#include "ntl/backends/packing.h"
#include "ntl/backends/words.h"
#include "ntl/model/primes.h"
#include "ntl/types/traits.h"

namespace kronpoly::interop {

template <>
struct Traits<ZZ_pX> {
  using Primes = model::ResiduePrimes;
  static constexpr bool takes_constant_modulus = false;

  static bool has_context() { return NTL::ZZ_pInfo != nullptr; }

  template <class Use>
  static Outcome with_backend(Request& request, const Use& use) {
    if (big_modulus(request.operation).size() == 1) return use(Words<ZZ_pX>(request));
    return use(Packing<ZZ_pX>(request, /*has_fallback=*/true));
  }
};

}  // namespace kronpoly::interop
