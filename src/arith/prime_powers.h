// A word modulus as a product of prime powers, and the square roots that this gives.
#pragma once

#include <vector>

#include "arith/modulus.h"

namespace kronpoly::core {

struct PrimePower {
  Word prime;
  unsigned exponent;
  Word value;
};

/// The factors of n >= 1, by increasing prime. The hardest word takes about a millisecond.
std::vector<PrimePower> prime_powers(Word n);

/// The residue that is 1 modulo `part` and 0 modulo n / part. These are coprime, and part >= 2.
Word idempotent(Word part, const Modulus& modulus);

/// The least square root of a unit, if it has one. The modulus is odd.
std::optional<Word> least_square_root(Word unit, const Modulus& modulus);

}  // namespace kronpoly::core
