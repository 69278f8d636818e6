#include "mul/product.h"

#include "arith/errors.h"
#include "arith/scratch.h"
#include "arith/vector.h"

namespace kronpoly::core {

void mul_slice(Span h, View f, View g, size_t first, const Modulus& modulus) {
  fill_zero(h);
  if (f.size() > g.size()) std::swap(f, g);
  for (size_t i = 0; i < f.size(); ++i) {
    const View row = g.from(excess(first, i));
    add_scaled(h.slice(excess(i, first), row.size()), row, f[i], modulus);
  }
}

bool shared_transforms_pay(size_t /*length*/, const Modulus& /*modulus*/) { return false; }

void checked_mul_slice(const char* operation, Span h, View f, View g, size_t first,
                       const Modulus& modulus) {
  check_length(operation, std::max({h.size(), f.size(), g.size()}));
  check_residues(operation, f, modulus);
  check_residues(operation, g, modulus);
  if (!overlap(h, f) && !overlap(h, g)) return mul_slice(h, f, g, first, modulus);
  Scratch scratch;
  const Span result = scratch.take(h.size());
  mul_slice(result, f, g, first, modulus);
  copy_padded(h, result);
}

}  // namespace kronpoly::core
