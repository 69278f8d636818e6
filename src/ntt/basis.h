// Sets of transform primes, and the cheapest one that holds a given product.
#pragma once

#include <initializer_list>
#include <memory>
#include <vector>

#include "ntt/prime.h"

namespace kronpoly::core {

/// Ascending primes, of which a product uses the first few.
struct Basis {
  /// A `fold` u needs the one prime u^2 + 1; see `folding_basis`.
  Basis(const NttKernels& fields, std::initializer_list<Word> moduli, Word fold = 0);

  const TransformKernels& kernels;
  Word small_bound;  ///< words below this are loaded without a reduction
  Word fold;
  std::vector<Prime> primes;
  unsigned most_depth = most_levels;             ///< that every prime allows
  Twiddle inverses[most_primes][most_primes]{};  ///< [i][j]: of prime j, modulo prime i
};

struct BasisChoice {
  const Basis* basis;
  size_t primes;
};

/// The fewest primes that tell apart all integers of at most this magnitude, up to 2^190.
BasisChoice basis_for(InstructionSet instruction_set, double magnitude);

/// For small coefficients, Kronecker's substitution x^N = u halves the transform: modulo the prime
/// u^2 + 1, where u^2 = -1, a product modulo x^N - u holds two coefficients of the product modulo
/// x^2N + 1 in each of its own. Null unless all of at most this magnitude fit, modulo n.
const Basis* folding_basis(InstructionSet instruction_set, double magnitude, Word n, size_t length);

/// The modulus itself as the one prime, if it has the roots of unity for a transform of
/// leaf << levels points. Null otherwise, or while its tables would cost more than they save.
std::shared_ptr<const Basis> native_basis(InstructionSet instruction_set, const Modulus& modulus,
                                          unsigned levels);

}  // namespace kronpoly::core
