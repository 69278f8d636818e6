// Carry propagation across lanes. For IFMA kernel sources only.
#pragma once

#include "integer/digits.h"
#include "simd/lanes.h"

namespace kronpoly::core::avx512 {

inline constexpr Word digit_mask = low_mask(digit_bits);

KRONPOLY_INLINE inline Words shift_right_signed(Words x, unsigned count) {
  using SignedWords = SignedWord __attribute__((vector_size(sizeof(Words))));
  return reinterpret_cast<Words>(reinterpret_cast<SignedWords>(x) >> count);
}

/// Turns a run of blocks of columns into digits. One round moves each carry up a lane. It seldom
/// makes a new carry, and each further round settles at least one more lane.
class Carrier {
 public:
  KRONPOLY_INLINE Words operator()(Words columns) {
    Words carries = shift_right_signed(columns, digit_bits);
    Words digits = (columns & digit_mask) + shift_in<1>(carries, carries_);
    while (__builtin_expect(any_common_bit(digits, broadcast(~digit_mask)), 0)) {
      const Words more = shift_right_signed(digits, digit_bits);
      digits = (digits & digit_mask) + shift_in<1>(more, Words{});
      carries += more;
    }
    carries_ = carries;
    return digits;
  }

 private:
  Words carries_{};
};

}  // namespace kronpoly::core::avx512
