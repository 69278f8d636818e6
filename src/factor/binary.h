// Factoring modulo 2, on packed bits. The functions take and give a word for each coefficient, as
// those of factor.h do, and f has a positive degree and no leading zeros.
#pragma once

#include "factor/factor.h"
#include "factor/split.h"

namespace kronpoly::core::binary {

/// As `factor`, for an f of one word. The time doubles with every two degrees.
Factors factor_by_trial(View f);

/// As in factor.h, but in any order.
Factors square_free_decomposition(View f);

/// As in factor.h.
Factors distinct_degree_factors(View f);

/// The irreducible factors of a square-free f, in any order. `degree` is that of them all, or 0 if
/// that is not known.
std::vector<Poly> irreducible_factors(View f, size_t degree, const Splitter& splitter);

/// As in irreducible.h.
bool is_irreducible(View f);
bool has_factors_of_degree(View f, size_t degree);

}  // namespace kronpoly::core::binary
