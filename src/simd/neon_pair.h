// Two NEON registers as one vector, with the operators of the compilers' own vector types.
//
// Those types would do if they could be 32 bytes long, but GCC keeps such a vector in memory and
// compares it lane by lane. Sixteen pairs fill the registers, as sixteen vectors do on AVX2.
#pragma once

#include <arm_neon.h>

#include <cstddef>

#include "simd/dispatch.h"

namespace kronpoly::core::neon {

/// The same bits, as another type of register.
template <class To, class From>
[[gnu::always_inline]] inline To as(From x) {
  return reinterpret_cast<To>(x);
}

// Between two vectors, or a vector and a number that stands in every lane.
#define KRONPOLY_LANEWISE(op)                                               \
  [[gnu::always_inline]] friend LanesOf operator op(LanesOf a, LanesOf b) { \
    return {a.low op b.low, a.high op b.high};                              \
  }                                                                         \
  [[gnu::always_inline]] friend LanesOf operator op(LanesOf a, Lane b) {    \
    return {a.low op b, a.high op b};                                       \
  }                                                                         \
  [[gnu::always_inline]] friend LanesOf operator op(Lane a, LanesOf b) {    \
    return {a op b.low, a op b.high};                                       \
  }

#define KRONPOLY_ARITHMETIC(op)                               \
  KRONPOLY_LANEWISE(op)                                       \
  template <class Operand>                                    \
  [[gnu::always_inline]] LanesOf& operator op##=(Operand b) { \
    return *this = *this op b;                                \
  }

/// A vector of 32 bytes, whose lanes have the type `Lane`. Like a built-in vector, it may lie in an
/// array of words.
template <class Lane>
struct [[gnu::may_alias]] LanesOf {
  typedef Lane Register __attribute__((vector_size(16)));  // NOLINT(modernize-use-using)
  static constexpr std::size_t per_register = sizeof(Register) / sizeof(Lane);

  Register low;
  Register high;

  LanesOf() = default;
  [[gnu::always_inline]] constexpr LanesOf(Lane a, Lane b, Lane c, Lane d) : low{a, b}, high{c, d} {
    static_assert(per_register == 2);
  }
  /// From the bits of any two registers.
  template <class Bits>
  [[gnu::always_inline]] LanesOf(Bits first, Bits second)
      : low(as<Register>(first)), high(as<Register>(second)) {}

  [[gnu::always_inline]] Lane operator[](std::size_t i) const {
    return i < per_register ? low[i] : high[i - per_register];
  }

  [[gnu::always_inline]] LanesOf operator-() const { return {-low, -high}; }
  [[gnu::always_inline]] LanesOf operator~() const { return {~low, ~high}; }
  KRONPOLY_ARITHMETIC(+)
  KRONPOLY_ARITHMETIC(-)
  KRONPOLY_ARITHMETIC(*)
  KRONPOLY_ARITHMETIC(/)
  KRONPOLY_ARITHMETIC(&)
  KRONPOLY_ARITHMETIC(|)
  KRONPOLY_ARITHMETIC(^)
  KRONPOLY_ARITHMETIC(<<)
  KRONPOLY_ARITHMETIC(>>)

  // All ones in the lanes where they hold.
  KRONPOLY_LANEWISE(<)
  KRONPOLY_LANEWISE(>)
};

#undef KRONPOLY_ARITHMETIC
#undef KRONPOLY_LANEWISE

/// The same bits, as another vector.
template <class To, class Lane>
[[gnu::always_inline]] inline To lanes_as(LanesOf<Lane> x) {
  return {x.low, x.high};
}

}  // namespace kronpoly::core::neon
