// The moduli that the benchmark can be asked for.
#pragma once

#include "suite.h"

namespace kronpoly::bench {

/// `label` is an entry of --moduli, as --help describes it. Throws std::invalid_argument.
Ring parse_ring(const std::string& label);

/// Sets NTL's modulus in the way that is fastest for NTL.
void set_ntl_modulus(const Ring& ring);

/// A decimal number. Throws std::invalid_argument.
Word parse_number(const std::string& text);

}  // namespace kronpoly::bench
