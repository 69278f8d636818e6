#pragma once

#include "ntl/backends/integers.h"
#include "ntl/model/primes.h"
#include "ntl/types/traits.h"

namespace kronpoly::interop {

template <>
struct Traits<ZZX> {
  using Primes = model::IntegerPrimes;
  static constexpr bool takes_constant_modulus = true;

  static bool has_context() { return true; }

  template <class Use>
  static Outcome with_backend(Request& request, const Use& use) {
    return use(Integers(request));
  }
};

}  // namespace kronpoly::interop
