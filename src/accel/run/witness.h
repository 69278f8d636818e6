// Tells a signal that was sent to our whole process group from one that was sent to us alone.
#pragma once

#include <sys/types.h>

#include <csignal>

namespace kronpoly::accel {

/// A signal does not say whom else it was sent to. So an idle child stays in our group, where
/// nobody has a reason to single it out. It inherits our mask, which must block the signals in
/// question.
class Witness {
 public:
  Witness() noexcept;
  ~Witness();
  Witness(const Witness&) = delete;
  Witness& operator=(const Witness&) = delete;

  /// Whether it got this signal too, from the same sender. False if it could not start.
  [[nodiscard]] bool also_got(const siginfo_t& signal) const noexcept;

 private:
  pid_t process_ = -1;
  int socket_ = -1;
};

}  // namespace kronpoly::accel
