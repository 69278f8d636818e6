#include "zx/lanes.h"

#include "tuning/zx.h"

namespace kronpoly::core {

// Two things limit the digits:
// - A digit of a value is a sum of up to 2 or 4 digits of neighbouring coefficients, of which at
//   most half are negated. So it is a balanced digit that is 1 or 2 bits wider. Each of Karatsuba's
//   halvings adds a bit, and the sum must fit the 32 signed bits that a lane multiplies.
// - A column of a coefficient has fewer than 2^64 / R^2 terms of at most R^2 / 4, so twice it is a
//   signed word. All the sums on the way to it may wrap: they are right modulo 2^64.
std::optional<IntegerLaneFormat> integer_lane_format(const IntegerPolynomial& f,
                                                     const IntegerPolynomial& g) {
  for (unsigned bits = widest_quad_digit; bits >= zx_narrowest_lane_digit; --bits) {
    IntegerLaneFormat format{bits, 0};
    const size_t f_digits = format.digits(f);
    const size_t g_digits = format.digits(g);
    format.spacing = ceil_div(f_digits + g_digits - 1, quad);
    const unsigned value_bits = bits + (std::max(f_digits, g_digits) <= 2 * format.spacing ? 1 : 2);
    const size_t shorter = std::min(format.value_digits(f), format.value_digits(g));
    const size_t terms = std::min(f.length, g.length) * std::min(f_digits, g_digits);
    if (shorter <= most_schoolbook_quads << (32 - value_bits) && terms >> (64 - 2 * bits) == 0) {
      return format;
    }
  }
  return std::nullopt;
}

}  // namespace kronpoly::core
