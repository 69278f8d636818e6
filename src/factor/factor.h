// Factoring modulo a prime p. poly/polynomial.h has the conventions.
//
// Every function throws std::domain_error if p is composite, and std::invalid_argument if f is not
// monic or is found to break another precondition; conditions.h has the full checks. None loops for
// ever on such input. Results are sorted, so only the time depends on `random`: polynomials go by
// degree, and then by their coefficients from the top down.
#pragma once

#include "poly/polynomial.h"

namespace kronpoly::core {

struct Factor {
  Poly polynomial;
  size_t count;  ///< a multiplicity, or the degree of the irreducible factors
};
using Factors = std::vector<Factor>;

enum class Factoring { cantor_zassenhaus, berlekamp };

/// The irreducible factors of f with their multiplicities: by multiplicity, then as above.
Factors factor(View f, Factoring method, const Modulus& modulus, const RandomWords& random);

/// The irreducible factors of a square-free f.
std::vector<Poly> factor_square_free(View f, Factoring method, const Modulus& modulus,
                                     const RandomWords& random);

/// Square-free, coprime g_i != 1 with f = the product of g_i^i. The multiplicities i go by the
/// power of p that divides them, and then by size.
Factors square_free_decomposition(View f, const Modulus& modulus);

/// For a square-free f, the products of its irreducible factors of each degree, by that degree.
/// `frobenius` is x^p modulo f.
Factors distinct_degree_factors(View f, View frobenius, const Modulus& modulus);

/// The factors of f, which are distinct and all of the given degree >= 1.
std::vector<Poly> equal_degree_factors(View f, View frobenius, size_t degree,
                                       const Modulus& modulus, const RandomWords& random);

/// All roots, in increasing order, or any one root, of a product f of distinct linear factors.
std::vector<Word> find_roots(View f, const Modulus& modulus, const RandomWords& random);
Word find_root(View f, const Modulus& modulus, const RandomWords& random);

struct Root {
  Word value;
  size_t multiplicity;
};

/// The roots of any f but zero, monic or not, in increasing order.
std::vector<Root> all_roots(View f, const Modulus& modulus, const RandomWords& random);

/// The same without the heap, if f is a quadratic, or is short and the prime is tiny. It tells how
/// many roots it has written, or nothing for any other f.
inline constexpr size_t most_few_roots = 7;
std::optional<size_t> try_few_roots(Root (&roots)[most_few_roots], View f, const Modulus& modulus);

/// The product of polynomial^count over all factors, under any modulus and monic or not.
Poly expand(const Factors& factors, const Modulus& modulus);

}  // namespace kronpoly::core
