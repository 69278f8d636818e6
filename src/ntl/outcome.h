// How an attempt at an operation ends: it is done, or it is declined for a reason.
#pragma once

namespace kronpoly::interop {

enum class Reason : unsigned char {
  short_operands = 1,
  thin_operands,
  new_modulus,
  thread_pool,
  unsupported,
  not_normalised,
  bad_arguments,
  unknown_storage,
  new_primes,
  no_memory,
  error,
  internal_exception,
};

/// In the order of the reasons, as `--stats` prints them.
inline constexpr const char* reason_texts[] = {
    "the operands are short, and NTL is as fast",
    "the operands are sparse or small, and NTL is as fast",
    "the modulus keeps changing, and preparing for it would cost more than the call",
    "NTL's thread pool is faster",
    "kronpoly has no method for this ring or this case",
    "an operand has leading zeros",
    "NTL refuses the arguments",
    "what NTL would leave past the result's length is not known",
    "NTL may have to search for new primes, which draws on its random stream",
    "kronpoly ran out of memory or met a limit on lengths",
    "the call ends in an error, which NTL reports",
    "internal exception: kronpoly raised an error where NTL raised none",
};

/// It is true if the call was declined. Nothing has been changed then.
class [[nodiscard]] Outcome {
 public:
  constexpr Outcome() = default;
  constexpr Outcome(Reason reason) : reason_(reason) {}

  constexpr explicit operator bool() const { return reason_ != Reason(); }
  [[nodiscard]] constexpr Reason reason() const { return reason_; }

 private:
  Reason reason_{};
};

/// The call has been done or, from a test that comes before the work, may go ahead.
inline constexpr Outcome done;

constexpr Outcome decline_if(bool condition, Reason reason) { return condition ? reason : done; }

}  // namespace kronpoly::interop
