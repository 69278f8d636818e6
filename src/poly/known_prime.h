// Modulo a prime, whatever is not zero is a unit, and no inversion is needed to show it.
#pragma once

#include "arith/modulus.h"

namespace kronpoly::core {

/// True only for a prime, but not at once: the test costs as much as many inversions, so it is run
/// when a thread has asked that often in a row about one modulus.
bool is_known_prime(const Modulus& modulus);

}  // namespace kronpoly::core
