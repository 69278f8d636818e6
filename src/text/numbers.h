// Exponents, moduli and residues, in the spellings that lists and expressions share.
#pragma once

#include "text/cursor.h"

namespace kronpoly::core::text {

/// Takes `^` or `**`, if one is next.
bool accept_power_sign(Cursor& cursor);

struct Power {
  Word exponent;    ///< the greatest word stands for any greater number too
  size_t position;  ///< of the exponent
  bool is_bare;     ///< plain digits, whose end nothing marks
};

/// Takes superscript digits, or a power sign and its exponent, if one of them is next. An exponent
/// in parentheses or braces may be any arithmetic on integers, such as `(2^4 - 1)`.
std::optional<Power> accept_power(Cursor& cursor);

/// Takes white space and digits, and fails unless they are the modulus.
void require_modulus(Cursor& cursor, const Modulus& modulus);

/// The same for a place whose end is marked, where arithmetic such as `2^61 - 1` has one reading.
void require_enclosed_modulus(Cursor& cursor, const Modulus& modulus);

/// The same for the order of a field, which must be prime, and a closing parenthesis.
void require_field_order(Cursor& cursor, const Modulus& modulus);

/// Takes `mod n` or `(mod n)`, if one is next.
bool accept_modulus_note(Cursor& cursor, const Modulus& modulus);

/// Takes the start of PARI's `Mod(a, n)` or of GAP's `ZmodpZObj(a, n)`, up to `a`.
bool accept_residue_call(Cursor& cursor);

/// Takes GAP's `Z(p)`, which is the least primitive root, if it starts here.
std::optional<Word> accept_primitive_root(Cursor& cursor, const Modulus& modulus);

}  // namespace kronpoly::core::text
