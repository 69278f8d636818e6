// Sums and products of integers with a fixed number of limbs, unrolled. B is 2^64.
#pragma once

#include "arith/word.h"

namespace kronpoly::core::ring {

/// A column of a product, with what is carried into it: three limbs.
///
/// GCC turns the portable forms into twice the instructions, hence the assembly.
class ProductColumn {
 public:
  [[gnu::always_inline]] void add_product(Word a, const Word& b) {
#if defined(__x86_64__)
    Word high = 0;
    asm("mulq %5\n\taddq %%rax, %0\n\tadcq %%rdx, %1\n\tadcq $0, %2"
        : "+r"(low_), "+r"(middle_), "+r"(high_), "+a"(a), "=d"(high)
        : "m"(b)
        : "cc");
#else
    const Wide product = Wide{a} * b;
    const Wide sum = (Wide{middle_} << 64 | low_) + product;
    high_ += static_cast<Word>(sum < product);
    middle_ = high_word(sum);
    low_ = low_word(sum);
#endif
  }

  /// Only straight after `take_low`, when the middle limb is small.
  [[gnu::always_inline]] void add(const Word& a) {
#if defined(__x86_64__)
    asm("addq %2, %0\n\tadcq $0, %1" : "+r"(low_), "+r"(middle_) : "m"(a) : "cc");
#else
    low_ += a;
    middle_ += static_cast<Word>(low_ < a);
#endif
  }

  /// Adds a[i] * b[index - i] for each i that both have.
  template <size_t LeftSize, size_t RightSize>
  [[gnu::always_inline]] void add_column(const Word* a, const Word* b, size_t index) {
#pragma GCC unroll 16
    for (size_t i = 0; i < LeftSize; ++i) {
      if (i <= index && index - i < RightSize) add_product(a[i], b[index - i]);
    }
  }

  /// Returns the lowest limb, and moves the others down.
  [[gnu::always_inline]] Word take_low() {
    const Word low = low_;
    low_ = middle_;
    middle_ = high_;
    high_ = 0;
    return low;
  }

 private:
  Word low_ = 0;
  Word middle_ = 0;
  Word high_ = 0;
};

/// out = a + b, or a - b, modulo B^Size. Returns the carry, or the borrow. `out` may be either.
template <size_t Size, bool Subtracts>
[[gnu::always_inline]] inline Word add_limbs(Word* out, const Word* a, const Word* b) {
  Word carry = 0;
#if defined(__x86_64__)
  Word limb = 0;
  asm volatile(
      "clc\n\t.set .Lat%=, 0\n\t.rept %c[size]\n\tmovq .Lat%=(%[a]), %[limb]\n\t"
      ".if %c[subtracts]\n\tsbbq .Lat%=(%[b]), %[limb]\n\t"
      ".else\n\tadcq .Lat%=(%[b]), %[limb]\n\t.endif\n\t"
      "movq %[limb], .Lat%=(%[out])\n\t.set .Lat%=, .Lat%= + 8\n\t.endr\n\tadcq $0, %[carry]"
      : [limb] "=&r"(limb), [carry] "+&r"(carry)
      : [out] "r"(out), [a] "r"(a), [b] "r"(b), [size] "i"(Size), [subtracts] "i"(int{Subtracts})
      : "cc", "memory");
#else
  for (size_t i = 0; i < Size; ++i) {
    const Wide sum = Subtracts ? Wide{a[i]} - b[i] - carry : Wide{a[i]} + b[i] + carry;
    out[i] = low_word(sum);
    carry = high_word(sum) & 1;
  }
#endif
  return carry;
}

}  // namespace kronpoly::core::ring
