#include "ntt/choice.h"

#include <array>

#include "arith/once.h"
#include "arith/per_thread.h"
#include "ntt/plan.h"
#include "tuning/transforms.h"

namespace kronpoly::core {
namespace {

enum class Width { wide, narrow };

/// Listed primes, of which a product takes the first few.
struct Family {
  constexpr Family(Width lane_width, bool with_room, std::initializer_list<Word> listed,
                   Word fold_point = 0)
      : width(lane_width), roomy(with_room), fold(fold_point) {
    double capacity = 0.5 - capacity_margin;
    for (const Word p : listed) {
      capacity *= static_cast<double>(p);
      capacities[count] = capacity;
      primes[count++] = p;
      root_bits = std::min(root_bits, static_cast<unsigned>(__builtin_ctzll(p - 1)));
    }
  }

  /// More than `count` if they do not suffice.
  [[nodiscard]] size_t primes_for(double magnitude) const {
    size_t needed = 1;
    while (needed <= count && magnitude > capacities[needed - 1]) ++needed;
    return needed;
  }

  Width width;
  bool roomy;
  Word fold;
  size_t count = 0;
  unsigned root_bits = 64;
  Word primes[most_primes]{};
  double capacities[most_primes]{};
};

// The greatest primes c 2^k + 1 below a power of two: for k = 32, 36, 36 and 42.
constexpr Family primes_47(Width::wide, true,
                           {0x7fad00000001, 0x7fbd00000001, 0x7fbf00000001, 0x7fc800000001});
constexpr Family primes_49(Width::wide, true,
                           {0x1fd7000000001, 0x1fe0000000001, 0x1fe7000000001, 0x1ff5000000001});
constexpr Family primes_50(Width::wide, false,
                           {0x3fe5000000001, 0x3ff7000000001, 0x3ffa000000001, 0x3ffc000000001});
constexpr Family primes_60(Width::wide, false,
                           {0xffe940000000001, 0xffea40000000001, 0xfff3c0000000001,
                            0xfffc40000000001});

// Likewise for k = 18, 21 and 22. Narrow primes with long roots of unity are few, and so smaller.
constexpr Family primes_28(Width::narrow, true,
                           {0xfb40001, 0xf9c0001, 0xf880001, 0xf600001, 0xf480001});
constexpr Family long_primes_28(Width::narrow, true,
                                {0xf600001, 0xee00001, 0xdc00001, 0xca00001, 0xbe00001});
constexpr Family primes_30(Width::narrow, false, {0x3b800001, 0x3ac00001, 0x38400001, 0x37c00001});

// For these u, u^2 + 1 is a prime just below 2^47, 2^49 or 2^60, with 2^32 dividing u^2.
constexpr Family folding(Word u, bool roomy) { return {Width::wide, roomy, {u * u + 1}, u}; }
constexpr Family fold_47 = folding(0xb40000, true);
constexpr Family fold_49 = folding(0x1670000, false);
constexpr Family roomy_fold_49 = folding(0x1670000, true);
constexpr Family fold_60 = folding(0x3ee80000, false);

/// Whether `store_residues` may take these primes for their power of two, with 2^-10 to spare for
/// every rounding in `primes_for` and its callers.
constexpr bool within_margin(const Family& family) {
  const auto power_of_two = static_cast<double>(Word{1} << bit_length(family.primes[0]));
  double shortfall = 0x1p-10;
  for (size_t i = 0; i < family.count; ++i) {
    shortfall += 1 - static_cast<double>(family.primes[i]) / power_of_two;
  }
  return family.root_bits >= 32 && shortfall < capacity_margin;
}
static_assert(within_margin(primes_47) && within_margin(primes_49) && within_margin(primes_50) &&
              within_margin(primes_60));

const NttKernels& fields_of(InstructionSet instruction_set, Width width) {
  return width == Width::narrow ? narrow_kernels(instruction_set) : ntt_kernels(instruction_set);
}

struct Estimate {
  unsigned root_bits;  ///< the power of two that must divide p - 1
  size_t cost;         ///< for each prime
};

/// Of a transform of at least `points`. Half the work is done in whole tiles.
[[gnu::always_inline]] inline Estimate estimate(InstructionSet instruction_set, Width width,
                                                bool roomy, size_t points) {
  using namespace transform_tuning;
  const PrimeCosts& costs =
      (width == Width::narrow ? narrow_costs : wide_costs)[static_cast<size_t>(instruction_set)];
  const unsigned lane_bits = bit_length(fields_of(instruction_set, width).roomy->lanes) - 1;
  points = transform_length(std::max(points, size_t{8} << lane_bits));
  const size_t in_tiles = (points + low_mask(2 * lane_bits)) & ~low_mask(2 * lane_bits);
  return {bit_length(points) - 2,
          (roomy ? costs.roomy : costs.tight) * ((points + in_tiles) / 2 + points_for_start)};
}

/// Built on first use and never destroyed, so other destructors may still multiply.
template <InstructionSet Which, const Family& Listed>
const Basis* basis_of() {
  static std::atomic<const Basis*> slot;
  return &built_once(slot, [] {
    return std::make_unique<Basis>(fields_of(Which, Listed.width),
                                   View(Listed.primes, Listed.count), Listed.fold);
  });
}

/// What the primes must hold. Only wide primes that do not fold take plain words, where n is 0.
struct Demand {
  double magnitude;
  size_t length;
  Word n;
  size_t least_primes;
};

template <InstructionSet Which, const Family&... Listed>
PricedBasis cheapest_of(const Demand& demand) {
  const Basis* (*best)() = nullptr;
  PricedBasis priced{{}, ~size_t{0}};
  const auto consider = [&](const Family& family, const Basis* (*basis)())
      __attribute__((always_inline)) {
    const bool folds = family.fold != 0;
    if ((folds || family.width == Width::narrow) && demand.n - 1 >= greatest_narrow_modulus) return;
    // Both sides are exact in doubles whenever the product fits.
    if (folds && demand.magnitude >= static_cast<double>(excess(family.fold / 2, demand.n))) return;
    const size_t primes = std::max(family.primes_for(demand.magnitude), demand.least_primes);
    if (primes > family.count) return;
    const Estimate each = estimate(Which, family.width, family.roomy,
                                   folds ? (demand.length + 1) / 2 : demand.length);
    if (each.root_bits + (folds ? 1 : 0) > family.root_bits) return;
    const size_t cost =
        primes * each.cost + (folds ? each.cost / transform_tuning::unfolding_share : 0);
    if (cost >= priced.cost) return;
    priced = {{nullptr, primes}, cost};
    best = basis;
  };
  (consider(Listed, basis_of<Which, Listed>), ...);
  // Past the roots of unity of all the listed primes, one spectrum would take terabytes.
  if (best == nullptr) throw std::bad_alloc();
  priced.choice.basis = best();
  return priced;
}

PricedBasis cheapest(InstructionSet instruction_set, const Demand& demand) {
  if (instruction_set == InstructionSet::avx512) {
    return cheapest_of<InstructionSet::avx512, roomy_fold_49, primes_49, primes_50, primes_28,
                       long_primes_28, primes_30>(demand);
  }
  if (instruction_set == InstructionSet::avx2) {
    return cheapest_of<InstructionSet::avx2, fold_47, fold_49, primes_47, primes_50, primes_28,
                       long_primes_28, primes_30>(demand);
  }
  return cheapest_of<InstructionSet::portable, fold_60, primes_60>(demand);
}

/// Each thread's most recent native bases. Building one spends credit that is earned by the
/// transforms that went without, so a program that keeps changing its modulus loses little.
class NativeCache {
 public:
  std::shared_ptr<const Basis> find(const NttKernels& fields, const Modulus& modulus,
                                    size_t points) {
    for (const Entry& entry : entries_) {
      if (entry.n == modulus.value() && entry.fields == &fields) return entry.basis;
    }
    credit_ += points;
    if (credit_ < price) return nullptr;
    credit_ = std::min(credit_ - price, capacity * price);
    Entry entry{modulus.value(), &fields, nullptr};
    if (find_two_power_root(modulus))
      entry.basis = std::make_shared<Basis>(fields, View(&entry.n, 1));
    oldest_ = (oldest_ + 1) % capacity;
    entries_[oldest_] = entry;
    return entry.basis;
  }

 private:
  static constexpr size_t capacity = transform_tuning::native_bases;
  static constexpr size_t price = transform_tuning::points_for_native_basis;

  struct Entry {
    Word n;
    const NttKernels* fields;
    std::shared_ptr<const Basis> basis;
  };
  std::array<Entry, capacity> entries_{};
  size_t oldest_ = 0;
  size_t credit_ = capacity * price;
};

}  // namespace

BasisChoice wide_basis(InstructionSet instruction_set, double magnitude, size_t length,
                       size_t least_primes) {
  return cheapest(instruction_set, {magnitude, length, 0, least_primes}).choice;
}

PricedBasis listed_basis(InstructionSet instruction_set, double magnitude, size_t length, Word n) {
  return cheapest(instruction_set, {magnitude, length, n, 1});
}

std::shared_ptr<const Basis> native_basis(InstructionSet instruction_set, const Modulus& modulus,
                                          size_t length, size_t rival) {
  const Word n = modulus.value();
  if (n % 4 != 1 || n <= 256) return nullptr;
  const NttKernels* best = nullptr;
  for (const Width width : {Width::wide, Width::narrow}) {
    const NttKernels& fields = fields_of(instruction_set, width);
    if (n >> fields.prime_bits != 0) continue;
    const Estimate own = estimate(instruction_set, width, fields.has_room(n), length);
    if ((n & low_mask(own.root_bits)) != 1 || own.cost >= rival) continue;
    best = &fields;
    rival = own.cost;
  }
  NativeCache* cache = best != nullptr ? PerThread<NativeCache>::get() : nullptr;
  return cache != nullptr ? cache->find(*best, modulus, length) : nullptr;
}

}  // namespace kronpoly::core
