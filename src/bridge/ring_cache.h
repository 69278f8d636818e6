// What each thread keeps for the moduli that it has lately met over the rings of src/ring.
#pragma once

#include <optional>

#include "bridge/rings.h"
#include "ring/divisor.h"
#include "ring/points.h"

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

/// The product tree of a list of points.
class KeptTree {
 public:
  KeptTree(const PackedRing& ring, View points)
      : ring_(ring.ring()), points_(points.begin(), points.end()) {}

  /// Calls `work` with this thread's tree for the points, or else a new one. A tree grows as it is
  /// used, so it leaves the cache meanwhile: a call that never returns leaves none half built.
  template <class Work>
  static void use(const PackedRing& ring, View points, const Work& work) {
    const std::shared_ptr<KeptTree> entry = find(ring, points);
    std::unique_ptr<core::ring::PointTree> tree = std::move(entry->tree_);
    if (!tree) tree = std::make_unique<core::ring::PointTree>(*ring.ring(), points);
    work(*tree);
    entry->tree_ = std::move(tree);
  }

 private:
  static std::shared_ptr<KeptTree> find(const PackedRing& ring, View points);

  std::shared_ptr<const core::ring::Ring> ring_;
  core::ring::Packed points_;
  std::unique_ptr<core::ring::PointTree> tree_;
};

}  // namespace kronpoly::bridge
