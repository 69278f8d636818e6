#include "arith/vector.h"

#include <stdexcept>

#include "arith/errors.h"

namespace kronpoly::core {

void fail_unreduced(const char* operation, View a, const Modulus& modulus) {
  size_t index = 0;
  while (index + 1 < a.size() && a[index] < modulus.value()) ++index;
  fail<std::invalid_argument>(operation, "coefficient " + std::to_string(index) + " is " +
                                             std::to_string(a[index]) + ", not a residue modulo " +
                                             std::to_string(modulus.value()));
}

}  // namespace kronpoly::core
