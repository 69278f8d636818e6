// The rounding mode that the AVX2 kernels need.
#pragma once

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
#endif
    set_if_different(default_control);
  }
  [[gnu::always_inline]] ~RoundToNearest() { set_if_different(saved_); }
  RoundToNearest(const RoundToNearest&) = delete;
  RoundToNearest& operator=(const RoundToNearest&) = delete;

 private:
  static constexpr unsigned default_control = 0x1f80;
  static constexpr unsigned rounding_and_trap_bits = 0x7f80;

  [[gnu::always_inline]] void set_if_different([[maybe_unused]] unsigned control) const {
    if ((saved_ & rounding_and_trap_bits) == default_control) return;
#if defined(__x86_64__)
    // The clobber keeps the loads and stores around the arithmetic on their side of the switch.
    asm volatile("ldmxcsr %0" : : "m"(control) : "memory");
#endif
  }

  unsigned saved_ = default_control;
};

}  // namespace kronpoly::core
