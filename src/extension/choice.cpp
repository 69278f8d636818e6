#include "extension/choice.h"

#include "mul/choice.h"
#include "tuning/extension.h"

namespace kronpoly::core {
namespace {

double estimated_time(Variant variant, BivariateView f, BivariateView g, const Modulus& modulus) {
  const RowOverhead& overhead = row_overheads[tier(active_instruction_set.get())];
  const Points points = points_of(variant);
  const size_t spacing = row_spacing(points, f.width + g.width - 1);
  const size_t f_length = value_length(f, spacing);
  const size_t g_length = value_length(g, spacing);
  const double product = estimated_product_time(f_length, g_length, modulus) + overhead.per_call;
  if (variant == Variant::standard) return product;
  const double moving = overhead.per_row * static_cast<double>(f.rows + g.rows) / 2 +
                        overhead.per_word * static_cast<double>(f_length + g_length);
  return static_cast<double>(points.products()) * (product + moving);
}

}  // namespace

// The forms with complex points are left out: four-point has as short or shorter products in all,
// needs no more of the modulus, and is faster.
Variant fastest_variant(BivariateView f, BivariateView g, const Modulus& modulus) {
  if (std::min(f.words().size(), g.words().size()) * residue_bits(modulus) <
      least_estimated_bivariate_bits) {
    return Variant::standard;
  }
  Variant fastest = Variant::standard;
  double least_time = bivariate_variant_margin * estimated_time(fastest, f, g, modulus);
  const bool odd = modulus_allows(Variant::four_point, modulus);
  for (const Variant variant :
       {odd ? Variant::negated : Variant::reciprocal, Variant::four_point}) {
    if (!modulus_allows(variant, modulus)) continue;
    const double time = estimated_time(variant, f, g, modulus);
    if (time >= least_time) continue;
    fastest = variant;
    least_time = time;
  }
  return fastest;
}

}  // namespace kronpoly::core
