#pragma once

#include "ntl/backends/bits.h"
#include "ntl/types/traits.h"

namespace kronpoly::interop {

template <>
struct Traits<GF2X> {
  using Primes = void;
  static constexpr bool takes_constant_modulus = false;

  static bool has_context() { return true; }

  template <class Use>
  static Outcome with_backend(Request& request, const Use& use) {
    return use(Bits(request));
  }
};

}  // namespace kronpoly::interop
