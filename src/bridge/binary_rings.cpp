#include <numeric>

#include "arith/per_thread.h"
#include "arith/recent.h"
#include "binary/quotient.h"
#include "bridge/binary.h"
#include "bridge/ring_cache.h"
#include "extension/bivariate.h"
#include "ring/binary_frobenius.h"
#include "ring/quotient.h"
#include "tuning/accelerator.h"

namespace kronpoly::bridge {
namespace {

namespace binary = core::binary;
namespace tuning = core::accelerator_tuning;
using core::Span;
using core::ring::BinaryExtension;
using core::ring::Packed;

const BinaryExtension& binary_ring(const PackedRing& ring) {
  return static_cast<const BinaryExtension&>(*ring.ring());
}

struct RingEntry {
  explicit RingEntry(View defining) : ring(defining) {}

  BinaryExtension ring;
  std::optional<bool> is_field;
};

std::shared_ptr<RingEntry> find_entry(View defining) {
  using Cache = core::RecentlyUsed<RingEntry, tuning::most_cached_entries>;
  const auto matches = [&](const RingEntry& entry) {
    const binary::Divisor& kept = entry.ring.bits().divisor();
    return same_words(kept.polynomial(), defining) && &kept.kernels() == &binary::active_kernels();
  };
  Cache* cache = core::PerThread<Cache>::get();
  if (const auto* known = cache != nullptr ? cache->find(matches) : nullptr) return *known;
  auto made = std::make_shared<RingEntry>(defining);
  if (cache != nullptr) cache->keep(made);
  return made;
}

bool is_field(const BinaryExtension& ring) {
  const View defining = ring.bits().divisor().polynomial();
  const std::shared_ptr<RingEntry> entry = find_entry(defining);
  if (!entry->is_field) entry->is_field = bits::is_irreducible(defining);
  return *entry->is_field;
}

/// The rule of `try_ordered_roots`. With m for the defining polynomial, the trace of a is the
/// coefficient of t^(k-1) in a m'. So each root is kept times m', and a trace costs one product.
class RootOrder {
 public:
  RootOrder(const binary::Extension& field, View roots)
      : field_(field),
        width_(field.size()),
        order_(field.length(roots)),
        scaled_(roots.size()),
        drawn_(width_),
        product_(width_) {
    std::iota(order_.begin(), order_.end(), 0);
    copy_padded(drawn_, field.divisor().polynomial());
    for (Word& word : drawn_) word = word >> 1 & 0x5555555555555555;
    const core::ShiftedElements all = {roots, 0};
    field.combine(scaled_, drawn_.data(), {&all, 1});
  }

  /// It takes no memory from the heap, so nothing fails once it has begun to draw.
  const std::vector<size_t>& find(Draw draw) {
    split(order_.data(), order_.data() + order_.size(), draw);
    return order_;
  }

 private:
  void split(size_t* begin, size_t* end, Draw draw) {
    while (end - begin > 1) {
      draw(drawn_.data(), width_);
      size_t* middle = std::partition(begin, end, [&](size_t root) {
        field_.divisor().mul(product_.data(), drawn_, {&scaled_[root * width_], width_});
        return !binary::coefficient(product_, field_.degree() - 1);
      });
      if (middle == end) continue;
      split(begin, middle, draw);
      begin = middle;
    }
  }

  const binary::Extension& field_;
  size_t width_;
  std::vector<size_t> order_;
  std::vector<Word> scaled_;
  std::vector<Word> drawn_;
  std::vector<Word> product_;
};

}  // namespace

PackedRing::PackedRing(const char* operation, View packed_defining)
    : operation_(operation), limbs_(1) {
  const std::shared_ptr<RingEntry> entry = find_entry(packed_defining);
  ring_ = {entry, &entry->ring};
  width_ = ring_->width();
}

void mul_by_variant(const PackedRing& ring, Output x, View a, View b, size_t length,
                    kronecker::Variant variant) {
  if (variant != kronecker::Variant::automatic) {
    core::check_variant(ring.operation(), variant, core::Modulus(2));
  }
  core::Workspace workspace;
  const Span product = workspace.take(length * ring.width());
  binary_ring(ring).bits().mul(product, a, b, binary::method_of(variant));
  x.give(product);
}

void frobenius(const PackedRing& ring, Output x, View f) {
  x.give(core::ring::frobenius(binary_ring(ring), f));
}

// With y for the sum of the first 2^i terms, and z for h composed so often, the next y is y(z) + y.
void trace_map(const PackedRing& ring, Output sums, View a, size_t count, View h, View f) {
  const auto modulus = RingModulus::find(ring, f);
  const BinaryExtension& over = binary_ring(ring);
  const auto plus = [&](Packed x, View addend) {
    x.resize(std::max(x.size(), addend.size()));
    binary::add(x, addend);
    return x;
  };
  Packed y(a.begin(), a.end());
  Packed z(h.begin(), h.end());
  std::vector<Packed> steps(1);
  for (; count != 0; count /= 2) {
    const bool extends = count % 2 == 1 && !over.trimmed(steps.back()).empty();
    const size_t uses = (count > 1 ? 2 : 0) + (extends ? 1 : 0);
    const std::vector<Packed> powers = core::ring::powers_of(
        modulus->divisor(), z, binary::best_power_count(uses * over.length(f)));
    const auto at_z = [&](View g) { return core::ring::compose(modulus->divisor(), g, powers); };
    if (extends) steps.push_back(at_z(steps.back()));
    if (count % 2 == 1) steps.push_back(plus(extends ? steps.back() : Packed(), y));
    if (count == 1) break;
    y = core::ring::to_packed(over, plus(at_z(y), y));
    z = at_z(z);
  }
  for (const Packed& step : steps) sums.give(step);
}

bool try_ordered_roots(const PackedRing& ring, Output roots, View f, Draw draw) {
  const BinaryExtension& field = binary_ring(ring);
  if (!is_field(field)) return false;
  const auto found = core::ring::distinct_roots(field, f);
  if (!found) return false;
  Packed ordered(found->size());
  RootOrder order(field.bits(), *found);
  Word* next = ordered.data();
  for (const size_t i : order.find(draw)) {
    next = std::copy_n(&(*found)[i * ring.width()], ring.width(), next);
  }
  roots.give(ordered);
  return true;
}

}  // namespace kronpoly::bridge
