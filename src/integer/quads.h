// Four products of integers at once, one to each lane of a vector, so that no step crosses lanes.
//
// A quad is four words: one place of each of four integers. An operand's places are balanced
// digits, in [-R/2, R/2) for the radix R = 2^bits, in two's complement. A product's places are
// columns: sums of products of digits, with no carry passed.
#pragma once

#include "arith/span.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

inline constexpr size_t quad = 4;

/// Karatsuba's method halves the operands until they have at most this many digits.
inline constexpr size_t most_schoolbook_quads = 16;

inline constexpr unsigned widest_quad_digit = 30;
inline constexpr unsigned narrowest_quad_digit = 26;

/// How many digits of `bits` the shorter operand may have. Two things limit it:
/// - Each halving adds two digits, and the sum must fit the 32 signed bits that a lane multiplies.
/// - A column has at most that many terms of at most R^2/4. With fewer than 2^64 / R^2 of them, the
///   sum or difference of two columns is at most 2^63 - R^2/2 in magnitude, which leaves room for
///   a carry of 2^63 / R. The sums on the way to a column may wrap: they are right modulo 2^64.
constexpr size_t most_quad_digits(unsigned bits) {
  return std::min(most_schoolbook_quads << (32 - bits), (size_t{1} << (64 - 2 * bits)) - 1);
}

/// This is null on the instruction sets that do not have four lanes.
struct QuadKernels {
  /// Writes a.size() + b.size() words of columns, apart from the operands, which are not empty.
  /// Identical operands are squared.
  void (*multiply)(Word* columns, View a, View b);
};
KRONPOLY_KERNEL_TABLE(QuadKernels, quad_kernels)

}  // namespace kronpoly::core
