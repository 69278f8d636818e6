#include "integer/transformed.h"

#include "integer/digits.h"
#include "ntt/plan.h"

namespace kronpoly::core {
namespace {

/// The convolution of a and b, in mixed radix over three or four primes.
class ExactConvolution {
 public:
  /// The lowest digits go to `out`, which also gives the length, and the others to `scratch`.
  ExactConvolution(Span out, View a, View b, double greatest_digit, InstructionSet instruction_set,
                   Scratch& scratch) {
    a = normalised(a);
    b = normalised(b);
    const size_t length = product_length(a.size(), b.size());
    // Numbers up to m need the primes that tell apart those of magnitude m / 2.
    const double greatest =
        greatest_digit * greatest_digit * static_cast<double>(std::min(a.size(), b.size()));
    choice_ = basis_for(instruction_set, greatest / 2);
    choice_.primes = std::max<size_t>(choice_.primes, 3);
    Destination to{Destination::Form::mixed_radix, {}, 0, length, nullptr, 0};
    for (size_t i = 0; i < choice_.primes; ++i) {
      const Span digits = i == 0 ? out : scratch.take(out.size());
      fill_zero(digits.from(length));
      digits_[i] = to.digits[i] = digits.data();
    }
    if (length != 0) Plan(choice_, length, nullptr).convolve(to, a, b);
  }

  [[nodiscard]] size_t primes() const { return choice_.primes; }
  [[nodiscard]] Word prime(size_t i) const { return choice_.basis->primes[i].field.p; }
  [[nodiscard]] const Word* digits(size_t i) const { return digits_[i]; }

 private:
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
  Scratch scratch;
  const ExactConvolution convolution(product, a, b, 0x1p64, active_instruction_set.get(), scratch);
  if (convolution.primes() == 3) return carry_into_limbs<3>(product, convolution);
  carry_into_limbs<4>(product, convolution);
}

void mul_digits_by_ntt(Span columns, View a, View b) {
  Scratch scratch;
  // Three primes hold 2^104 times any length.
  const ExactConvolution convolution(columns, a, b, 0x1p52, InstructionSet::avx512, scratch);
  digit_kernels(InstructionSet::avx512)
      .from_mixed_radix(columns, convolution.digits(1), convolution.digits(2), convolution.prime(0),
                        convolution.prime(1));
}

}  // namespace kronpoly::core
