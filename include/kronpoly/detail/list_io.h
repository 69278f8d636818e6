// A released path of the header below, and the entry point that released programs are linked to.
#pragma once

#include <kronpoly/basics/list_io.h>

#include <functional>

namespace kronpoly::detail {

KRONPOLY_API bool read_list(std::istream& in, const std::function<void()>& read_element);

}  // namespace kronpoly::detail
