// The rounding mode that the vector kernels need.
#pragma once

#include <cstdint>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__)
#error "kronpoly's exact arithmetic in doubles breaks under -ffast-math, -Ofast or reassociation"
#endif

namespace kronpoly::core {

/// While it lives, doubles round to nearest and never trap, whatever the program has asked for.
/// Every bound on `Doubles` assumes so. Reading the mode drains the pipeline, so one of these
/// should cover many kernels.
class RoundToNearest {
 public:
  [[gnu::always_inline]] explicit RoundToNearest([[maybe_unused]] bool needed = true) {
#if defined(__x86_64__)
    if (needed) asm volatile("stmxcsr %0" : "=m"(saved_));
#elif defined(__aarch64__)
    if (needed) asm volatile("mrs %0, fpcr" : "=r"(saved_));
#endif
    set_if_different(default_control);
  }
  [[gnu::always_inline]] ~RoundToNearest() { set_if_different(saved_); }
  RoundToNearest(const RoundToNearest&) = delete;
  RoundToNearest& operator=(const RoundToNearest&) = delete;

 private:
#if defined(__aarch64__)
  using Control = std::uint64_t;
  static constexpr Control default_control = 0;
  static constexpr Control rounding_and_trap_bits = 0xc09f00;
#else
  using Control = std::uint32_t;
  static constexpr Control default_control = 0x1f80;
  static constexpr Control rounding_and_trap_bits = 0x7f80;
#endif

  [[gnu::always_inline]] void set_if_different([[maybe_unused]] Control control) const {
    if ((saved_ & rounding_and_trap_bits) == default_control) return;
      // The clobber keeps the loads and stores around the arithmetic on their side of the switch.
#if defined(__x86_64__)
    asm volatile("ldmxcsr %0" : : "m"(control) : "memory");
#elif defined(__aarch64__)
    asm volatile("msr fpcr, %0" : : "r"(control) : "memory");
#endif
  }

  Control saved_ = default_control;
};

}  // namespace kronpoly::core
