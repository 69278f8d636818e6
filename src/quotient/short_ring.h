// Products modulo a polynomial f of low degree n, by a table of x^n, x^(n + 1), ... modulo f. The
// time of such a product is that of its reductions in a row, and the table leaves only two.
#pragma once

#include "linear/storage.h"

namespace kronpoly::core {

class ShortRing {
 public:
  /// Serves no f.
  ShortRing() = default;

  /// For 1 <= n <= most_table_degree, given the inverse of f's leading coefficient.
  ShortRing(View f, Word lead_inverse, const Modulus& modulus, Storage& storage);

  /// Whether there is a table, and operands of these lengths are within its reach.
  [[nodiscard]] bool serves(View a, View b) const {
    return a.size() - 1 < table_.columns && b.size() - 1 < table_.columns;
  }

  /// `out` has n words, and may overlap the operands.
  void mul(Span out, View a, View b, const Modulus& modulus) const {
    mul_(out.data(), a, b, table_, modulus);
  }

 private:
  MatrixView table_{};
  void (*mul_)(Word* out, View a, View b, const MatrixView& table, const Modulus&) = nullptr;
};

}  // namespace kronpoly::core
