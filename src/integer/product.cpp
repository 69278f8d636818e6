#include "integer/product.h"

#include <gmp.h>

namespace kronpoly::core {

void mul_limbs(Span product, View a, View b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.empty()) return fill_zero(product);
  mpn_mul(product.data(), a.data(), static_cast<mp_size_t>(a.size()), b.data(),
          static_cast<mp_size_t>(b.size()));
}

}  // namespace kronpoly::core
