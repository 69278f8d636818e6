#include "ring/quotient.h"

#include <cmath>
#include <deque>

#include "arith/sliding_windows.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

Packed square(const Divisor& divisor, View a) {
  return divisor.remainder(product(divisor.ring(), a, a));
}

}  // namespace

Packed power(const Divisor& divisor, View base, View exponent) {
  exponent = normalised(exponent);
  Packed result = monomial(divisor.ring(), 0);
  if (exponent.empty()) return result;

  // Products by a short base are cheap, and those by its powers are not. An entry of the table
  // costs a product, and as much again to prepare.
  Packed odd_power = divisor.remainder(base);
  const bool is_short =
      cutoff::ring_short_ratio * divisor.ring().length(odd_power) < divisor.degree();
  const SlidingWindows windows(exponent, is_short ? 1 : cutoff::ring_widest_window, 2);
  Scratch scratch;
  std::deque<FixedFactor> odd_powers;
  odd_powers.emplace_back(divisor, odd_power, &scratch);
  if (windows.table_size() > 1) odd_power = square(divisor, odd_power);
  while (odd_powers.size() < windows.table_size()) {
    odd_powers.emplace_back(divisor, odd_powers.back().mul(odd_power), &scratch);
  }

  const auto multiply = [&](size_t i) { result = odd_powers[i].mul(result); };
  windows.scan(
      multiply, [&] { result = square(divisor, result); }, multiply);
  return result;
}

std::vector<Packed> powers_of(const Divisor& divisor, View h, size_t count) {
  std::vector<Packed> powers = {monomial(divisor.ring(), 0), divisor.remainder(h)};
  Scratch scratch;
  const FixedFactor step(divisor, powers[1], &scratch);
  while (powers.size() <= count) powers.push_back(step.mul(powers.back()));
  return powers;
}

Packed compose(const Divisor& divisor, View g, View h) {
  const Ring& ring = divisor.ring();
  const auto root = std::sqrt(static_cast<double>(ring.length(ring.trimmed(g))));
  return compose(divisor, g, powers_of(divisor, h, static_cast<size_t>(root) + 1));
}

// Brent and Kung: each block of m coefficients is a combination of the powers, and Horner's rule in
// h^m joins the blocks.
Packed compose(const Divisor& divisor, View g, const std::vector<Packed>& powers) {
  const Ring& ring = divisor.ring();
  g = ring.trimmed(g);
  if (g.empty()) return {};
  std::vector<Term> terms(std::min(powers.size() - 1, ring.length(g)));
  size_t row_size = ring.width();
  for (size_t i = 0; i < terms.size(); ++i) {
    terms[i] = {powers[i], 0};
    row_size = std::max(row_size, powers[i].size());
  }
  const size_t blocks = ceil_div(ring.length(g), terms.size());
  Scratch scratch;
  const Span factors = scratch.take(blocks * terms.size() * ring.width());
  copy_padded(factors, g);
  const Span rows = scratch.take(blocks * row_size);
  ring.combine(rows, factors, terms);

  Packed result = to_packed(ring, rows.from((blocks - 1) * row_size));
  if (blocks == 1) return result;
  const FixedFactor step(divisor, powers.back(), &scratch);
  for (size_t block = blocks - 1; block-- != 0;) {
    result = step.mul(result);
    result.resize(std::max(result.size(), row_size));
    ring.add(Span(result).first(row_size), result, rows.from(block * row_size));
  }
  trim(ring, result);
  return result;
}

}  // namespace kronpoly::core::ring
