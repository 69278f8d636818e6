#include "bridge/cache.h"

#include <array>

#include "arith/per_thread.h"
#include "bridge/operands.h"
#include "mul/method.h"

namespace kronpoly::bridge {
namespace {

constexpr size_t longest_short_modulus = 33;
constexpr size_t misses_per_short_entry = 17;

bool same(View a, View b) { return std::equal(a.begin(), a.end(), b.begin(), b.end()); }

/// The entry that was used last comes first.
template <class Entry>
class RecentlyUsed {
 public:
  template <class Predicate>
  const Entry* find(const Predicate& matches) {
    for (size_t i = 0; i < usage_.entries; ++i) {
      if (matches(*entries_[i])) return bring_forward(i);
    }
    return nullptr;
  }

  /// Takes the entry over, unless it is too large.
  void offer(std::unique_ptr<Entry>& entry) {
    if (entry->degree() > most_cached_degrees) return;
    usage_.degrees += entry->degree();
    while (usage_.entries == most_cached_entries || usage_.degrees > most_cached_degrees) {
      const std::unique_ptr<Entry> oldest = std::move(entries_[--usage_.entries]);
      usage_.degrees -= oldest->degree();
    }
    entries_[usage_.entries] = std::move(entry);
    bring_forward(usage_.entries++);
  }

  [[nodiscard]] Prepared::Usage usage() const { return usage_; }

 private:
  const Entry* bring_forward(size_t index) {
    for (; index > 0; --index) entries_[index].swap(entries_[index - 1]);
    return entries_[0].get();
  }

  std::array<std::unique_ptr<Entry>, most_cached_entries> entries_;
  Prepared::Usage usage_{};
};

}  // namespace

struct Prepared::Caches {
  RecentlyUsed<ModulusEntry> moduli;
  RecentlyUsed<MultiplierEntry> multipliers;
  std::uint64_t serials = 0;
  size_t short_misses = 0;
};

Prepared::Prepared(Call call, View f, Need need)
    : call_(call), caches_(core::PerThread<Caches>::get()) {
  const arrays::InstructionSet instruction_set = core::active_instruction_set.get();
  const arrays::Method method = core::requested_method.get();
  if (caches_ != nullptr) {
    modulus_ = caches_->moduli.find([&](const ModulusEntry& entry) {
      return entry.value.modulus().value() == call.modulus.value() &&
             entry.instruction_set == instruction_set && entry.method == method &&
             same(entry.value.polynomial(), f);
    });
    if (modulus_ != nullptr) return;
    if (need == Need::single_step && f.size() <= longest_short_modulus &&
        ++caches_->short_misses % misses_per_short_entry != 0) {
      return;
    }
  }
  check_operands(call, f);
  own_modulus_ = std::make_unique<ModulusEntry>(
      ModulusEntry{{core::checked_modulus(call.operation, f), call.modulus},
                   instruction_set,
                   method,
                   caches_ != nullptr ? ++caches_->serials : 0});
  modulus_ = own_modulus_.get();
  if (caches_ != nullptr) caches_->moduli.offer(own_modulus_);
}

const core::PolyMultiplier& Prepared::multiplier(View b) {
  if (caches_ != nullptr) {
    const MultiplierEntry* known = caches_->multipliers.find([&](const MultiplierEntry& entry) {
      return entry.modulus_serial == modulus_->serial && same(entry.value.value(), b);
    });
    if (known != nullptr) return known->value;
  }
  check_operands(call_, b);
  own_multiplier_ = std::make_unique<MultiplierEntry>(
      MultiplierEntry{{b, modulus()}, modulus_->serial, modulus_->degree()});
  const core::PolyMultiplier& made = own_multiplier_->value;
  if (caches_ != nullptr) caches_->multipliers.offer(own_multiplier_);
  return made;
}

Prepared::Usage Prepared::usage() {
  const Caches* caches = core::PerThread<Caches>::get();
  if (caches == nullptr) return {};
  const Usage moduli = caches->moduli.usage();
  const Usage multipliers = caches->multipliers.usage();
  return {moduli.entries + multipliers.entries, moduli.degrees + multipliers.degrees};
}

}  // namespace kronpoly::bridge
