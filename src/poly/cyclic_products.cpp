// The transforms multiply modulo x^N + 1. That serves for a slice into which nothing wraps modulo
// x^n - 1. Otherwise x^n - 1 is split into x^(n/2) + 1 and x^(n/2) - 1, and the second factor
// again, so the lengths of the transforms add up to about n. Joining the halves divides by 2, so an
// even modulus takes the whole product instead, and wraps it afterwards.
#include "poly/cyclic_products.h"

#include "arith/once.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "ntt/convolution.h"
#include "poly/kernels.h"
#include "tuning/cyclic.h"

namespace kronpoly::core {
namespace {

/// What a sum of products asks of a transform.
struct Demand {
  size_t length;
  size_t terms;
  size_t products;
  size_t longest_operand;

  [[nodiscard]] bool covers(const Demand& other) const {
    return length >= other.length && terms >= other.terms && products >= other.products &&
           longest_operand >= other.longest_operand;
  }
};

/// Writes f modulo x^half + 1 and modulo x^half - 1, each in min(f.size(), half) words.
void split(Span negacyclic, Span cyclic, View f, const Modulus& modulus) {
  constexpr size_t piece = 1024;  // so that f is read from memory once
  const View high = f.from(cyclic.size());
  for (size_t i = 0; i < high.size(); i += piece) {
    const View part = high.slice(i, piece);
    sub(negacyclic.slice(i, part.size()), f.from(i), part, modulus);
    add(cyclic.slice(i, part.size()), f.from(i), part, modulus);
  }
  copy_padded(negacyclic.from(high.size()), f.from(high.size()));
  copy_padded(cyclic.from(high.size()), f.from(high.size()));
}

}  // namespace

struct CyclicOperand::Halves {
  Halves(View f, size_t length, const Modulus& modulus) : negacyclic(length), cyclic(length) {
    split(negacyclic.words(), cyclic.words(), f, modulus);
  }

  CyclicOperand negacyclic;
  CyclicOperand cyclic;
};

struct CyclicOperand::Spectrum {
  Convolution convolution;
  Demand demand;  ///< one that the convolution meets
  Buffer words;
  const Spectrum* next;
};

CyclicOperand::~CyclicOperand() {
  delete halves_.load(std::memory_order_relaxed);
  for (const Spectrum* spectrum = spectra_.load(std::memory_order_relaxed); spectrum != nullptr;) {
    delete std::exchange(spectrum, spectrum->next);
  }
}

class ProductSum {
 public:
  struct Factor {
    View words;
    const CyclicOperand* keeper;  ///< of what is derived from them; null if that will not be reused
  };
  using Factors = BasicSpan<Factor>;  // two for each product

  static Factors take_factors(size_t count, Scratch& scratch) {
    auto* const factors =
        reinterpret_cast<Factor*>(scratch.take(count * sizeof(Factor) / sizeof(Word)).data());
    std::uninitialized_default_construct_n(factors, count);
    return {factors, count};
  }

  /// An operand is likely to come again if it has come before, or if it is part of a longer sum and
  /// something else holds it too.
  static Factor factor_of(const std::shared_ptr<const CyclicOperand>& operand, size_t products) {
    const bool was_used = operand->was_used_.load(std::memory_order_relaxed);
    if (!was_used) operand->was_used_.store(true, std::memory_order_relaxed);
    const bool keeps = was_used || (products > 1 && operand.use_count() > 1);
    return {operand->words(), keeps ? operand.get() : nullptr};
  }

  ProductSum(Factors factors, const Modulus& modulus)
      : factors_(factors), modulus_(modulus), whole_{0, 0, factors.size() / 2, 0} {
    for (size_t i = 0; i < factors.size(); i += 2) {
      const size_t a = factors[i].words.size();
      const size_t b = factors[i + 1].words.size();
      whole_.length = std::max(whole_.length, a + b - 1);
      whole_.terms += std::min(a, b);
      whole_.longest_operand = std::max({whole_.longest_operand, a, b});
    }
  }

  /// It may overwrite the list of factors.
  void write_cyclic(Span out, size_t first, size_t period) const {
    const size_t wrapped = excess(whole_.length, period + first);
    if (wrapped == 0) return write_plain(out, first);
    Scratch scratch;
    if (splitting_pays(period)) {
      const Span all = out.size() == period ? out : scratch.take(period);
      write_by_halves(all);
      if (out.size() != period) copy_padded(out, all.from(first));
      return;
    }
    const Span sum = scratch.take(period + std::min(wrapped, out.size()));
    write_plain(sum, first);
    const View high = sum.from(period);
    add(out.first(high.size()), sum, high, modulus_);
    copy_padded(out.from(high.size()), sum.from(high.size()));
  }

 private:
  [[nodiscard]] size_t kept_count() const {
    const auto is_kept = [](const Factor& factor) { return factor.keeper != nullptr; };
    return static_cast<size_t>(std::count_if(factors_.begin(), factors_.end(), is_kept));
  }

  static const CyclicOperand::Spectrum* known_spectra(const Factor& factor) {
    return factor.keeper != nullptr ? factor.keeper->spectra_.load() : nullptr;
  }

  [[nodiscard]] bool transforms_pay() const {
    if (whole_.products == 1) return shared_transforms_pay(whole_.terms, modulus_);
    return whole_.terms >= cyclic_tuning::least_summed_terms * whole_.products;
  }

  [[nodiscard]] bool splitting_pays(size_t period) const {
    using namespace cyclic_tuning;
    static_assert(least_early_split / 2 >= most_vector_words);
    const bool is_early = whole_.products == 1 && residue_bits(modulus_) >= early_split_bits;
    return modulus_.value() % 2 == 1 && whole_.length > period + period / split_excess_ratio &&
           period >= (is_early ? least_early_split : least_split);
  }

  void write_by_halves(Span out) const {
    const size_t half = out.size() / 2;
    Scratch scratch;
    const Factors negacyclic = take_factors(factors_.size(), scratch);
    for (size_t i = 0; i < factors_.size(); ++i) {
      const auto [words, keeper] = factors_[i];
      const size_t length = std::min(words.size(), half);
      if (keeper == nullptr) {
        const Span parts[2] = {scratch.take(length), scratch.take(length)};
        split(parts[0], parts[1], words, modulus_);
        negacyclic[i] = {parts[0], nullptr};
        factors_[i] = {parts[1], nullptr};
        continue;
      }
      const auto& halves = built_once(keeper->halves_, [&, words = words] {
        return std::make_unique<CyclicOperand::Halves>(words, length, modulus_);
      });
      negacyclic[i] = {halves.negacyclic.words(), &halves.negacyclic};
      factors_[i] = {halves.cyclic.words(), &halves.cyclic};
    }
    ProductSum(negacyclic, modulus_).write_negacyclic(out.from(half));
    ProductSum(factors_, modulus_).write_cyclic(out.first(half), 0, half);
    point_kernels().join_halves(out.data(), half, modulus_.value());
  }

  /// The sum modulo x^out.size() + 1. The shortest transforms may be too long for that.
  void write_negacyclic(Span out) const {
    if (transforms_pay() && write_transformed(out, 0, out.size(), true)) return;
    Scratch scratch;
    const Span sum = scratch.take(2 * out.size());
    write_plain(sum, 0);
    sub(out, sum, sum.from(out.size()), modulus_);
  }

  /// The sum with nothing wrapped.
  void write_plain(Span out, size_t first) const {
    const size_t count = excess(whole_.length, first);
    fill_zero(out.from(count));
    out = out.first(count);
    if (out.empty()) return;
    if ((whole_.products > 1 || kept_count() != 0) && transforms_pay()) {
      write_transformed(out, first, std::max({first + out.size(), count, whole_.longest_operand}));
      return;
    }
    mul_slice(out, factors_[0].words, factors_[1].words, first, modulus_);
    for (size_t i = 2; i < factors_.size(); i += 2) {
      Scratch scratch;
      const Span product = scratch.take(out.size());
      mul_slice(product, factors_[i].words, factors_[i + 1].words, first, modulus_);
      add(out, out, product, modulus_);
    }
  }

  /// The sum modulo x^N + 1, for some N of at least `length`. If N must be exactly that and is not,
  /// it does nothing and returns false.
  bool write_transformed(Span out, size_t first, size_t length, bool exactly = false) const {
    Demand demand = whole_;
    demand.length = length;
    const bool is_lone = whole_.products == 1 && kept_count() == 0;
    const Convolution convolution =
        is_lone ? Convolution(length, demand.terms, modulus_, {1, demand.longest_operand})
                : shared_convolution(demand);
    if (exactly && convolution.length() != length) return false;
    if (is_lone) {
      convolution.convolve(out, factors_[0].words, factors_[1].words, first);
    } else {
      write_from_spectra(out, first, convolution, demand);
    }
    return true;
  }

  void write_from_spectra(Span out, size_t first, const Convolution& convolution,
                          const Demand& demand) const {
    Scratch scratch;
    if (whole_.products == 1 && kept_count() == 1) {
      const size_t kept = factors_[0].keeper != nullptr ? 0 : 1;
      const View spectrum = spectrum_of(factors_[kept], convolution, demand, scratch);
      return convolution.convolve_prepared(out, factors_[1 - kept].words, spectrum, first);
    }
    const Span sum = scratch.take(convolution.spectrum_size());
    for (size_t i = 0; i < factors_.size(); i += 2) {
      Scratch inner;
      const View a = spectrum_of(factors_[i], convolution, demand, inner);
      const View b = spectrum_of(factors_[i + 1], convolution, demand, inner);
      i == 0 ? convolution.multiply(sum, a, b) : convolution.add_product(sum, a, b);
    }
    convolution.backward(out, sum, first);
  }

  /// One that an operand has already, if it will do and is not twice too long. Otherwise the demand
  /// grows to cover those too, so that sums of different shapes soon agree on one.
  Convolution shared_convolution(Demand& demand) const {
    const Demand needed = demand;
    for (const Factor& factor : factors_) {
      for (const auto* known = known_spectra(factor); known != nullptr; known = known->next) {
        const Demand& met = known->demand;
        if (met.length >= 2 * needed.length) continue;
        if (met.covers(needed)) return demand = met, known->convolution;
        demand = {std::max(demand.length, met.length), std::max(demand.terms, met.terms),
                  std::max(demand.products, met.products),
                  std::max(demand.longest_operand, met.longest_operand)};
      }
    }
    Convolution convolution(demand.length, demand.terms, modulus_,
                            shared_count(demand.products, demand.longest_operand));
    demand.length = convolution.length();
    return convolution;
  }

  static View spectrum_of(const Factor& factor, const Convolution& convolution,
                          const Demand& demand, Scratch& scratch) {
    size_t count = 0;
    for (const auto* known = known_spectra(factor); known != nullptr;
         known = known->next, ++count) {
      if (known->convolution.shares_spectra_with(convolution)) return known->words;
    }
    if (factor.keeper == nullptr || count >= cyclic_tuning::most_spectra) {
      const Span spectrum = scratch.take(convolution.spectrum_size());
      convolution.forward(spectrum, factor.words);
      return spectrum;
    }
    auto made = std::make_unique<CyclicOperand::Spectrum>(CyclicOperand::Spectrum{
        convolution, demand, Buffer(convolution.spectrum_size()), known_spectra(factor)});
    convolution.forward(made->words, factor.words);
    while (!factor.keeper->spectra_.compare_exchange_weak(made->next, made.get())) continue;
    return made.release()->words;
  }

  Factors factors_;
  const Modulus& modulus_;
  Demand whole_;  ///< of the sum with nothing wrapped
};

void sum_cyclic_products(Span out, size_t first, const std::vector<CyclicSum::Product>& products,
                         const CyclicRing& ring) {
  Scratch scratch;
  const ProductSum::Factors factors = ProductSum::take_factors(2 * products.size(), scratch);
  for (size_t i = 0; i < factors.size(); ++i) {
    const auto& pair = products[i / 2].factors;
    factors[i] = i % 2 == 1 && pair[0] == pair[1]
                     ? factors[i - 1]
                     : ProductSum::factor_of(pair[i % 2], products.size());
  }
  ProductSum(factors, ring.modulus).write_cyclic(out, first, ring.period);
}

}  // namespace kronpoly::core
