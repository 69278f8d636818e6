#include "arith/errors.h"

#include <stdexcept>

namespace kronpoly::core {

void fail_too_long(const char* operation, size_t length) {
  fail<std::length_error>(operation,
                          "length " + std::to_string(length) + " is above the limit of 2^40");
}

}  // namespace kronpoly::core
