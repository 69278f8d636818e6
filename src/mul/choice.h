// Which method takes a product.
#pragma once

#include "binary/product.h"
#include "mul/method.h"
#include "ntt/convolution.h"
#include "tuning/products.h"
#include "tuning/thresholds.h"

namespace kronpoly::core {

inline Method best_substitution(const WordThresholds& thresholds, size_t terms) {
  if (terms >= thresholds.four_point_from) return Method::four_point;
  return terms >= thresholds.two_point_from ? thresholds.two_point : Method::standard;
}

inline bool native_transform_pays(const WordThresholds& thresholds, size_t terms,
                                  const Modulus& modulus) {
  // The low bits rule out nearly every other modulus at no cost.
  return terms >= thresholds.native_ntt_from && (modulus.value() & low_mask(6)) == 1 &&
         has_native_transform(2 * terms, modulus);
}

/// Resolves `automatic` and `kronecker`, for two operands of `terms` coefficients.
inline Method choose(Method requested, Ranges WordThresholds::*use, size_t terms,
                     const Modulus& modulus) {
  if (requested != Method::automatic && requested != Method::kronecker) return requested;
  const WordThresholds& thresholds = word_thresholds(modulus);
  if (requested == Method::automatic) {
    if (multiplies_packed_bits(requested, modulus)) return Method::basecase;
    if (terms >= (thresholds.*use).ntt_from) return Method::ntt;
    if (native_transform_pays(thresholds, terms, modulus)) return Method::ntt;
    if (terms < (thresholds.*use).kronecker_from) return Method::basecase;
  }
  return best_substitution(thresholds, terms);
}

/// `choose_for_slice` for unequal lengths or a part of the product. It finds the whole product of
/// equal lengths that costs as much, since the thresholds are measured on those.
Method choose_by_equivalent(Method requested, Ranges WordThresholds::*use, size_t shorter,
                            size_t longer, size_t first, size_t last, const Modulus& modulus);

/// As `choose`, for the coefficients [first, last) of a product of operands cut down to that slice.
inline Method choose_for_slice(Method requested, size_t shorter, size_t longer, bool square,
                               size_t first, size_t last, const Modulus& modulus) {
  const auto use = square                               ? &WordThresholds::square
                   : longer >= lopsided_ratio * shorter ? &WordThresholds::reused
                                                        : &WordThresholds::product;
  if (shorter == longer && last - first == 2 * shorter - 1)
    return choose(requested, use, shorter, modulus);
  return choose_by_equivalent(requested, use, shorter, longer, first, last, modulus);
}

/// Rough nanoseconds for a whole product by the default method, for comparing lengths.
double estimated_product_time(size_t f_length, size_t g_length, const Modulus& modulus);

}  // namespace kronpoly::core
