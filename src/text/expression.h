// Sums, products and powers in one variable.
#pragma once

#include "text/cursor.h"
#include "text/formula.h"

namespace kronpoly::core::text {

/// Reads the longest expression that starts at the cursor into `formula`. Returns the name of its
/// variable, which is empty if it has none.
std::u32string read_expression(Cursor& cursor, Formula& formula, const Modulus& modulus);

}  // namespace kronpoly::core::text
