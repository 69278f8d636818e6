#pragma once

#include "ntl/backends/packing.h"
#include "ntl/types/traits.h"

namespace kronpoly::interop {

template <>
struct Traits<GF2EX> {
  using Primes = void;
  static constexpr bool takes_constant_modulus = true;

  static bool has_context() { return NTL::GF2EInfo != nullptr; }

  template <class Use>
  static Outcome with_backend(Request& request, const Use& use) {
    return use(Packing<GF2EX>(request));
  }
};

}  // namespace kronpoly::interop
