// A test for large primes.
#pragma once

#include "arith/span.h"

namespace kronpoly::core {

/// Whether n, which has two limbs or more and no leading zero, passes Miller and Rabin's test to a
/// few fixed bases. A composite can be built to pass it. Unlike GMP's test, it never lets GMP
/// allocate.
bool is_probable_prime(View n);

}  // namespace kronpoly::core
