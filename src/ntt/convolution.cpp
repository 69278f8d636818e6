#include "ntt/convolution.h"

#include <cmath>

#include "arith/vector.h"
#include "tuning/transforms.h"

namespace kronpoly::core {
namespace {

double as_real(size_t x) { return static_cast<double>(static_cast<SignedWord>(x)); }

/// Residues are taken in [-n/2, n/2]. By Cauchy and Schwarz, the square roots of the shorter
/// lengths add up to at most that of products * terms.
PrimeDemand demand_of(size_t least_length, size_t terms, Word n, ProductCount count) {
  const double square = as_real(n / 2) * as_real(n / 2);
  const double sum = as_real(std::max<size_t>(terms, 1));
  const size_t longest =
      std::min(count.longest_operand, transform_length(std::max(least_length, 8 * most_lanes)));
  return {least_length, n, square * sum, count.products,
          square * std::sqrt(as_real(count.products) * sum * as_real(longest))};
}

/// The demand of operands whose norms have this share of the greatest product. By Cauchy and
/// Schwarz, that product bounds each coefficient too.
PrimeDemand with_share(PrimeDemand demand, double share) {
  demand.magnitude = std::min(demand.magnitude, demand.norms * share);
  demand.share = share;
  return demand;
}

/// A guess from a few of the coefficients.
bool looks_small(View f, Word n) {
  const Word small = n >> transform_tuning::small_operand_bits;
  const auto is_small = [&](size_t i) { return std::min(f[i], n - f[i]) <= small; };
  return is_small(f.size() / 2) && is_small(f.size() / 3) && is_small(f.size() / 5);
}

/// `listed`, or a cheaper basis that the operands' true norms allow.
PricedBasis measured_basis(InstructionSet instruction_set, const PrimeDemand& demand, View shorter,
                           View longer, const Modulus& modulus, const PricedBasis& listed) {
  using namespace transform_tuning;
  if (shorter.size() < least_measured_terms[tier(instruction_set)]) return listed;
  // The complex transform alone is beaten only by pairs of very small coefficients.
  if (listed.exact.primes == 0 && demand.magnitude > greatest_measured_pair) return listed;
  if (!looks_small(shorter, demand.n) && !looks_small(longer, demand.n)) {
    const double ratio = static_cast<double>(demand.n) / as_real(demand.n / 2);
    const double random_share = ratio * ratio / 12;
    const size_t hoped = listed_basis(instruction_set, with_share(demand, random_share)).cost;
    if (hoped + hoped / measuring_ratio >= listed.cost) return listed;
  }
  const double first = relative_norm(shorter, modulus);
  const double second = identical(shorter, longer) ? first : relative_norm(longer, modulus);
  return listed_basis(instruction_set, with_share(demand, first * second));
}

}  // namespace

ProductCount shared_count(size_t products, size_t longest_operand) {
  if (!transform_tuning::shares_complex_spectra[tier(active_instruction_set.get())]) return {};
  return {products, longest_operand};
}

double spectrum_words_per_point(size_t terms, const Modulus& modulus) {
  const size_t length = transform_length(std::clamp<size_t>(2 * terms, 1024, size_t{1} << 30));
  const PrimeDemand demand = demand_of(length, terms, modulus.value(), {1, terms});
  return as_real(listed_basis(active_instruction_set.get(), demand).cost) / as_real(100 * length);
}

bool has_native_transform(size_t least_length, const Modulus& modulus) {
  return native_basis(active_instruction_set.get(), modulus, least_length) != nullptr;
}

Convolution::Convolution(size_t least_length, size_t terms, const Modulus& modulus,
                         ProductCount count)
    : modulus_(modulus) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const PricedBasis listed =
      listed_basis(instruction_set, demand_of(least_length, terms, modulus.value(), count));
  native_ = native_basis(instruction_set, modulus, least_length, listed.cost);
  make_plans(listed, least_length);
}

Convolution::Convolution(size_t least_length, View shorter, View longer, const Modulus& modulus)
    : modulus_(modulus) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const PrimeDemand demand =
      demand_of(least_length, shorter.size(), modulus.value(), {1, longer.size()});
  PricedBasis listed = listed_basis(instruction_set, demand);
  native_ = native_basis(instruction_set, modulus, least_length, listed.cost);
  if (!native_) listed = measured_basis(instruction_set, demand, shorter, longer, modulus, listed);
  make_plans(listed, least_length);
}

void Convolution::make_plans(const PricedBasis& listed, size_t least_length) {
  if (native_) {
    exact_.emplace(BasisChoice{native_.get(), 1}, least_length, &modulus_);
  } else if (listed.exact.basis == nullptr) {
    complex_.emplace(BasisChoice{listed.complex, 1}, least_length, &modulus_);
  } else if (listed.complex == nullptr) {
    exact_.emplace(listed.exact, least_length, &modulus_);
  } else {
    exact_.emplace(listed.exact,
                   complex_.emplace(BasisChoice{listed.complex, 1}, least_length, &modulus_));
  }
}

void Convolution::forward(Span spectrum, View f) const {
  if (exact_) exact_->forward(spectrum.data(), f);
  if (complex_) complex_->forward(spectrum.data() + complex_start(), f);
}

void Convolution::pointwise(Span product, View a, View b, bool accumulate) const {
  if (exact_) exact_->multiply(product.data(), a.data(), b.data(), accumulate);
  const size_t at = complex_start();
  if (complex_) complex_->multiply(product.data() + at, a.data() + at, b.data() + at, accumulate);
}

void Convolution::store(Span h, Word* product, size_t first) const {
  if (exact_ && complex_) {
    return exact_->store_beside(h, first, modulus_, product, *complex_, product + complex_start());
  }
  using Form = Destination::Form;
  const Word pairing = exact_ ? exact_->basis().pairing : 0;
  const Destination to{pairing != 0 ? Form::unpaired : Form::residues,
                       {h.data()},
                       first,
                       h.size(),
                       &modulus_,
                       pairing};
  (exact_ ? exact_ : complex_)->store(to, product);
}

void Convolution::backward(Span h, Span product, size_t first) const {
  if (complex_) complex_->begin_backward(product.data() + complex_start());
  if (exact_) exact_->begin_backward(product.data());
  store(h, product.data(), first);
}

void Convolution::convolve(Span h, View f, View g, size_t first) const {
  Scratch scratch;
  Word* product = scratch.take(spectrum_size()).data();
  if (complex_) complex_->begin_convolve(product + complex_start(), f, g);
  if (exact_) exact_->begin_convolve(product, f, g);
  store(h, product, first);
}

void Convolution::convolve_prepared(Span h, View f, View g_spectrum, size_t first) const {
  Scratch scratch;
  Word* product = scratch.take(spectrum_size()).data();
  const size_t at = complex_start();
  if (complex_) complex_->begin_convolve_prepared(product + at, f, g_spectrum.data() + at);
  if (exact_) exact_->begin_convolve_prepared(product, f, g_spectrum.data());
  store(h, product, first);
}

}  // namespace kronpoly::core
