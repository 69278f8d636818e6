#include "bridge/cache.h"

#include "arith/per_thread.h"
#include "arith/recent.h"
#include "bridge/operands.h"
#include "mul/method.h"
#include "tuning/accelerator.h"

namespace kronpoly::bridge {

namespace tuning = core::accelerator_tuning;

struct Prepared::Caches {
  template <class Entry>
  using Cache = core::RecentlyUsed<Entry, tuning::most_cached_entries, tuning::most_cached_size>;

  Cache<ModulusEntry> moduli;
  Cache<MultiplierEntry> multipliers;
  std::uint64_t serials = 0;
  core::Credit<tuning::misses_per_short_entry, tuning::most_cached_entries> short_credit;
};

Prepared::Prepared(Call call, View f, Need need)
    : call_(call), caches_(core::PerThread<Caches>::get()) {
  const arrays::InstructionSet instruction_set = core::active_instruction_set.get();
  const arrays::Method method = core::requested_method.get();
  if (caches_ != nullptr) {
    const auto* known = caches_->moduli.find([&](const ModulusEntry& entry) {
      return entry.value.modulus().value() == call.modulus.value() &&
             entry.instruction_set == instruction_set && entry.method == method &&
             same_words(entry.value.polynomial(), f);
    });
    if (known != nullptr) {
      modulus_ = known->get();
      return;
    }
    if (need == Need::single_step && f.size() <= tuning::longest_short_modulus &&
        !caches_->short_credit.affords(1)) {
      return;
    }
  }
  check_operands(call, f);
  own_modulus_ = std::make_shared<ModulusEntry>(
      ModulusEntry{{core::checked_modulus(call.operation, f), call.modulus},
                   instruction_set,
                   method,
                   caches_ != nullptr ? ++caches_->serials : 0});
  modulus_ = own_modulus_.get();
  if (caches_ != nullptr) caches_->moduli.keep(own_modulus_, modulus().degree());
}

const core::PolyMultiplier& Prepared::multiplier(View b) {
  if (caches_ != nullptr) {
    const auto* known = caches_->multipliers.find([&](const MultiplierEntry& entry) {
      return entry.modulus_serial == modulus_->serial && same_words(entry.value.value(), b);
    });
    if (known != nullptr) return (*known)->value;
  }
  check_operands(call_, b);
  own_multiplier_ =
      std::make_shared<MultiplierEntry>(MultiplierEntry{{b, modulus()}, modulus_->serial});
  if (caches_ != nullptr) caches_->multipliers.keep(own_multiplier_, modulus().degree());
  return own_multiplier_->value;
}

Prepared::Usage Prepared::usage() {
  const Caches* caches = core::PerThread<Caches>::get();
  if (caches == nullptr) return {};
  const auto moduli = caches->moduli.usage();
  const auto multipliers = caches->multipliers.usage();
  return {moduli.entries + multipliers.entries, moduli.size + multipliers.size};
}

}  // namespace kronpoly::bridge
