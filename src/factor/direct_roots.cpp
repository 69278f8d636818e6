#include "factor/direct_roots.h"

#include <numeric>

#include "arith/prime_field.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "poly/evaluation.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

/// Bluestein's method, for an f of at most p - 1 coefficients. With t(k) = k (k - 1) / 2, the
/// exponent i j is t(i + j) - t(i) - t(j). So f(g^i) is a unit times the sum over j of
/// f[j] g^-t(j) g^t(i + j), and these sums are the middle of one product.
void evaluate_at_powers(Span scaled_values, View f, View powers, const Modulus& modulus) {
  const size_t order = powers.size();
  Scratch scratch;
  const Span chirp = scratch.take(order + f.size() - 1);
  const Span unchirp = scratch.take(f.size());
  const Span weights = scratch.take(f.size());
  for (size_t k = 0, exponent = 0; k < chirp.size(); ++k) {
    chirp[k] = powers[exponent];
    if (k < f.size()) unchirp[k] = powers[exponent == 0 ? 0 : order - exponent];
    exponent += k < order ? k : k - order;
    if (exponent >= order) exponent -= order;
  }
  multiply_terms(unchirp, unchirp, f, modulus);
  copy_reversed(weights, unchirp);
  mul_slice(scaled_values, weights, chirp, f.size() - 1, modulus);
}

}  // namespace

std::optional<std::array<Word, 2>> quadratic_roots(View f, const Modulus& modulus) {
  if (modulus.value() == 2) {
    if (f[0] == 1 && f[1] == 1) return std::nullopt;
    return {{f[0], f[0] ^ f[1]}};
  }
  const Word minus_half = modulus.mul(f[1], modulus.value() / 2);
  const std::optional<Word> radical = square_root(
      modulus.sub(modulus.mul(minus_half, minus_half), modulus.mul(f[0], f[2])), modulus);
  if (!radical) return std::nullopt;
  Word first = modulus.sub(minus_half, *radical);
  Word second = modulus.add(minus_half, *radical);
  if (f[2] != 1) {
    const Word inverse = invert(f[2], modulus, "root finding");
    first = modulus.mul(first, inverse);
    second = modulus.mul(second, inverse);
  }
  return {{std::min(first, second), std::max(first, second)}};
}

View folded(View f, size_t period, Scratch& scratch, const Modulus& modulus) {
  if (f.size() <= period) return normalised(f);
  // A short period is reached by halving, so that the long pass adds whole vectors.
  size_t width = period;
  while (width < cutoff::least_fold_width && 2 * width < f.size()) width *= 2;
  const Span sum = scratch.take_copy(f.first(width));
  for (size_t start = width; start < f.size(); start += width) {
    add(sum.first(f.size() - start), sum, f.from(start), modulus);
  }
  for (; width > period; width /= 2) add(sum.first(width / 2), sum, sum.from(width / 2), modulus);
  return normalised(sum.first(period));
}

std::vector<Word> unit_roots_by_evaluation(View f, const Modulus& modulus) {
  const size_t order = modulus.value() - 1;
  Scratch scratch;
  f = folded(f, order, scratch, modulus);
  const Span points = scratch.take(order);
  const Span values = scratch.take(order);
  if (f.size() < cutoff::chirp_length) {
    std::iota(points.begin(), points.end(), Word{1});
    evaluate(values, f, points, modulus);
  } else {
    fill_geometric(points, least_primitive_root(modulus), modulus);
    evaluate_at_powers(values, f, points, modulus);
  }
  std::vector<Word> roots;
  for (size_t i = 0; i < order; ++i) {
    if (values[i] == 0) roots.push_back(points[i]);
  }
  return roots;
}

bool has_unit_root_by_evaluation(View f, const Modulus& modulus) {
  const auto vanishes_at_one = [&] {
    return reduce_wide(std::accumulate(f.begin(), f.end(), Wide{0}), modulus) == 0;
  };
  const bool is_long = f.size() > cutoff::least_fold_width;
  if (!is_long && vanishes_at_one()) return true;
  const size_t order = modulus.value() - 1;
  Scratch scratch;
  f = folded(f, order, scratch, modulus);
  if (is_long && vanishes_at_one()) return true;
  const size_t last = f.size() < cutoff::chirp_length ? order : cutoff::trial_roots + 1;
  const Span room = scratch.take(last);
  for (size_t tried = 1; tried < last;) {
    const Span values = room.first(std::min(last - tried, std::max(tried, cutoff::trial_roots)));
    std::iota(values.begin(), values.end(), tried + 1);
    evaluate(values, f, values, modulus);
    if (std::find(values.begin(), values.end(), 0) != values.end()) return true;
    tried += values.size();
  }
  return last < order && !unit_roots_by_evaluation(f, modulus).empty();
}

bool evaluation_pays(size_t degree, size_t ratio, const Modulus& modulus) {
  const Word p = modulus.value();
  return p <= ratio * degree && p <= std::max(cutoff::roomy_evaluation_points, 4 * degree);
}

}  // namespace kronpoly::core
