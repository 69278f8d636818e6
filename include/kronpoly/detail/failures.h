// The exceptions that inline code throws. Each names the operation and the cause.
#pragma once

#include <kronpoly/basics/parse_error.h>
#include <kronpoly/detail/export.h>

namespace kronpoly::detail {

/// std::invalid_argument.
[[noreturn]] KRONPOLY_API void fail_argument(const char* operation, const char* cause);

/// std::out_of_range.
[[noreturn]] KRONPOLY_API void fail_index(const char* operation, long index, long length);

/// The same for an element of a Vec, with advice if the index is below its MaxLength().
[[noreturn]] KRONPOLY_API void fail_element(long index, long length, long max_length);

/// std::length_error, for a length that is negative or above `arrays::max_length`.
[[noreturn]] KRONPOLY_API void fail_length(const char* operation, long length);

/// std::logic_error.
[[noreturn]] KRONPOLY_API void fail_no_modulus(const char* operation);

/// As `fail_no_modulus` if none is set, and else std::invalid_argument.
[[noreturn]] KRONPOLY_API void fail_residue(const char* operation, long value);

}  // namespace kronpoly::detail
