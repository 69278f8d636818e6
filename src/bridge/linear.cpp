// Recurrences, characteristic polynomials and matrices modulo a word.
#include "bridge/operands.h"
#include "linear/storage.h"
#include "poly/gcd.h"
#include "quotient/invariants.h"

namespace kronpoly::bridge {

bool try_minimal_recurrence(Call call, Output h, View terms) {
  check_operands(call, terms);
  const core::Poly found = core::minimal_recurrence(terms, terms.size() / 2, call.modulus);
  if (found.size() > terms.size() / 2 + 1) return false;
  h.give(found);
  return true;
}

bool try_characteristic_polynomial(Call call, Output x, View a, View f) {
  check_operands(call, a, f);
  if (call.modulus.value() < f.size() || !core::is_prime(call.modulus.value())) return false;
  core::Scratch scratch;
  x.give(core::characteristic_polynomial(a, core::PolyModulus(f, call.modulus, &scratch)));
  return true;
}

void mul_matrices(Call call, Output x, core::BasicSpan<const View> a,
                  core::BasicSpan<const View> b) {
  core::Scratch scratch;
  const auto gather = [&](core::BasicSpan<const View> rows) {
    const auto matrix = core::Storage(&scratch).take_matrix(rows.size(), rows[0].size());
    for (size_t i = 0; i < rows.size(); ++i) {
      check_operands(call, rows[i]);
      core::copy_padded(matrix.row(i), rows[i]);
    }
    return matrix;
  };
  const core::MatrixSpan product = core::Storage(&scratch).take_matrix(a.size(), b[0].size());
  const core::MatrixView left = gather(a);
  core::mul_matrices(product, left, gather(b), call.modulus);
  for (size_t i = 0; i < product.rows; ++i) x.give(product.row(i));
}

}  // namespace kronpoly::bridge
