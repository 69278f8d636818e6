#pragma once

#include "arith/vector.h"

namespace kronpoly::core {

/// As `check_residues`, for operands that are often too short to repay the call of a kernel.
[[gnu::always_inline]] inline void check_short_residues(const char* operation, View a,
                                                        const Modulus& modulus) {
  constexpr size_t longest_inline = 14;
  if (a.size() > longest_inline) return check_residues(operation, a, modulus);
  const Word n = modulus.value();
  for (size_t low = 0, high = a.size(); low < high; ++low) {
    if (a[low] >= n || a[--high] >= n) fail_unreduced(operation, a, modulus);
  }
}

}  // namespace kronpoly::core
