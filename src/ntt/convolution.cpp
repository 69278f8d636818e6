#include "ntt/convolution.h"

#include <cmath>

#include "ntt/choice.h"
#include "simd/rounding.h"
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
  if (native_) {
    exact_.emplace(BasisChoice{native_.get(), 1}, least_length, &modulus);
    return;
  }
  if (listed.complex != nullptr) {
    least_length =
        complex_.emplace(BasisChoice{listed.complex, 1}, least_length, &modulus).length();
  }
  if (listed.exact.basis != nullptr) exact_.emplace(listed.exact, least_length, &modulus);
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

/// Calls finish(plan, destination, start of the plan's part of a spectrum) for each plan. The
/// estimates wait in `h`, unless that may still hold an operand.
template <class Finish>
void Convolution::finish_both(Span h, size_t first, bool h_is_free, const Finish& finish) const {
  using Form = Destination::Form;
  Destination to{Form::residues, {h.data()}, first, h.size(), &modulus_, 0};
  if (!exact_) return finish(*complex_, to, 0);
  to.pairing = exact_->basis().pairing;
  if (to.pairing != 0) to.form = Form::unpaired;
  if (!complex_) return finish(*exact_, to, 0);

  const RoundToNearest rounding;
  Scratch scratch;
  Word* estimates = h_is_free ? h.data() : scratch.take(h.size()).data();
  double product = 1;
  for (size_t i = 0; i < exact_->primes(); ++i)
    product *= as_real(exact_->basis().primes[i].field.p);
  const double scale = -as_real(size_t{1} << estimate_bits) / product;
  finish(*complex_, {Form::estimates, {estimates}, first, h.size(), &modulus_, 0, nullptr, scale},
         complex_start());
  to.estimates = estimates;
  finish(*exact_, to, 0);
}

void Convolution::backward(Span h, Span product, size_t first) const {
  finish_both(h, first, true, [&](const Plan& plan, const Destination& to, size_t start) {
    plan.backward(to, product.data() + start);
  });
}

void Convolution::convolve(Span h, View f, View g, size_t first) const {
  finish_both(h, first, !overlap(h, f) && !overlap(h, g),
              [&](const Plan& plan, const Destination& to, size_t) { plan.convolve(to, f, g); });
}

void Convolution::convolve_prepared(Span h, View f, View g_spectrum, size_t first) const {
  finish_both(h, first, !overlap(h, f) && !overlap(h, g_spectrum),
              [&](const Plan& plan, const Destination& to, size_t start) {
                plan.convolve_prepared(to, f, g_spectrum.data() + start);
              });
}

}  // namespace kronpoly::core
