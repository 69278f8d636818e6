// Ways to roots modulo a prime p that need no random splitting. The prime is not checked.
#pragma once

#include <array>

#include "arith/scratch.h"
#include "poly/polynomial.h"

namespace kronpoly::core {

/// Both roots of an f of degree 2, the lesser first, if it has any.
std::optional<std::array<Word, 2>> quadratic_roots(View f, const Modulus& modulus);

/// f modulo x^period - 1, without leading zeros: a part of f, or else an array from `scratch`.
/// With p - 1 for the period, it has the values of f at all units.
View folded(View f, size_t period, Scratch& scratch, const Modulus& modulus);

/// The units at which f vanishes, in any order, from its values at all of them. That takes about
/// one product of length p.
std::vector<Word> unit_roots_by_evaluation(View f, const Modulus& modulus);

/// Whether there is such a unit. The least few are tried first.
bool has_unit_root_by_evaluation(View f, const Modulus& modulus);

/// Whether that beats a rival method which costs as much as `ratio` values for each degree.
bool evaluation_pays(size_t degree, size_t ratio, const Modulus& modulus);

}  // namespace kronpoly::core
