// What each thread keeps for the moduli that it has lately met over the rings of src/ring.
#pragma once

#include <optional>

#include "bridge/rings.h"
#include "ring/divisor.h"

namespace kronpoly::bridge {

/// Preparing costs about two products, so a single step does it only for what has come before.
class RingModulus {
 public:
  /// This thread's entry for f, or else a new one.
  static std::shared_ptr<RingModulus> find(const PackedRing& ring, View f);

  RingModulus(const PackedRing& ring, View f) : ring_(ring.ring()), f_(f.begin(), f.end()) {}

  bool has_come_before() { return std::exchange(met_, true) || divisor_; }

  const core::ring::Divisor& divisor() {
    if (!divisor_) divisor_.emplace(*ring_, f_, nullptr);
    return *divisor_;
  }

  /// Null unless the last call was for the same b.
  const core::ring::FixedFactor* factor(View b);

 private:
  std::shared_ptr<const core::ring::Ring> ring_;
  core::ring::Packed f_;
  bool met_ = false;
  std::optional<core::ring::Divisor> divisor_;
  core::ring::Packed b_;
  std::optional<core::ring::FixedFactor> factor_;
};

}  // namespace kronpoly::bridge
