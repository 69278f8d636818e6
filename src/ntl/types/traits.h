// What the operations need to know of one of NTL's polynomial types. Each header of this folder
// specialises `Traits` for one, with these members:
//
//   Primes                       the struct of model/primes.h; void if NTL never searches for
//   primes has_context()                whether the moduli are set; true if the back end finds out
//   itself with_backend(request, use)   calls `use` with the back end for the current moduli
//   takes_constant_modulus       whether the adapter's MulMod takes a constant f, which NTL refuses
//   TransposedMultiplier         over an extension, NTL's class of that job
#pragma once

namespace kronpoly::interop {

template <class Poly>
struct Traits;

}  // namespace kronpoly::interop
