// What the parse_ functions throw.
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

}  // namespace kronpoly
