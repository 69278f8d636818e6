#include "ntt/basis.h"

#include <array>

namespace kronpoly::core {
namespace {

using Moduli = std::array<Word, most_primes>;

// The greatest primes c 2^36 + 1 below 2^49 and 2^50, and c 2^42 + 1 below 2^60.
constexpr Moduli primes_49 = {0x1fd7000000001, 0x1fe0000000001, 0x1fe7000000001, 0x1ff5000000001};
constexpr Moduli primes_50 = {0x3fe5000000001, 0x3ff7000000001, 0x3ffa000000001, 0x3ffc000000001};
constexpr Moduli primes_60 = {0xffe940000000001, 0xffea40000000001, 0xfff3c0000000001,
                              0xfffc40000000001};

// For these u, u^2 + 1 is a prime just below 2^49 or 2^60, with 2^32 dividing u^2.
constexpr Word fold_49 = 0x1670000;
constexpr Word fold_60 = 0x3ee80000;
constexpr size_t longest_folded = size_t{1} << 32;

/// Whether `store_residues` may take these primes for their power of two, with 2^-10 to spare for
/// every rounding in `primes_needed` and its callers.
constexpr bool within_margin(const Moduli& moduli) {
  double shortfall = 0x1p-10;
  for (const Word p : moduli) {
    if ((p & low_mask(32)) != 1) return false;
    shortfall += 1 - static_cast<double>(p) / static_cast<double>(Word{1} << bit_length(moduli[0]));
  }
  return shortfall < capacity_margin;
}
static_assert(within_margin(primes_49) && within_margin(primes_50) && within_margin(primes_60));

size_t primes_needed(const Moduli& moduli, double magnitude) {
  double capacity = 0.5 - capacity_margin;
  size_t count = 1;
  for (; count < most_primes; ++count) {
    capacity *= static_cast<double>(moduli[count - 1]);
    if (magnitude <= capacity) break;
  }
  return count;
}

// These are built on first use and never destroyed, so other destructors may still multiply.
template <InstructionSet Which, const Moduli& Listed>
const Basis* listed_basis() {
  static const auto* basis =
      new Basis(ntt_kernels(Which), {Listed[0], Listed[1], Listed[2], Listed[3]});
  return basis;
}

template <InstructionSet Which, Word Fold>
const Basis* listed_folding_basis() {
  static const auto* basis = new Basis(ntt_kernels(Which), {Fold * Fold + 1}, Fold);
  return basis;
}

/// Each thread's most recent native bases. Building one spends credit that is earned by the
/// transforms that went without, so a program that keeps changing its modulus loses little.
class NativeCache {
 public:
  NativeCache() = default;
  NativeCache(const NativeCache&) = delete;
  NativeCache& operator=(const NativeCache&) = delete;
  ~NativeCache() { destroyed = true; }

  static thread_local inline bool destroyed = false;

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
      entry.basis = std::make_shared<Basis>(Basis(fields, {entry.n}));
    oldest_ = (oldest_ + 1) % capacity;
    entries_[oldest_] = entry;
    return entry.basis;
  }

 private:
  static constexpr size_t capacity = 16;
  static constexpr size_t price = size_t{1}
                                  << 17;  // points that take a few times as long as a build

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

Basis::Basis(const NttKernels& fields, std::initializer_list<Word> moduli, Word fold_point)
    : kernels(fields.has_room(*moduli.begin()) ? *fields.roomy : *fields.tight),
      small_bound(Word{1} << fields.prime_bits),
      fold(fold_point) {
  primes.reserve(moduli.size());
  for (const Word value : moduli) {
    const Modulus p(value);
    Word root = find_two_power_root(p).value();
    // The root or its inverse makes w[1] = fold.
    if (fold != 0 && power(root, Word{1} << (__builtin_ctzll(value - 1) - 2), p) != fold) {
      root = invert(root, p, "NTT");
    }
    for (size_t j = 0; j < primes.size(); ++j) {
      inverses[primes.size()][j] = kernels.twiddle(invert(primes[j].field.p, p, "NTT"), p);
    }
    primes.emplace_back(kernels, p, root, fold != 0 ? 2 : 1);
    most_depth = std::min(most_depth, primes.back().most_depth);
  }
  for (Prime& prime : primes) {
    const Modulus& p = prime.modulus;
    Word others = 1;
    for (size_t last = 0; last < primes.size(); ++last) {
      const Prime& other = primes[last];
      if (&other != &prime) others = p.mul(others, p.reduce(other.field.p));
      prime.fill_scales(kernels, last, last == 0 ? 1 : invert(others, p, "NTT"));
    }
  }
}

BasisChoice basis_for(InstructionSet instruction_set, double magnitude) {
  if (instruction_set == InstructionSet::portable) {
    return {listed_basis<InstructionSet::portable, primes_60>(),
            primes_needed(primes_60, magnitude)};
  }
  const size_t count = primes_needed(primes_50, magnitude);
  if (instruction_set == InstructionSet::avx2)
    return {listed_basis<InstructionSet::avx2, primes_50>(), count};
  // IFMA is faster with a bit to spare, but not by a whole prime.
  if (primes_needed(primes_49, magnitude) == count)
    return {listed_basis<InstructionSet::avx512, primes_49>(), count};
  return {listed_basis<InstructionSet::avx512, primes_50>(), count};
}

const Basis* folding_basis(InstructionSet instruction_set, double magnitude, Word n,
                           size_t length) {
  const Word half = (instruction_set == InstructionSet::portable ? fold_60 : fold_49) / 2;
  // Both sides are exact in doubles whenever the answer is yes.
  if (magnitude >= static_cast<double>(excess(half, n)) || length > longest_folded / 4)
    return nullptr;
  if (instruction_set == InstructionSet::portable)
    return listed_folding_basis<InstructionSet::portable, fold_60>();
  if (instruction_set == InstructionSet::avx2)
    return listed_folding_basis<InstructionSet::avx2, fold_49>();
  return listed_folding_basis<InstructionSet::avx512, fold_49>();
}

std::shared_ptr<const Basis> native_basis(InstructionSet instruction_set, const Modulus& modulus,
                                          unsigned levels) {
  const NttKernels& fields = ntt_kernels(instruction_set);
  const Word n = modulus.value();
  if ((n & low_mask(levels + 1)) != 1 || n <= 256 || n >> fields.prime_bits != 0 ||
      NativeCache::destroyed) {
    return nullptr;
  }
  static thread_local NativeCache cache;
  return cache.find(fields, modulus, size_t{4} << levels);
}

}  // namespace kronpoly::core
