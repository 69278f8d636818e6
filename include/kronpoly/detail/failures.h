// The exceptions that inline code throws. Each names the operation and the cause.
#pragma once

#include <kronpoly/detail/export.h>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace kronpoly {

/// Text that is not what the parser expects.
class KRONPOLY_API ParseError : public std::invalid_argument {
 public:
  ParseError(const std::string& message, std::size_t position)
      : std::invalid_argument(message), position_(position) {}

  /// The number of bytes before the fault.
  [[nodiscard]] std::size_t position() const noexcept { return position_; }

 private:
  std::size_t position_;
};

namespace detail {

/// std::invalid_argument.
[[noreturn]] KRONPOLY_API void fail_argument(const char* operation, const char* cause);

/// std::out_of_range.
[[noreturn]] KRONPOLY_API void fail_index(const char* operation, long index, long length);

/// std::length_error, for a length that is negative or above `arrays::max_length`.
[[noreturn]] KRONPOLY_API void fail_length(const char* operation, long length);

/// std::logic_error.
[[noreturn]] KRONPOLY_API void fail_no_modulus(const char* operation);

/// As `fail_no_modulus` if none is set, and else std::invalid_argument.
[[noreturn]] KRONPOLY_API void fail_residue(const char* operation, long value);

}  // namespace detail
}  // namespace kronpoly
