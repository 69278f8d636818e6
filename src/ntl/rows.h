// The rows of the table as data, such as `rows::mul_zz_pX`. With its arguments as addresses, any
// call can be counted, checked or timed by code that is compiled once.
#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "ntl/attempts.h"

namespace kronpoly::interop {

/// Any function, which is cast back to its own type before it is called.
using Routine = void (*)();

inline constexpr std::size_t most_parameters = 6;
using Arguments = std::array<void*, most_parameters>;

template <class... Argument>
Arguments addresses_of(Argument&... arguments) {
  return {const_cast<void*>(static_cast<const void*>(&arguments))...};
}

class OutputCopy;

struct Parameter {
  std::string_view kind;  ///< as the table names it; empty past the last parameter

  /// Null for an input. It makes a new object of the output's type, or else a copy of all that the
  /// output stores.
  std::unique_ptr<OutputCopy> (*copy)(void* output, bool with_contents);
};

struct Row {
  const char* ntl_name;
  std::array<Parameter, most_parameters> parameters;
  Outcome (*attempt)(Request&, const Arguments&);

  /// Calls a function of the row's signature. Returns its result, or else zero.
  long (*call)(Routine, const Arguments&);
};

namespace rows {
#define KRONPOLY_ACCELERATED(Poly, name, ...) extern const Row name##_##Poly;
#include "ntl/operations.def"
}  // namespace rows

}  // namespace kronpoly::interop
