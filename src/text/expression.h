// Sums, products and powers in one variable.
#pragma once

#include "text/cursor.h"
#include "text/formula.h"

namespace kronpoly::core::text {

/// Reads the longest expression that starts at the cursor into `formula`. Returns the name of its
/// variable, which is empty if it has none.
std::u32string read_expression(Cursor& cursor, Formula& formula, const Modulus& modulus);

/// Whether a name needs a `*` or a power beside it to count as a variable: `x2` may be a square
/// that has lost its superscript, and a word that stands `alone` may be anything.
bool is_doubtful_name(std::u32string_view name, bool alone);

}  // namespace kronpoly::core::text
