// How wide a slot must be, from the true bound terms * (n - 1)^2 on a coefficient of the product.
#pragma once

#include "arith/modulus.h"

namespace kronpoly::core {

class CoefficientBound {
 public:
  CoefficientBound(size_t terms, const Modulus& modulus) {
    const Wide square = Wide{modulus.value() - 1} * (modulus.value() - 1);
    const Wide low = Wide{low_word(square)} * terms;
    upper_ = Wide{high_word(square)} * terms + high_word(low);
    lowest_ = low_word(low);
  }

  /// The least width for which the bound is below B = 2^width.
  [[nodiscard]] unsigned separate_width() const {
    if (high_word(upper_) != 0) return 128 + bit_length(high_word(upper_));
    return upper_ != 0 ? 64 + bit_length(low_word(upper_)) : bit_length(lowest_);
  }

  /// The least width for which the bound is at most B(B - 1), as overlapping slots need.
  [[nodiscard]] unsigned overlapping_width() const {
    const unsigned width = (separate_width() + 1) / 2;
    // The bound is below B^2, so it passes B(B - 1) only if its upper half is all ones.
    const Wide ones = (Wide{1} << width) - 1;
    const Wide upper_half =
        width >= 64 ? upper_ >> (width - 64) : upper_ << (64 - width) | lowest_ >> width;
    return upper_half == ones && ((upper_ << 64 | lowest_) & ones) != 0 ? width + 1 : width;
  }

 private:
  Wide upper_;
  Word lowest_;
};

}  // namespace kronpoly::core
