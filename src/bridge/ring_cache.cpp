#include "bridge/ring_cache.h"

#include "arith/per_thread.h"
#include "arith/recent.h"
#include "simd/dispatch.h"
#include "tuning/accelerator.h"

namespace kronpoly::bridge {
namespace {

namespace tuning = core::accelerator_tuning;
using core::ring::Packed;

struct RingEntry {
  Packed p;
  Packed defining;
  core::InstructionSet instruction_set;
  std::shared_ptr<const core::ring::Ring> ring;
};

/// The entry that matches, or else the one from `make`, which takes `words`.
template <class Entry, class Matches, class Make>
std::shared_ptr<Entry> find_or_make(size_t words, const Matches& matches, const Make& make) {
  using Cache = core::RecentlyUsed<Entry, tuning::most_cached_entries, tuning::most_cached_size>;
  Cache* cache = core::PerThread<Cache>::get();
  if (const auto* known = cache != nullptr ? cache->find(matches) : nullptr) return *known;
  std::shared_ptr<Entry> made = make();
  if (cache != nullptr) cache->keep(made, words);
  return made;
}

}  // namespace

PackedRing::PackedRing(const char* operation, View p, View defining)
    : operation_(operation), limbs_(p.size()) {
  const core::InstructionSet instruction_set = core::active_instruction_set.get();
  const auto matches = [&](const RingEntry& entry) {
    return same_words(entry.p, p) && same_words(entry.defining, defining) &&
           entry.instruction_set == instruction_set;
  };
  const auto make = [&] {
    return std::make_shared<RingEntry>(RingEntry{{p.begin(), p.end()},
                                                 {defining.begin(), defining.end()},
                                                 instruction_set,
                                                 core::ring::make_ring(p, defining)});
  };
  ring_ = find_or_make<RingEntry>(p.size() + defining.size(), matches, make)->ring;
  width_ = ring_->width();
}

std::shared_ptr<RingModulus> RingModulus::find(const PackedRing& ring, View f) {
  return find_or_make<RingModulus>(
      f.size(),
      [&](const RingModulus& entry) {
        return entry.ring_ == ring.ring() && same_words(entry.f_, f);
      },
      [&] { return std::make_shared<RingModulus>(ring, f); });
}

const core::ring::FixedFactor* RingModulus::factor(View b) {
  if (!same_words(b_, b)) {
    factor_.reset();
    b_.assign(b.begin(), b.end());
    return nullptr;
  }
  if (!factor_) factor_.emplace(divisor(), b, nullptr);
  return &*factor_;
}

}  // namespace kronpoly::bridge
