#include "mul/choice.h"

#include <cmath>

#include "mul/product.h"

namespace kronpoly::core {

Method choose_by_equivalent(Method requested, Ranges WordThresholds::*use, size_t shorter,
                            size_t longer, size_t first, size_t last, const Modulus& modulus) {
  // No equivalent is longer than this.
  const Method at_most = choose(requested, use, 2 * shorter, modulus);
  if (at_most == Method::basecase || at_most == requested) return at_most;

  // The base case pays only for the terms in the slice, and the others for the `reach` of the
  // slice from the further end. So it competes as a whole product of equal lengths with as many
  // terms for its reach.
  const size_t reach = std::max(last, shorter + longer - 1 - first);
  const auto terms_before = [&](size_t k) {
    const auto triangle = [](size_t side) {
      return static_cast<double>(side) * static_cast<double>(side + 1) / 2;
    };
    return triangle(k) - triangle(excess(k, shorter)) - triangle(excess(k, longer));
  };
  const double per_place = (terms_before(last) - terms_before(first)) / static_cast<double>(reach);
  const auto equivalent = static_cast<size_t>(std::max(2 * per_place, 1.0));
  if (choose(requested, use, equivalent, modulus) == Method::basecase) return Method::basecase;
  const Method method = choose(requested, use, std::max(shorter, equivalent), modulus);
  // Recovery must start from the constant term, so only separate slots can skip the low places.
  return method == Method::four_point && 2 * first >= shorter ? Method::negated : method;
}

// The threshold is where the NTT and its rival take the same time, so it gives the rival's too.
double estimated_product_time(size_t f_length, size_t g_length, const Modulus& modulus) {
  constexpr double per_point[3] = {12, 4.5, 2};  // of one prime, by instruction set
  const size_t shorter = std::min(f_length, g_length);
  const size_t ntt_from = word_thresholds(modulus).product.ntt_from;
  const size_t terms = std::max(shorter, ntt_from);
  const double time = per_point[static_cast<size_t>(active_instruction_set.get())] *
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
