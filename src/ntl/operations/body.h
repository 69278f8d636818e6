// What the bodies of the operations share.
//
// A body takes a back end, called `on`, and then the arguments of NTL's function. It first screens
// the call, and then converts each operand once, and only the part that decides the result.
#pragma once

#include "ntl/types/all.h"

namespace kronpoly::interop {

using bridge::Output;
namespace prepared = bridge::prepared;

/// Where the back end may decline, it does so for an operand with leading zeros, for the reason
/// that `test` gives, for a ring that it would take too long to prepare, and for NTL's thread pool.
template <class On, class Test, class... Poly>
Outcome screen(const On& on, const Test& test, const Poly&... operands) {
  if (!on.may_decline) return done;
  if (!are_normal(operands...)) return Reason::not_normalised;
  if (const Outcome declined = test()) return declined;
  if (const Outcome declined = admit_ring(on, operands...)) return declined;
  return yield_polynomials_to_pool(on.request, operands...);
}

/// The same modulo f, where NTL refuses operands that are not reduced.
template <class On, class Test, class Poly, class... Operand>
Outcome screen_modulo(const On& on, const Test& test, const Poly& f, const Operand&... operands) {
  const auto both = [&] {
    return deg(f) > 0 && ((deg(operands) < deg(f)) && ...) ? test() : Reason::bad_arguments;
  };
  return screen(on, both, f, operands...);
}

/// A divisor is a polynomial or its Modulus.
template <class On, class Divisor>
inline constexpr Use use_of = std::is_same_v<Divisor, typename On::Poly> ? Use::once : Use::often;

template <class On, class Divisor>
Outcome require_built(const On& on, [[maybe_unused]] const Divisor& divisor) {
  if constexpr (use_of<On, Divisor> == Use::often) {
    if (divisor.n < 1 || deg(divisor.f) < 1) return on.refuse("the Modulus has not been built");
    if (on.may_decline && divisor.n != deg(divisor.f)) return Reason::bad_arguments;
  }
  return done;
}

/// NTL's route for a dividend of degree m and a divisor of degree n.
template <class On, class Divisor>
model::Division division_route(long m, [[maybe_unused]] long n,
                               [[maybe_unused]] const Divisor& divisor) {
  if constexpr (use_of<On, Divisor> == Use::often) {
    return On::Model::division(m, divisor);
  } else {
    return On::Model::division(m, n);
  }
}

/// Whether the `exponent`th power of `a` stays below `degree`.
template <class Poly>
bool stays_below(const Poly& a, Word exponent, long degree) {
  return core::Wide{static_cast<Word>(std::max(true_degree(a), 0L))} * exponent <
         static_cast<Word>(degree);
}

template <class First, class... Rest>
bool has_repeated_output([[maybe_unused]] First& first, Rest&... rest) {
  if constexpr (sizeof...(Rest) == 0) {
    return false;
  } else if constexpr (std::is_const_v<First>) {
    return has_repeated_output(rest...);
  } else {
    return ((std::is_same_v<First, Rest> && static_cast<const void*>(&first) == &rest) || ...) ||
           has_repeated_output(rest...);
  }
}

/// Runs a body on the back end of its type. For the accelerator, it leaves NTL with the primes that
/// `predict` says its routine would have found.
template <class Poly, class Body, class Predict, class... Argument>
Outcome attempt(Request& request, const Body& body, [[maybe_unused]] const Predict& predict,
                Argument&... arguments) {
  if (has_repeated_output(arguments...)) {
    return Backend(request).refuse("two outputs are one object");
  }
  const bool accelerates = request.caller == Caller::accelerator;
  if (accelerates && !Traits<Poly>::has_context()) return Reason::bad_arguments;
  using Primes = typename Traits<Poly>::Primes;
  if constexpr (std::is_void_v<Primes>) {
    return Traits<Poly>::with_backend(request, body);
  } else {
    const model::Search search =
        accelerates ? model::Search(predict(Primes())) : model::Transforms::never;
    if (search.is_open()) return Reason::new_primes;
    const Outcome declined = Traits<Poly>::with_backend(request, body);
    if (!declined) search.carry_out();
    return declined;
  }
}

}  // namespace kronpoly::interop
