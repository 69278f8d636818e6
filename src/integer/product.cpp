#include "integer/product.h"

#include <gmp.h>

#include "arith/scratch.h"
#include "integer/karatsuba.h"
#include "integer/transformed.h"

namespace kronpoly::core {
namespace {

static_assert(std::is_same_v<mp_limb_t, Word> && GMP_NAIL_BITS == 0, "needs GMP with 64-bit limbs");

void mul_by_gmp(Span product, View longer, View shorter) {
  const auto size = static_cast<mp_size_t>(shorter.size());
  if (identical(longer, shorter)) return mpn_sqr(product.data(), shorter.data(), size);
  mpn_mul(product.data(), longer.data(), static_cast<mp_size_t>(longer.size()), shorter.data(),
          size);
}

void mul_through_digits(Span product, View a, View b) {
  const DigitKernels& kernels = digit_kernels(InstructionSet::avx512);
  Scratch scratch;
  const auto convert = [&](View limbs) {
    const Span digits =
        scratch.take(round_up(ceil_div(64 * limbs.size(), digit_bits), block_digits));
    kernels.from_limbs(digits, limbs);
    return digits;
  };
  const View x = convert(a);
  const View y = identical(a, b) ? x : View(convert(b));
  const Span columns = scratch.take(x.size() + y.size());
  mul_digits(columns, x, y, {0, columns.size()});
  kernels.carry(columns);
  kernels.to_limbs(product, columns);
}

}  // namespace

void mul_limbs(Span product, View a, View b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.empty()) return fill_zero(product);
  const IntegerThresholds& thresholds = integer_thresholds();
  const size_t gmp_limit = a.size() == b.size() ? longest_equal_for_gmp : longest_for_gmp;
  if (b.size() >= thresholds.ntt_from_limbs || b.size() > gmp_limit)
    return mul_limbs_by_ntt(product, a, b);
  if (b.size() >= thresholds.digits_from_limbs &&
      active_instruction_set.get() == InstructionSet::avx512) {
    return mul_through_digits(product, a, b);
  }
  mul_by_gmp(product, a, b);
}

Places mul_digits(Span columns, View a, View b, Places wanted) {
  if (a.size() < b.size()) std::swap(a, b);
  const IntegerThresholds& thresholds = integer_thresholds();
  // Part of a schoolbook product, or a square, costs about what the whole does at 2/3 the length.
  const bool halved = 3 * (wanted.end - wanted.begin) <= 2 * columns.size() || identical(a, b);
  const size_t karatsuba_from =
      thresholds.karatsuba_from_digits + (halved ? thresholds.karatsuba_from_digits / 2 : 0);
  if (b.size() >= thresholds.ntt_from_digits) {
    mul_digits_by_ntt(columns, a, b);
  } else if (b.size() >= karatsuba_from || b.size() > longest_schoolbook_digits) {
    mul_digits_by_karatsuba(columns, a, b, karatsuba_from);
  } else {
    digit_kernels(InstructionSet::avx512).schoolbook(columns.data(), a, b, wanted);
    return wanted;
  }
  return {0, columns.size()};
}

}  // namespace kronpoly::core
