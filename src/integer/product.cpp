#include "integer/product.h"

#include <gmp.h>

#include "arith/scratch.h"
#include "integer/karatsuba.h"
#include "integer/transformed.h"

namespace kronpoly::core {
namespace {

static_assert(std::is_same_v<mp_limb_t, Word> && GMP_NAIL_BITS == 0, "needs GMP with 64-bit limbs");

/// Whether GMP keeps its temporaries on the stack. On the heap it would abort if memory ran out.
///
/// It goes there for two reasons. One is a temporary of more than 32 KB, which Toom's methods need
/// from about 1,900 limbs of equal operands, or 1,000 of a shorter one. The other is its FFT, which
/// starts when both the mean size and three times the shorter size reach a threshold. That depends
/// on the build, and is as low as 2,000 in one that serves all processors.
constexpr bool gmp_stays_on_stack(size_t longer, size_t shorter) {
  constexpr size_t most_shorter = 800;
  constexpr size_t below_fft = 1800;
  if (longer == shorter) return shorter <= longest_equal_for_gmp;
  return shorter <= most_shorter && std::min((longer + shorter) / 2, 3 * shorter) <= below_fft;
}

void mul_by_gmp(Span product, View longer, View shorter) {
  const auto size = static_cast<mp_size_t>(shorter.size());
  if (identical(longer, shorter)) return mpn_sqr(product.data(), shorter.data(), size);
  mpn_mul(product.data(), longer.data(), static_cast<mp_size_t>(longer.size()), shorter.data(),
          size);
}

void mul_through_digits(Span product, View a, View b) {
  const IntegerKernels& kernels = digit_kernels(InstructionSet::avx512);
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
  if (b.size() >= thresholds.ntt_from_limbs || !gmp_stays_on_stack(a.size(), b.size()))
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
