#include "kronecker/roots_of_unity.h"

#include "arith/vector.h"
#include "kronecker/rows.h"

namespace kronpoly::core {
namespace {

/// The values at y = 1 and -1, from the even and the odd terms.
void split(Span even, Span odd, const Modulus& modulus) {
  row_kernels().sum_and_difference(even, odd.data(), modulus.value());
}

/// Undoes `split`.
void join(Span plus, Span minus, const Modulus& modulus) {
  row_kernels().halved_sum_and_difference(plus, minus.data(), modulus.value());
}

/// Leaves the values at 1 and -1, the two parts of the value at i, and their sum.
void evaluate_at_fourth_roots(Parts parts, const Modulus& modulus) {
  split(parts[0], parts[2], modulus);
  split(parts[1], parts[3], modulus);
  split(parts[0], parts[1], modulus);
  add(parts[4], parts[2], parts[3], modulus);
}

/// (a + bi)(c + di) = (ac - bd) + ((a + b)(c + d) - ac - bd) i
void interpolate_from_fourth_roots(Parts parts, const Modulus& modulus) {
  sub(parts[4], parts[4], parts[2], modulus);
  sub(parts[2], parts[2], parts[3], modulus);
  sub(parts[3], parts[4], parts[3], modulus);
  join(parts[0], parts[1], modulus);
  join(parts[0], parts[2], modulus);
  join(parts[1], parts[3], modulus);
}

/// Write y = s w, with s = 1 or -1 and w^3 = 1. Before and after s is put in, these parts hold the
/// terms in 1, w and w^2: those even in s first, then the odd ones. The fourth part is a spare.
constexpr size_t cube_parts[2][4] = {{0, 4, 2, 6}, {3, 1, 5, 7}};

/// For each s, leaves the differences of the three terms, and their sum. The sum is the value at
/// w = 1, and two of the differences are the parts of the value at a complex w.
void evaluate_at_sixth_roots(Parts parts, const Modulus& modulus) {
  for (size_t k = 0; k < 3; ++k) split(parts[cube_parts[0][k]], parts[cube_parts[1][k]], modulus);
  for (const auto& [a, b, c, total] : cube_parts) {
    add(parts[total], parts[a], parts[b], modulus);
    add(parts[total], parts[total], parts[c], modulus);
    sub(parts[b], parts[a], parts[b], modulus);
    sub(parts[c], parts[a], parts[c], modulus);
    sub(parts[a], parts[c], parts[b], modulus);
  }
}

/// Each term of a product modulo w^3 - 1 is a third of the sum of the four products, less the one
/// product that stands in its place.
void interpolate_from_sixth_roots(Parts parts, const Modulus& modulus) {
  const Word n = modulus.value();
  const Word third = n % 3 == 2 ? n / 3 + 1 : n - n / 3;
  for (const auto& indices : cube_parts) {
    const Span total = parts[indices[3]];
    for (size_t k = 0; k < 3; ++k) add(total, total, parts[indices[k]], modulus);
    scale(total, total, third, modulus);
    for (size_t k = 0; k < 3; ++k) sub(parts[indices[k]], total, parts[indices[k]], modulus);
  }
  for (size_t k = 0; k < 3; ++k) join(parts[cube_parts[0][k]], parts[cube_parts[1][k]], modulus);
}

}  // namespace

void evaluate_at_roots(Parts parts, size_t order, const Modulus& modulus) {
  if (order == 2) split(parts[0], parts[1], modulus);
  if (order == 4) evaluate_at_fourth_roots(parts, modulus);
  if (order == 6) evaluate_at_sixth_roots(parts, modulus);
}

void interpolate_from_roots(Parts parts, size_t order, const Modulus& modulus) {
  if (order == 2) join(parts[0], parts[1], modulus);
  if (order == 4) interpolate_from_fourth_roots(parts, modulus);
  if (order == 6) interpolate_from_sixth_roots(parts, modulus);
}

}  // namespace kronpoly::core
