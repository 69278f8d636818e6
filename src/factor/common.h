// What the factoring algorithms share.
#pragma once

#include "quotient/composition.h"

namespace kronpoly::core {

/// Throws std::domain_error, naming `operation`, if the modulus is composite.
void check_prime(const char* operation, const Modulus& modulus);

/// f without leading zeros. Throws, naming `operation`, unless it is monic and the modulus prime.
View checked_monic(const char* operation, View f, const Modulus& modulus);

/// The distinct prime factors, in increasing order.
std::vector<size_t> prime_factors(size_t n);

/// The order of factor.h.
void sort_polynomials(std::vector<Poly>& polynomials);

/// x and x^p modulo f, in f.degree() words.
Poly x_mod(const PolyModulus& f);
Poly frobenius_of(const PolyModulus& f);

/// The map a -> a^p modulo f, by powering or by composition: whichever is cheaper for so many uses.
/// Borrows f.
class FrobeniusMap {
 public:
  FrobeniusMap(View frobenius, size_t uses, const PolyModulus& f, Scratch& scratch);

  /// `out` has f.degree() words, and may overlap `a`.
  void apply(Span out, View a) const;

 private:
  const PolyModulus* f_;
  std::optional<PolyArgument> argument_;
};

/// x^(q^count) modulo f for each count, with the squarings shared. frobenius.h has the terms.
/// Each of the `starts` that is not empty takes the place of x, and has f.degree() words.
std::vector<Poly> power_compose_all(View frobenius, const std::vector<Word>& counts,
                                    const PolyModulus& f, std::vector<Poly> starts = {});

}  // namespace kronpoly::core
