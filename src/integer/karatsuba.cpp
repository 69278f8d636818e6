#include "integer/karatsuba.h"

#include "arith/scratch.h"
#include "integer/digits.h"

namespace kronpoly::core {
namespace {

const IntegerKernels& kernels() { return digit_kernels(InstructionSet::avx512); }

/// Sets `out` to |low half - high half|, and returns whether the difference is negative.
bool halves_apart(Span out, View x) {
  const View low = x.first(out.size());
  const View high = x.from(out.size());
  const bool negative = is_less(low, high);
  kernels().difference(out.data(), negative ? high : low, negative ? low : high);
  return negative;
}

/// For `a` much the longer: cuts it in two, and adds the products where they overlap.
// NOLINTNEXTLINE(misc-no-recursion)
void mul_by_parts(Span columns, View a, View b, size_t half, size_t threshold) {
  Scratch scratch;
  mul_digits_by_karatsuba(columns.first(half + b.size()), a.first(half), b, threshold);
  const Span overlap = columns.slice(half, b.size());
  const View saved = scratch.take_copy(overlap);
  mul_digits_by_karatsuba(columns.from(half), a.from(half), b, threshold);
  for (size_t i = 0; i < overlap.size(); ++i) overlap[i] += saved[i];
  kernels().carry(columns);
}

}  // namespace

// NOLINTNEXTLINE(misc-no-recursion)
void mul_digits_by_karatsuba(Span columns, View a, View b, size_t threshold) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() == block_digits || (b.size() < threshold && b.size() <= longest_schoolbook_digits)) {
    return kernels().schoolbook(columns.data(), a, b, {0, columns.size()});
  }
  const size_t half = round_up(a.size() / 2, block_digits);
  if (b.size() <= half) return mul_by_parts(columns, a, b, half, threshold);

  // a0 b1 + a1 b0 = a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)
  Scratch scratch;
  const Span a_apart = scratch.take(half);
  const Span b_apart = identical(a, b) ? a_apart : scratch.take(half);
  const bool a_negative = halves_apart(a_apart, a);
  const bool b_negative = identical(a, b) ? a_negative : halves_apart(b_apart, b);
  const Span middle = scratch.take(2 * half);
  mul_digits_by_karatsuba(middle, a_apart, b_apart, threshold);
  mul_digits_by_karatsuba(columns.first(2 * half), a.first(half), b.first(half), threshold);
  mul_digits_by_karatsuba(columns.from(2 * half), a.from(half), b.from(half), threshold);
  kernels().add_middle(columns, half, middle.data(), a_negative == b_negative);
}

}  // namespace kronpoly::core
