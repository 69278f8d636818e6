#include "arith/vector.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"

namespace kronpoly::core {

// The bits that are shifted out change each magnitude by less than one unit, and so the root of
// their mean square too. The last factor covers the roundings.
double relative_norm(View a, const Modulus& modulus) {
  constexpr unsigned kept_bits = 28;
  constexpr size_t run = size_t{1} << (65 - 2 * kept_bits);
  const Word n = modulus.value();
  const auto shift = static_cast<unsigned>(excess(bit_length(n), kept_bits));
  double squares = 0;
  for (size_t i = 0; i < a.size(); i += run) {
    squares +=
        static_cast<double>(vector_kernels().sum_of_squares(a.slice(i, run), n >> shift, shift));
  }
  const auto half = static_cast<double>(n / 2 >> shift);
  const double root = std::sqrt(squares / static_cast<double>(a.size())) + (shift != 0 ? 1 : 0);
  return std::min(root / half * (1 + 0x1p-22), 1.0);
}

void fail_unreduced(const char* operation, View a, const Modulus& modulus) {
  size_t index = 0;
  while (index + 1 < a.size() && a[index] < modulus.value()) ++index;
  fail<std::invalid_argument>(operation, "coefficient " + std::to_string(index) + " is " +
                                             std::to_string(a[index]) + ", not a residue modulo " +
                                             std::to_string(modulus.value()));
}

}  // namespace kronpoly::core
