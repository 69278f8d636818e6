// Temporaries for calls that may last only nanoseconds.
#pragma once

#include <optional>

#include "arith/scratch.h"

namespace kronpoly::core {

/// A Scratch frame, under the same rules, whose first few words are part of the object. Short
/// arrays thus never touch the thread's storage.
class Workspace {
 public:
  Workspace() {}  // NOLINT(modernize-use-equals-default): that would let `Workspace{}` clear it

  [[gnu::always_inline]] Span take(size_t count) {
    if (count > local_words - used_) {
      if (!frame_) frame_.emplace();
      return frame_->take(count);
    }
    return {local_ + std::exchange(used_, used_ + round_up(count, 8)), count};
  }

 private:
  static constexpr size_t local_words = 64;

  alignas(64) Word local_[local_words];
  size_t used_ = 0;
  std::optional<Scratch> frame_;
};

}  // namespace kronpoly::core
