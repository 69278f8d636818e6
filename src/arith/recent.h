// The cache that a thread keeps of the things that it has lately prepared.
#pragma once

#include <array>
#include <cstdint>
#include <memory>

#include "arith/span.h"

namespace kronpoly::core {

inline bool same_words(View a, View b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

/// Holds up to `most_entries` entries whose sizes add up to at most `most_size`, and drops the one
/// that was used longest ago. Callers find an entry by its contents and never by an address of
/// theirs, so no entry can be stale.
///
/// An entry never moves, so a signal handler that jumps out of a call leaves the cache sound.
template <class Entry, size_t most_entries, size_t most_size = SIZE_MAX>
class RecentlyUsed {
 public:
  using Pointer = std::shared_ptr<Entry>;

  /// Null if no entry matches. The pointer lasts until the next `keep`.
  template <class Matches>
  const Pointer* find(const Matches& matches) {
    if (slots_[latest_].entry && matches(*slots_[latest_].entry)) return &slots_[latest_].entry;
    for (size_t i = 0; i < most_entries; ++i) {
      if (i != latest_ && slots_[i].entry && matches(*slots_[i].entry)) return touch(i);
    }
    return nullptr;
  }

  /// Keeps the entry, unless it is too large.
  void keep(const Pointer& entry, size_t size = 0) {
    if (size > most_size) return;
    for (Usage now = usage(); now.entries == most_entries || now.size > most_size - size;
         now = usage()) {
      Slot* oldest = nullptr;
      for (Slot& slot : slots_) {
        if (slot.entry && (oldest == nullptr || slot.used < oldest->used)) oldest = &slot;
      }
      oldest->entry.reset();
    }
    size_t free = 0;
    while (slots_[free].entry) ++free;
    slots_[free] = {entry, size, 0};
    touch(free);
  }

  struct Usage {
    size_t entries;
    size_t size;
  };

  [[nodiscard]] Usage usage() const {
    Usage sum{};
    for (const Slot& slot : slots_) {
      if (slot.entry) sum = {sum.entries + 1, sum.size + slot.size};
    }
    return sum;
  }

 private:
  struct Slot {
    Pointer entry;
    size_t size;
    std::uint64_t used;
  };

  const Pointer* touch(size_t i) {
    slots_[i].used = ++clock_;
    latest_ = i;
    return &slots_[i].entry;
  }

  std::array<Slot, most_entries> slots_{};
  size_t latest_ = 0;
  std::uint64_t clock_ = 0;
};

/// Rations what is prepared for a cache. Work that had to do without earns credit, and preparing
/// spends it, so a program that keeps changing its modulus loses only a small part of its time. The
/// first `free_entries` need no credit.
template <size_t price, size_t free_entries>
class Credit {
 public:
  /// Counts a miss of the cache in so much work, and tells whether to prepare now.
  bool affords(size_t work) {
    credit_ += work;
    if (credit_ < price) return false;
    credit_ = std::min(credit_ - price, free_entries * price);
    return true;
  }

 private:
  size_t credit_ = free_entries * price;
};

}  // namespace kronpoly::core
