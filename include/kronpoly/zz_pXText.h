// Polynomials as text for other systems. parse_zz_pX, of <kronpoly/zz_pX.h>, is the way back.
#pragma once

#include <kronpoly/zz_pX.h>

#include <string>
#include <string_view>

namespace kronpoly {

/// As in `x^3 + 2*x + 1`, which Sage, PARI, SymPy, Magma and parse_zz_pX read. Coefficients are in
/// [0, p), and the text does not name p. The variable is an ASCII letter, then letters, digits and
/// underscores; any other throws std::invalid_argument.
KRONPOLY_API std::string format_zz_pX(const zz_pX& f, std::string_view variable = "x");

}  // namespace kronpoly
