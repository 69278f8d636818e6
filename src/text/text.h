// Whole texts to and from residues, in the notations of computer algebra systems and of people.
// doc/text.md lists them. The text is UTF-8, or UTF-16 with a byte-order mark.
#pragma once

#include <string>
#include <string_view>

#include "poly/polynomial.h"

namespace kronpoly::core::text {

/// What the readers throw for bad text.
struct Fault {
  size_t position;  ///< in bytes
  std::string cause;
};

/// The position in words, with its line and column.
std::string locate(std::string_view text, size_t position);

Word read_residue(std::string_view text, const Modulus& modulus);
std::vector<Word> read_residues(std::string_view text, const Modulus& modulus);

/// May have leading zeros. A degree above `most_degree` < 2^31 is a fault, and so are products with
/// more than four times as many terms in all. Both are found before anything is multiplied out.
std::vector<Word> read_polynomial(std::string_view text, size_t most_degree,
                                  const Modulus& modulus);

/// Whether `format` may use this name: an ASCII letter, then letters, digits and underscores.
bool is_plain_name(std::string_view name);

/// A sum of terms, the highest first, that `read_polynomial` reads back.
std::string format(View f, std::string_view variable);

}  // namespace kronpoly::core::text
