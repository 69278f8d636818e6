// Every error reads "kronpoly: <operation>: <cause>".
#pragma once

#include <string>

#include "arith/word.h"

namespace kronpoly::core {

template <class Exception>
[[noreturn, gnu::cold]] void fail(const char* operation, const std::string& cause) {
  throw Exception(std::string("kronpoly: ") + operation + ": " + cause);
}

[[noreturn]] void fail_too_long(const char* operation, size_t length);

/// Throws std::length_error above `arrays::max_length`.
inline void check_length(const char* operation, size_t length) {
  if (length > arrays::max_length) fail_too_long(operation, length);
}

}  // namespace kronpoly::core
