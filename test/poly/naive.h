// The definitions, computed slowly and without the library, for the algorithms to be held against.
// Results have no leading zeros.
#pragma once

#include <functional>

#include "arith/modulus.h"
#include "arith/span.h"
#include "support/support.h"

namespace kronpoly::test::naive {

Word add(Word a, Word b, Word n);
Word sub(Word a, Word b, Word n);
Word mul(Word a, Word b, Word n);

/// Of a unit.
Word invert(Word a, Word n);

Poly trimmed(core::View f);
Poly add(const Poly& f, const Poly& g, Word n);
Poly sub(const Poly& f, const Poly& g, Word n);
Poly mul(const Poly& f, const Poly& g, Word n);
Poly monic(const Poly& f, Word n);
Word dot(core::View a, core::View b, Word n);
Word evaluate(const Poly& f, Word point, Word n);

struct Division {
  Poly quotient, remainder;
};
Division divide(const Poly& a, const Poly& b, Word n);

Poly mul_mod(const Poly& a, const Poly& b, const Poly& f, Word n);
Poly power_mod(const Poly& a, Word exponent, const Poly& f, Word n);
Poly compose_mod(const Poly& g, const Poly& h, const Poly& f, Word n);
Poly gcd(Poly a, Poly b, Word n);

/// A hard polynomial of exactly `length` >= 1 coefficients, the last of them a unit.
Poly random_divisor(std::size_t length, Word n);

/// Small enough to meet every coincidence, and on both sides of each width where the kernels
/// change.
inline const std::vector<Word> primes = {2,
                                         3,
                                         13,
                                         16777213,
                                         16777259,
                                         1073741789,
                                         1073741827,
                                         1125899906842597,
                                         1125899906842679,
                                         1152921504606846883,
                                         18446744073709551557U};

/// Runs `body` on each instruction set for each of the primes, or for some composites as well.
void for_each_prime(const std::function<void(const core::Modulus&)>& body);
void for_each_modulus(const std::function<void(const core::Modulus&)>& body);

/// Runs `body` for a random one of the primes or composites, under the NTT and by default, and then
/// with the cut-offs at their extremes.
void for_some_moduli(std::size_t count, const std::function<void(const core::Modulus&)>& body);

/// Fails the test, naming `what`, unless the two are equal but for leading zeros.
void expect(const char* what, core::View found, core::View wanted);
void expect(const char* what, bool holds);

}  // namespace kronpoly::test::naive
