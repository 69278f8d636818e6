#include "kronecker/lane_layout.h"

#include "tuning/substitution.h"

namespace kronpoly::core {
namespace {

constexpr SmallNumbers tabulate_small_numbers() {
  SmallNumbers numbers{};
  for (unsigned i = 1; i <= greatest_lane_spacing; ++i) {
    numbers.divisors[i] = SmallDivisor(i);
    numbers.values[i] = i;
  }
  return numbers;
}

}  // namespace

constexpr SmallNumbers small_numbers = tabulate_small_numbers();

LaneLayout::LaneLayout(WordPoints points, size_t terms, const Modulus& modulus)
    : format_{points, 0}, residue_bits_(residue_bits(modulus)), kernels_(&lane_kernels()) {
  if (kernels_->evaluate == nullptr || terms < 2 || modulus.value() > greatest_lane_modulus ||
      points.spacing > greatest_lane_spacing || value_bits(terms) > most_lane_value_bits) {
    return;
  }
  for (unsigned bits = widest_quad_digit; bits >= narrowest_quad_digit; --bits) {
    if (value_bits(terms) > bits * most_quad_digits(bits)) continue;
    format_.digit_bits = bits;
    break;
  }
}

}  // namespace kronpoly::core
