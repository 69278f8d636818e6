#include "kronecker/lane_layout.h"

namespace kronpoly::core {
namespace {

constexpr LaneTables tabulate() {
  LaneTables tables{};
  for (unsigned d = 1; d <= greatest_lane_spacing; ++d) {
    tables.reciprocals[d] = (Word{1} << LaneTables::point) / d + 1;
    tables.identity[d - 1] = d - 1;
  }
  for (unsigned d = narrowest_quad_digit; d <= widest_quad_digit; ++d) {
    for (unsigned rest = 0; rest < d; ++rest)
      tables.remainders[d - narrowest_quad_digit][rest * LaneTables::phases / d] = rest;
  }
  return tables;
}

static_assert(narrowest_quad_digit * most_quad_digits(narrowest_quad_digit) < 1 << 15);

}  // namespace

constexpr LaneTables lane_tables = tabulate();

LaneLayout::LaneLayout(WordPoints points, size_t terms, const Modulus& modulus)
    : format_{points, 0}, residue_bits_(residue_bits(modulus)), kernels_(&lane_kernels()) {
  // Recovery cuts a wide slot in equal halves.
  if (points.directions == 2 && points.signs == 1 && points.spacing > 32)
    format_.points.spacing += points.spacing % 2;
  if (kernels_->evaluate == nullptr || terms < 2 || points.spacing > greatest_lane_spacing) {
    return;
  }
  for (unsigned bits = widest_quad_digit; bits >= narrowest_quad_digit; --bits) {
    if (value_bits(terms) > bits * most_quad_digits(bits)) continue;
    format_.digit_bits = bits;
    break;
  }
}

}  // namespace kronpoly::core
