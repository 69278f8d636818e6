#include "mul/choice.h"

#include <cmath>

#include "kronecker/lane_kernels.h"
#include "mul/product.h"

namespace kronpoly::core {

namespace {

/// How many products of coefficients fall in the places [first, last).
double terms_in_slice(size_t shorter, size_t longer, size_t first, size_t last) {
  const auto terms_before = [&](size_t k) {
    const auto triangle = [](size_t side) {
      return static_cast<double>(side) * static_cast<double>(side + 1) / 2;
    };
    return triangle(k) - triangle(excess(k, shorter)) - triangle(excess(k, longer));
  };
  return terms_before(last) - terms_before(first);
}

/// On lanes a slice costs as much as the whole product. Costs are in terms of the base case: the
/// lanes match it at `kronecker_from`, and their cost for each place then grows like the square
/// root of the length, until it matches the NTT's at `ntt_from`. They are compared as squares.
Method choose_beside_lanes(Ranges ranges, Method substitution, double terms, size_t shorter,
                           size_t longer, size_t reach) {
  const auto square = [](double x) { return x * x; };
  const double unit = std::min(ranges.kronecker_from, ranges.ntt_from);
  const double by_lanes = square(static_cast<double>(longer)) * unit * static_cast<double>(shorter);
  const double by_ntt = square(static_cast<double>(reach) / 2) * unit * ranges.ntt_from;
  const bool lanes = by_lanes < by_ntt && shorter >= ranges.kronecker_from / 2;
  if (square(terms) < (lanes ? by_lanes : by_ntt)) return Method::basecase;
  return lanes ? substitution : Method::ntt;
}

}  // namespace

Method choose_by_equivalent(Method requested, Ranges WordThresholds::*use, size_t shorter,
                            size_t longer, size_t first, size_t last, const Modulus& modulus) {
  // The whole product that costs as much is no longer than this.
  const Method at_most = choose(requested, use, 2 * shorter, modulus);
  if (at_most == Method::basecase || at_most == requested) return at_most;

  // The base case pays only for the terms in the slice, and the other methods for `reach`,
  // the distance from the slice's far edge to the further end of the product.
  const size_t reach = std::max(last, shorter + longer - 1 - first);
  const double terms = terms_in_slice(shorter, longer, first, last);
  if (lane_kernels().evaluate != nullptr) {
    const WordThresholds& thresholds = word_thresholds(modulus);
    const Method substitution = best_substitution(thresholds, shorter);
    if (requested == Method::kronecker) return substitution;
    Ranges ranges = thresholds.*use;
    if (at_most == Method::ntt && native_transform_pays(thresholds, 2 * shorter, modulus))
      ranges.ntt_from = std::min(ranges.ntt_from, thresholds.native_ntt_from);
    return choose_beside_lanes(ranges, substitution, terms, shorter, longer, reach);
  }

  // So the base case competes as a whole product of equal lengths with as many terms for its reach.
  const auto equivalent =
      static_cast<size_t>(std::max(2 * terms / static_cast<double>(reach), 1.0));
  if (choose(requested, use, equivalent, modulus) == Method::basecase) return Method::basecase;
  const Method method = choose(requested, use, std::max(shorter, equivalent), modulus);
  // Recovery must start from the constant term, so only separate slots can skip the low places.
  return method == Method::four_point && 2 * first >= shorter ? Method::negated : method;
}

// The threshold is where the NTT and its rival take the same time, so it gives the rival's too.
double estimated_product_time(size_t f_length, size_t g_length, const Modulus& modulus) {
  if (modulus.value() == 2) return estimated_binary_time(f_length, g_length);
  const size_t shorter = std::min(f_length, g_length);
  const size_t ntt_from = word_thresholds(modulus).product.ntt_from;
  const size_t terms = std::max(shorter, ntt_from);
  const double time = prime_point_times[tier(active_instruction_set.get())] *
                      spectrum_words_per_point(terms, modulus) *
                      static_cast<double>(f_length + g_length);
  if (shorter >= ntt_from) return time;
  // Schoolbook and Karatsuba products, with their linear parts, grow like this.
  return time * std::sqrt(static_cast<double>(shorter) / static_cast<double>(ntt_from));
}

bool shared_transforms_pay(size_t length, const Modulus& modulus) {
  return choose(requested_method.get(), &WordThresholds::reused, length, modulus) == Method::ntt;
}

}  // namespace kronpoly::core

namespace kronpoly::arrays {

Choice choice_for(std::size_t f_length, std::size_t g_length, const Modulus& modulus) {
  const std::size_t shorter = std::clamp<std::size_t>(std::min(f_length, g_length), 1, max_length);
  const std::size_t longer = std::clamp<std::size_t>(std::max(f_length, g_length), 1, max_length);
  return {
      core::choose_for_slice(method(), shorter, longer, false, 0, shorter + longer - 1, modulus),
      instruction_set()};
}

}  // namespace kronpoly::arrays
