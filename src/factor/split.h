// Cantor and Zassenhaus's splitting, by an element t that is a constant modulo each factor of f.
//
// Each function throws std::invalid_argument, with the given words, if it finds that t^p != t.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

/// A random trace separates two proper factors with probability at least 1/2, so this many failures
/// in a row show that the input is not what it should be.
inline constexpr size_t most_failed_traces = 128;

struct Splitter {
  const Modulus& modulus;
  const RandomWords& random;
  const char* operation;
  const char* broken_precondition;

  [[noreturn]] void give_up() const;

  /// A proper monic factor of f, for a t that is reduced modulo f and not constant.
  [[nodiscard]] Poly proper_factor(View f, View t) const;

  /// Appends factors of f, one for each value of t. A factor of degree below 2 * least_degree is
  /// taken to be irreducible.
  void split(std::vector<Poly>& pieces, Poly f, View t, size_t least_degree) const;
};

/// The irreducible factors of a monic square-free f of positive degree, in any order.
std::vector<Poly> berlekamp_factors(View f, const Splitter& splitter);

}  // namespace kronpoly::core
