#include "integer/transformed.h"

#include "integer/digits.h"
#include "ntt/choice.h"
#include "ntt/plan.h"

namespace kronpoly::core {
namespace {

/// The convolution of a and b, in mixed radix over three or four primes.
class ExactConvolution {
 public:
  /// The lowest digits go to `out`, which also gives the length, and the others to `scratch`.
  ExactConvolution(Span out, View a, View b, InstructionSet instruction_set, Scratch& scratch) {
    a = normalised(a);
    b = normalised(b);
    const size_t length = product_length(a.size(), b.size());
    // Numbers up to m need the primes that tell apart those of magnitude m / 2.
    const double greatest = 0x1p128 * static_cast<double>(std::min(a.size(), b.size()));
    choice_ = wide_basis(instruction_set, greatest / 2, length, 3);
    Destination to{Destination::Form::mixed_radix, {}, 0, length, nullptr, 0};
    for (size_t i = 0; i < choice_.primes; ++i) {
      const Span digits = i == 0 ? out : scratch.take(out.size());
      fill_zero(digits.from(length));
      digits_[i] = to.digits[i] = digits.data();
    }
    if (length == 0) return;
    const Plan plan(choice_, trimmed_length(length, std::max(a.size(), b.size())), nullptr);
    to.count = std::min(length, plan.length());
    plan.convolve(to, a, b);
    if (to.count < length) unwrap(to, a, b);
  }

  [[nodiscard]] size_t primes() const { return choice_.primes; }
  [[nodiscard]] Word prime(size_t i) const { return choice_.basis->primes[i].field.p; }
  [[nodiscard]] const Word* digits(size_t i) const { return digits_[i]; }

 private:
  /// Modulo x^N + 1, the coefficients from x^N on were taken off the lowest ones. This computes
  /// them from the tops of the operands, and adds them back modulo the product of the primes.
  void unwrap(const Destination& low, View a, View b) const {
    const size_t count = product_length(a.size(), b.size()) - low.count;
    a = a.from(a.size() - count);
    b = b.from(b.size() - count);
    Destination top{low.form, {}, count - 1, count, nullptr, 0};
    for (size_t i = 0; i < primes(); ++i) top.digits[i] = low.digits[i] + low.count;
    Plan(choice_, 2 * count - 1, nullptr).convolve(top, a, b);
    for (size_t k = 0; k < count; ++k) {
      Word carry = 0;
      for (size_t i = 0; i < primes(); ++i) {
        const Word sum = low.digits[i][k] + top.digits[i][k] + carry;
        carry = sum >= prime(i) ? 1 : 0;
        low.digits[i][k] = sum - carry * prime(i);
      }
    }
  }

  BasisChoice choice_{};
  const Word* digits_[most_primes]{};
};

/// Each coefficient is below 2^168, so what it leaves for the next limb fits two words.
template <size_t Primes>
void carry_into_limbs(Span product, const ExactConvolution convolution) {
  const Word p0 = convolution.prime(0);
  const Word p1 = convolution.prime(1);
  const Word p2 = convolution.prime(2);
  Wide carry = 0;
  for (size_t i = 0; i < product.size(); ++i) {
    Wide upper = convolution.digits(2)[i];
    if constexpr (Primes == 4) upper += Wide{convolution.digits(3)[i]} * p2;
    upper = upper * p1 + convolution.digits(1)[i];
    const Wide low = Wide{low_word(upper)} * p0 + product[i] + carry;
    product[i] = low_word(low);
    carry = Wide{high_word(upper)} * p0 + high_word(low);
  }
}

}  // namespace

void mul_limbs_by_ntt(Span product, View a, View b) {
  // Read once: the primes must suit the kernel below, and another thread may change the setting.
  const InstructionSet instruction_set = active_instruction_set.get();
  Scratch scratch;
  const ExactConvolution convolution(product, a, b, instruction_set, scratch);
  if (convolution.primes() == 4) return carry_into_limbs<4>(product, convolution);
  if (instruction_set != InstructionSet::avx512) return carry_into_limbs<3>(product, convolution);
  digit_kernels(InstructionSet::avx512)
      .limbs_from_mixed_radix(product, convolution.digits(1), convolution.digits(2),
                              convolution.prime(0), convolution.prime(1));
}

/// Three primes hold products of whole limbs, which make a shorter transform than digits would.
void mul_digits_by_ntt(Span columns, View a, View b) {
  const IntegerKernels& kernels = digit_kernels(InstructionSet::avx512);
  const auto convert = [&](Span room, View digits) {
    const Span limbs = room.first(ceil_div(digit_bits * digits.size(), 64));
    kernels.to_limbs(limbs, digits);
    return limbs;
  };
  const View x = convert(columns, a);
  const View y = identical(a, b) ? x : View(convert(columns.from(a.size()), b));
  Scratch scratch;
  const Span product = scratch.take(x.size() + y.size());
  mul_limbs_by_ntt(product, x, y);
  kernels.from_limbs(columns, product);
}

}  // namespace kronpoly::core
