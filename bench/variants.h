// The substitutions, by the names that --variants takes.
#pragma once

#include <kronpoly/kronecker.h>

#include <string>

namespace kronpoly::bench {

/// Throws std::invalid_argument for an unknown name.
inline kronecker::Variant parse_variant(const std::string& spelling) {
  int number = 0;
  while (spelling != name(kronecker::Variant{number})) ++number;
  return kronecker::Variant{number};
}

}  // namespace kronpoly::bench
