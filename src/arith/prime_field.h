// Squares and generators modulo a prime p.
#pragma once

#include "arith/modulus.h"

namespace kronpoly::core {

/// Whether the residue is a square, which zero is.
bool is_square(Word residue, const Modulus& field);

/// Either square root of a residue, if it has one. It costs about one power, under every prime.
std::optional<Word> square_root(Word residue, const Modulus& field);

/// The least residue whose powers are all the units. This factors p - 1, so each thread remembers
/// its last answer.
Word least_primitive_root(const Modulus& field);

}  // namespace kronpoly::core
