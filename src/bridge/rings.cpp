#include "bridge/rings.h"

#include <optional>

#include "arith/per_thread.h"
#include "ring/gcd.h"
#include "ring/quotient.h"
#include "simd/dispatch.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::bridge {
namespace {

namespace ring = core::ring;
using core::View;
using ring::Packed;
using std::size_t;

/// The bounds on a thread's rings, and again on its moduli. A modulus takes up to about 40 times
/// the words of its polynomial.
constexpr size_t most_entries = 8;
constexpr size_t most_words = size_t{1} << 18;

bool has_words(const Packed& known, View words) {
  return known.size() == words.size() && std::equal(words.begin(), words.end(), known.begin());
}

/// The entry that matches, or else a new one. It goes first, and those that no longer fit go.
template <class Entry, class Matches, class Make>
std::shared_ptr<Entry> find_recent(std::vector<std::shared_ptr<Entry>>& entries,
                                   const Matches& matches, const Make& make) {
  const auto found = std::find_if(entries.begin(), entries.end(),
                                  [&](const auto& entry) { return matches(*entry); });
  if (found != entries.end()) {
    std::rotate(entries.begin(), found, found + 1);
    return entries.front();
  }
  std::shared_ptr<Entry> made = make();
  size_t words = made->words();
  if (words > most_words) return made;
  size_t kept = 0;
  while (kept < std::min(entries.size(), most_entries - 1) &&
         (words += entries[kept]->words()) <= most_words) {
    ++kept;
  }
  entries.resize(kept);
  entries.insert(entries.begin(), made);
  return made;
}

}  // namespace

struct PackedRing::RingEntry {
  RingEntry(View limbs, View polynomial)
      : p(limbs.begin(), limbs.end()),
        defining(polynomial.begin(), polynomial.end()),
        ring(ring::make_ring(limbs, polynomial)) {}

  [[nodiscard]] size_t words() const { return p.size() + defining.size(); }

  Packed p;
  Packed defining;
  core::InstructionSet instruction_set = core::active_instruction_set.get();
  std::unique_ptr<ring::Ring> ring;
};

/// Preparing costs about two products, so a single step does it only for what has come before.
struct PackedRing::ModulusEntry {
  ModulusEntry(std::shared_ptr<const RingEntry> ring, View polynomial)
      : owner(std::move(ring)), f(polynomial.begin(), polynomial.end()) {}

  [[nodiscard]] size_t words() const { return f.size(); }

  bool has_come_before() { return std::exchange(met, true) || prepared; }

  const ring::Divisor& divisor() {
    if (!prepared) prepared.emplace(*owner->ring, f, nullptr);
    return *prepared;
  }

  std::shared_ptr<const RingEntry> owner;
  Packed f;
  bool met = false;
  std::optional<ring::Divisor> prepared;
  Packed factor;
  std::optional<ring::FixedFactor> prepared_factor;
};

struct PackedRing::Caches {
  std::vector<std::shared_ptr<const RingEntry>> rings;
  std::vector<std::shared_ptr<ModulusEntry>> moduli;
};

PackedRing::PackedRing(View p, View defining) {
  const auto make = [&] { return std::make_shared<const RingEntry>(p, defining); };
  const auto matches = [&](const RingEntry& entry) {
    return has_words(entry.p, p) && has_words(entry.defining, defining) &&
           entry.instruction_set == core::active_instruction_set.get();
  };
  Caches* caches = core::PerThread<Caches>::get();
  entry_ = caches == nullptr ? make() : find_recent(caches->rings, matches, make);
}

std::shared_ptr<PackedRing::ModulusEntry> PackedRing::find_modulus(View f) const {
  const auto make = [&] { return std::make_shared<ModulusEntry>(entry_, f); };
  const auto matches = [&](const ModulusEntry& entry) {
    return entry.owner == entry_ && has_words(entry.f, f);
  };
  Caches* caches = core::PerThread<Caches>::get();
  return caches == nullptr ? make() : find_recent(caches->moduli, matches, make);
}

size_t PackedRing::width() const { return entry_->ring->width(); }

void PackedRing::check(const char* operation, View f) const { entry_->ring->check(operation, f); }

Packed PackedRing::product(View f, View g, size_t limit) const {
  return ring::product(*entry_->ring, f, g, limit);
}

Packed PackedRing::invert_series(View f, size_t length) const {
  Packed inverse(length * entry_->ring->width());
  ring::invert_series(*entry_->ring, inverse, f);
  trim(*entry_->ring, inverse);
  return inverse;
}

Packed PackedRing::gcd(View a, View b) const { return ring::gcd(*entry_->ring, a, b); }

void PackedRing::divide(Packed* quotient, Packed* remainder, View a, View f, Use use) const {
  const ring::Ring& ring = *entry_->ring;
  // A short modulus is prepared for blocks that are too short for a long dividend.
  const bool fits = ring.length(f) > core::cutoff::ring_least_block || a.size() < 2 * f.size();
  if (use == Use::often && ring.length(f) > 1 && a.size() >= f.size() && fits) {
    const auto modulus = find_modulus(f);
    if (modulus->has_come_before()) return modulus->divisor().divide(quotient, remainder, a);
  }
  ring::divide(ring, quotient, remainder, a, f);
}

Packed PackedRing::mul_by_fixed(View a, View b, View f) const {
  if (a.size() + b.size() > f.size()) {
    const auto modulus = find_modulus(f);
    if (has_words(modulus->factor, b)) {
      if (!modulus->prepared_factor)
        modulus->prepared_factor.emplace(modulus->divisor(), b, nullptr);
      return modulus->prepared_factor->mul(a);
    }
    modulus->prepared_factor.reset();
    modulus->factor.assign(b.begin(), b.end());
  }
  Packed remainder;
  divide(nullptr, &remainder, product(a, b), f, Use::often);
  return remainder;
}

Packed PackedRing::power(View base, View exponent, View f) const {
  return ring::power(find_modulus(f)->divisor(), base, exponent);
}

Packed PackedRing::compose(View g, View h, View f) const {
  return ring::compose(find_modulus(f)->divisor(), g, h);
}

Packed PackedRing::compose(View g, const std::vector<Packed>& powers, View f) const {
  return ring::compose(find_modulus(f)->divisor(), g, powers);
}

}  // namespace kronpoly::bridge
