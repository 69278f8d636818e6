#include "ntt/choice.h"

#include <array>

#include "arith/once.h"
#include "arith/per_thread.h"
#include "arith/recent.h"
#include "ntt/complex.h"
#include "ntt/plan.h"
#include "tuning/transforms.h"

namespace kronpoly::core {
namespace {

enum class Width { wide, low_weight, narrow };

/// Listed primes, of which a product takes the first few.
struct Family {
  constexpr Family(Width lane_width, bool with_room, std::initializer_list<Word> listed,
                   Word pairing_point = 0)
      : width(lane_width), roomy(with_room), pairing(pairing_point) {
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
  Word pairing;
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

// The greatest two that `LowWeightField` allows: 15 2^44 + 1 and 9 2^43 + 1.
constexpr Family low_weight_primes(Width::low_weight, true, {0xf00000000001, 0x480000000001});

// Likewise for k = 18, 21, 22 and 23. Narrow primes with long roots of unity are few, and so
// smaller.
constexpr Family primes_28(Width::narrow, true,
                           {0xfb40001, 0xf9c0001, 0xf880001, 0xf600001, 0xf480001});
constexpr Family long_primes_28(Width::narrow, true,
                                {0xf600001, 0xee00001, 0xdc00001, 0xca00001, 0xbe00001});
constexpr Family primes_30(Width::narrow, false, {0x3b800001, 0x3ac00001, 0x38400001, 0x37c00001});
constexpr Family long_primes_30(Width::narrow, false,
                                {0x3b800001, 0x35800001, 0x34800001, 0x2d000001});

// For these u, u^2 + 1 is a prime just below the power of two in the name. 2^16 or more divides
// u^2.
constexpr Family paired_family(Word u, bool roomy) {
  return {u >> 15 == 0 ? Width::narrow : Width::wide, roomy, {u * u + 1}, u};
}
constexpr Family pairing_28 = paired_family(0x3b00, true);
constexpr Family pairing_30 = paired_family(0x7c00, false);
constexpr Family pairing_49 = paired_family(0x1670000, true);
constexpr Family pairing_60 = paired_family(0x3ee80000, false);

/// Whether `store_exact` may take these primes for their power of two, with 2^-10 to spare for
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
  if (width == Width::low_weight) return low_weight_kernels(instruction_set);
  return width == Width::narrow ? narrow_kernels(instruction_set) : ntt_kernels(instruction_set);
}

/// The geometry of a transform, as far as its cost and its roots of unity depend on it.
struct Geometry {
  /// Of at least `length` points in `lanes` rows. Half the work is done in whole tiles.
  Geometry(size_t length, size_t lanes) {
    const size_t points = transform_length(std::max(length, 8 * lanes));
    const size_t in_tiles = (points + lanes * lanes - 1) & -(lanes * lanes);
    root_bits = bit_length(points) - 2;
    work = (points + in_tiles) / 2 + transform_tuning::points_for_start;
  }

  unsigned root_bits;  ///< the power of two that must divide p - 1
  size_t work;
};

constexpr size_t prime_cost(InstructionSet instruction_set, Width width, bool roomy) {
  using namespace transform_tuning;
  if (width == Width::low_weight) return low_weight_cost;
  const PrimeCosts& costs =
      (width == Width::narrow ? narrow_costs : wide_costs)[tier(instruction_set)];
  return roomy ? costs.roomy : costs.tight;
}

/// Built on first use and never destroyed, so other destructors may still multiply.
template <InstructionSet Which, const Family& Listed>
const Basis* basis_of() {
  static std::atomic<const Basis*> slot;
  return &built_once(slot, [] {
    return std::make_unique<Basis>(fields_of(Which, Listed.width),
                                   View(Listed.primes, Listed.count), Listed.pairing);
  });
}

template <InstructionSet Which>
const Basis* complex_basis() {
  static std::atomic<const Basis*> slot;
  return &built_once(slot, [] { return std::make_unique<Basis>(complex_kernels(Which)); });
}

/// Keeps the cheapest of the choices that it is shown. Plain words, where n is 0, take only wide
/// primes that do not pair coefficients.
template <InstructionSet Which>
class Chooser {
 public:
  Chooser(const PrimeDemand& demand, size_t least_primes)
      : demand_(demand),
        least_primes_(least_primes),
        wide_(demand.length, ntt_kernels(Which).roomy->lanes),
        doubled_(demand.length, 2 * ntt_kernels(Which).roomy->lanes) {
    const unsigned levels = doubled_.root_bits - 2;
    if (Which == InstructionSet::portable || demand.products == 0 || levels > most_complex_depth ||
        demand.products > transform_tuning::most_complex_products) {
      return;
    }
    using namespace transform_tuning;
    const bool cached = demand.length < uncached_complex_points;
    complex_cost_ = (cached ? complex_costs : uncached_complex_costs)[tier(Which)] * doubled_.work;
    // The last factor covers the roundings of this line and of the norms.
    const double reach = demand.norms *
                         complex_error(levels, demand.products, demand.n, demand.share) *
                         ((1 + 0x1p-20) / estimate_reach);
    if (reach <= 1 && demand.n <= Word{1} << 51)
      best_ = {{}, complex_basis<Which>(), complex_cost_};
    magnitude_left_ = reach * (0.5 - capacity_margin);
  }

  template <const Family& Listed>
  [[gnu::always_inline]] void consider() {
    constexpr bool pairs = Listed.pairing != 0;
    constexpr bool wide = Listed.width != Width::narrow && !pairs;
    constexpr size_t whole_cost = prime_cost(Which, Listed.width, Listed.roomy);
    constexpr size_t cost = pairs ? whole_cost / 2 + transform_tuning::unpairing_cost : whole_cost;
    const Geometry& geometry = wide ? wide_ : doubled_;
    if (cost * geometry.work >= best_.cost || geometry.root_bits > Listed.root_bits) return;
    if (Listed.width == Width::low_weight && demand_.n == 0) return;
    if (!wide && demand_.n - 1 >= greatest_narrow_modulus) return;
    if constexpr (pairs) {
      // Both sides are exact in doubles whenever the product fits.
      if (demand_.magnitude >= static_cast<double>(excess(Listed.pairing / 2, demand_.n))) return;
      const size_t lanes = fields_of(Which, Listed.width).roomy->lanes;
      offer<Listed>(1, false, cost * Geometry(demand_.length, 2 * lanes).work);
    } else {
      const size_t alone = std::max(Listed.primes_for(demand_.magnitude), least_primes_);
      if (alone <= Listed.count) offer<Listed>(alone, false, alone * cost * geometry.work);
      if (complex_cost_ == 0) return;
      const size_t helped = Listed.primes_for(magnitude_left_);
      if (helped > std::min(Listed.count, most_estimated_primes)) return;
      offer<Listed>(
          helped, true,
          (helped * cost + transform_tuning::estimate_cost) * doubled_.work + complex_cost_);
    }
  }

  template <const Family&... Listed>
  PricedBasis among() {
    (consider<Listed>(), ...);
    // Past the roots of unity of all the listed primes, one spectrum would take terabytes.
    if (best_.cost == ~size_t{0}) throw std::bad_alloc();
    if (basis_ != nullptr) {
      best_.exact.basis = basis_();
      best_.complex = with_complex_ ? complex_basis<Which>() : nullptr;
    }
    return best_;
  }

 private:
  template <const Family& Listed>
  [[gnu::always_inline]] void offer(size_t primes, bool with_complex, size_t cost) {
    if (cost >= best_.cost) return;
    best_ = {{nullptr, primes}, nullptr, cost};
    basis_ = basis_of<Which, Listed>;
    with_complex_ = with_complex;
  }

  const PrimeDemand& demand_;
  size_t least_primes_;
  Geometry wide_;
  Geometry doubled_;           ///< with two coefficients to each word of a vector
  size_t complex_cost_ = 0;    ///< 0 if the complex transform is ruled out
  double magnitude_left_ = 0;  ///< for the primes to hold beside it
  PricedBasis best_{{}, nullptr, ~size_t{0}};
  const Basis* (*basis_)() = nullptr;
  bool with_complex_ = false;
};

PricedBasis cheapest(InstructionSet instruction_set, const PrimeDemand& demand,
                     size_t least_primes) {
  if (instruction_set == InstructionSet::avx512) {
    return Chooser<InstructionSet::avx512>(demand, least_primes)
        .among<pairing_49, primes_49, primes_50, primes_28, long_primes_28, primes_30>();
  }
  if (instruction_set == quad_set) {
    return Chooser<quad_set>(demand, least_primes)
        .among<pairing_28, pairing_30, low_weight_primes, primes_47, primes_50, primes_28,
               long_primes_28, primes_30, long_primes_30>();
  }
  return Chooser<InstructionSet::portable>(demand, least_primes).among<pairing_60, primes_60>();
}

/// Each thread's most recent native bases.
class NativeCache {
 public:
  std::shared_ptr<const Basis> find(const NttKernels& fields, const Modulus& modulus,
                                    size_t points) {
    const auto* known = entries_.find(
        [&](const Entry& entry) { return entry.n == modulus.value() && entry.fields == &fields; });
    if (known != nullptr) return (*known)->basis;
    if (!credit_.affords(points)) return nullptr;
    Entry entry{modulus.value(), &fields, nullptr};
    if (find_two_power_root(modulus))
      entry.basis = std::make_shared<Basis>(fields, View(&entry.n, 1));
    entries_.keep(std::make_shared<Entry>(entry));
    return entry.basis;
  }

 private:
  static constexpr size_t capacity = transform_tuning::native_bases;

  struct Entry {
    Word n;
    const NttKernels* fields;
    std::shared_ptr<const Basis> basis;
  };
  RecentlyUsed<Entry, capacity> entries_;
  Credit<transform_tuning::points_for_native_basis, capacity> credit_;
};

}  // namespace

BasisChoice wide_basis(InstructionSet instruction_set, double magnitude, size_t length,
                       size_t least_primes) {
  return cheapest(instruction_set, {length, 0, magnitude, 0, 0}, least_primes).exact;
}

PricedBasis listed_basis(InstructionSet instruction_set, const PrimeDemand& demand) {
  return cheapest(instruction_set, demand, 1);
}

std::shared_ptr<const Basis> native_basis(InstructionSet instruction_set, const Modulus& modulus,
                                          size_t length, size_t rival) {
  const Word n = modulus.value();
  if (n % 4 != 1 || n <= 256) return nullptr;
  const NttKernels* best = nullptr;
  for (const Width width : {Width::wide, Width::narrow}) {
    const NttKernels& fields = fields_of(instruction_set, width);
    if (n >> fields.prime_bits != 0) continue;
    const Geometry geometry(length, fields.roomy->lanes);
    const size_t cost = prime_cost(instruction_set, width, fields.has_room(n)) * geometry.work;
    if ((n & low_mask(geometry.root_bits)) != 1 || cost >= rival) continue;
    best = &fields;
    rival = cost;
  }
  NativeCache* cache = best != nullptr ? PerThread<NativeCache>::get() : nullptr;
  return cache != nullptr ? cache->find(*best, modulus, length) : nullptr;
}

}  // namespace kronpoly::core
