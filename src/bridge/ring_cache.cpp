#include "bridge/ring_cache.h"

#include "arith/per_thread.h"
#include "arith/recent.h"
#include "bridge/ring_admission.h"
#include "integer/prime.h"
#include "simd/dispatch.h"
#include "tuning/accelerator.h"
#include "tuning/ring_calls.h"

namespace kronpoly::bridge {
namespace {

namespace tuning = core::accelerator_tuning;
using core::ring::Packed;

struct RingEntry {
  Packed p;
  Packed defining;
  core::InstructionSet instruction_set;
  std::shared_ptr<const core::ring::Ring> ring;
  std::optional<bool> is_prime_field = std::nullopt;
};

template <class Entry>
using CacheOf = core::RecentlyUsed<Entry, tuning::most_cached_entries, tuning::most_cached_size>;

/// `same_words` for a few, without a call to the C library.
bool same_few_words(View a, View b) {
  if (a.size() != b.size()) return false;
  Word difference = 0;
  for (size_t i = 0; i < a.size(); ++i) difference |= a[i] ^ b[i];
  return difference == 0;
}

/// The entry that matches, or else the one from `make`, which takes `words`.
template <class Entry, class Matches, class Make>
std::shared_ptr<Entry> find_or_make(size_t words, const Matches& matches, const Make& make) {
  auto* cache = core::PerThread<CacheOf<Entry>>::get();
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

bool may_have_ring(Word p, Word defining) {
  auto* cache = core::PerThread<CacheOf<RingEntry>>::get();
  const auto low_word = [](View words) { return words.empty() ? 0 : words[0]; };
  const auto matches = [&](const RingEntry& entry) {
    return low_word(entry.p) == p && low_word(entry.defining) == defining;
  };
  return cache != nullptr && cache->find(matches) != nullptr;
}

bool affords_ring(size_t products) {
  static thread_local core::Credit<tuning::products_per_new_ring, tuning::most_cached_entries>
      credit;
  return credit.affords(products);
}

bool try_mul_elements(Word* x, const Word* a, const Word* b, View p, View defining) {
  auto* cache = core::PerThread<CacheOf<RingEntry>>::get();
  if (cache == nullptr) return false;
  const auto* known = cache->find([&](const RingEntry& entry) {
    return same_few_words(entry.defining, defining) && same_few_words(entry.p, p);
  });
  if (known == nullptr) {
    if (affords_ring(tuning::products_per_element_miss))
      static_cast<void>(PackedRing("MulMod", p, defining));
    return false;
  }
  (*known)->ring->mul_elements(x, a, b);
  return true;
}

bool is_prime_field(const PackedRing& ring) {
  auto* cache = core::PerThread<CacheOf<RingEntry>>::get();
  const auto matches = [&](const RingEntry& entry) { return entry.ring == ring.ring(); };
  const auto* known = cache != nullptr ? cache->find(matches) : nullptr;
  if (known == nullptr) return false;
  RingEntry& entry = **known;
  if (!entry.is_prime_field) {
    entry.is_prime_field = entry.defining.empty() && core::is_probable_prime(entry.p);
  }
  return *entry.is_prime_field;
}

std::shared_ptr<KeptTree> KeptTree::find(const PackedRing& ring, View points) {
  return find_or_make<KeptTree>(
      tuning::tree_size_ratio * points.size(),
      [&](const KeptTree& entry) {
        return entry.ring_ == ring.ring() && same_words(entry.points_, points);
      },
      [&] { return std::make_shared<KeptTree>(ring, points); });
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
