// The listed primes, and the cheapest basis that holds a given product.
#pragma once

#include <memory>

#include "ntt/basis.h"

namespace kronpoly::core {

/// The fewest wide primes, and at least `least_primes`, that tell apart all integers of at most
/// this magnitude, up to 2^190, in a transform of this length.
BasisChoice wide_basis(InstructionSet instruction_set, double magnitude, size_t length,
                       size_t least_primes = 1);

/// What a product modulo n asks of its primes.
struct PrimeDemand {
  size_t length;
  Word n;
  double magnitude;  ///< of any coefficient
  /// A result is a sum of at most so many products f g, or 0 if that is not known. `norms` bounds
  /// the sum of their |f| |g|, as `complex_error` takes them.
  size_t products;
  double norms;
  double share = 1;  ///< of `norms`, where the operands have been measured
};

/// Primes, the complex transform, or both. The one that is not used is null.
struct PricedBasis {
  BasisChoice exact;
  const Basis* complex;
  size_t cost;  ///< in proportion to the time of a product: about 100 a point for a wide prime
};

/// The cheapest choice among all the listed primes: wide, narrow or pairing, and with or without
/// the complex transform.
///
/// For small coefficients, Kronecker's substitution x^N = u halves the transform: modulo the prime
/// u^2 + 1, where u^2 = -1, a product modulo x^N - u holds two coefficients of the product modulo
/// x^2N + 1 in each of its own. We call u the pairing point.
PricedBasis listed_basis(InstructionSet instruction_set, const PrimeDemand& demand);

/// The modulus itself as the one prime, if it has the roots of unity for this length and costs less
/// than `rival`. Null otherwise, or while its tables would cost more than they save.
std::shared_ptr<const Basis> native_basis(InstructionSet instruction_set, const Modulus& modulus,
                                          size_t length, size_t rival = ~size_t{0});

}  // namespace kronpoly::core
