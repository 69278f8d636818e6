#include "poly/evaluation.h"

#include <numeric>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/scalar_sums.h"
#include "mul/product.h"
#include "poly/kernels.h"
#include "poly/product_tree.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// The monic out[0..degree] becomes its product by x + constant. Its top is not stored.
template <class Sum>
void mul_by_linear(Word* out, size_t degree, Word constant, const Modulus& modulus) {
  out[degree] = degree == 0 ? constant : modulus.add(out[degree - 1], constant);
  for (size_t k = degree; k-- > 0;) {
    Sum term;
    term.add(out[k], constant);
    if (k != 0) term.add(out[k - 1], 1);
    out[k] = term.reduce(modulus);
  }
}

Word horner(View f, Word point, const Modulus& modulus) {
  if (f.empty()) return 0;
  Word value = f.back();
  for (size_t i = f.size() - 1; i-- > 0;) value = modulus.add(modulus.mul(value, point), f[i]);
  return value;
}

/// The product of the monic polynomials whose low coefficients are the runs of `root_group` words.
void merge_runs(Span out, View runs, const Modulus& modulus) {
  if (runs.size() == root_group) {
    std::copy_n(runs.begin(), root_group, out.begin());
    out.back() = 1;
    return;
  }
  const size_t half = round_up(runs.size() / 2, root_group);
  Scratch scratch;
  const Span left = scratch.take(half + 1);
  const Span right = scratch.take(runs.size() - half + 1);
  merge_runs(left, runs.first(half), modulus);
  merge_runs(right, runs.from(half), modulus);
  mul(out, left, right, modulus);
}

/// products[i] is that of the differences from points[i], and one of them is no unit.
[[noreturn]] void fail_close_points(View points, View products, const Modulus& modulus) {
  const auto is_unit = [&](Word a) { return std::gcd(a, modulus.value()) == 1; };
  size_t i = 0;
  while (is_unit(products[i])) ++i;
  size_t j = i + 1;
  while (is_unit(modulus.sub(points[j], points[i]))) ++j;
  const Word gap = modulus.sub(points[j], points[i]);
  if (gap == 0) {
    fail<std::domain_error>("interpolation",
                            "the point " + std::to_string(points[i]) + " is repeated");
  }
  fail<std::domain_error>("interpolation", "the difference of two points, " + std::to_string(gap) +
                                               ", is not a unit modulo " +
                                               std::to_string(modulus.value()));
}

/// Lagrange's formula in scalar code, which adds the fractions weight / (x - point) one by one.
template <class Sum>
void interpolate_few(Span out, View points, View values, const Modulus modulus) {
  const size_t count = points.size();
  Word constants[cutoff::vector_interpolation_points];
  Word weights[cutoff::vector_interpolation_points];
  for (size_t i = 0; i < count; ++i) {
    constants[i] = modulus.negate(points[i]);
    weights[i] = modulus.sub(points[i], points[i + 1 == count ? 0 : i + 1]);
  }
  for (size_t distance = 2; distance < count; ++distance) {
    for (size_t i = 0, j = distance; i < count; ++i, j = j + 1 == count ? 0 : j + 1) {
      Sum term;
      term.add(weights[i], modulus.sub(points[i], points[j]));
      weights[i] = term.reduce(modulus);
    }
  }
  if (!invert_all({weights, count}, modulus)) fail_close_points(points, {weights, count}, modulus);
  for (size_t i = 0; i < count; ++i) weights[i] = modulus.mul(weights[i], values[i]);

  Word denominator[cutoff::vector_interpolation_points];
  out[0] = weights[0];
  for (size_t i = 1; i < count; ++i) {
    mul_by_linear<Sum>(denominator, i - 1, constants[i - 1], modulus);
    out[i] = modulus.add(out[i - 1], weights[i]);
    for (size_t k = i; k-- > 0;) {
      Sum term;
      term.add(out[k], constants[i]);
      term.add(denominator[k], weights[i]);
      if (k != 0) term.add(out[k - 1], 1);
      out[k] = term.reduce(modulus);
    }
  }
}

}  // namespace

void multiply_terms(Span out, View a, View b, const Modulus& modulus) {
  point_kernels(kernel_set(modulus)).multiply(out.data(), a.data(), b.data(), out.size(), modulus);
}

void fill_geometric(Span out, Word ratio, const Modulus& modulus, Word first) {
  if (!out.empty()) out[0] = first;
  for (size_t known = 1; known < out.size(); known *= 2, ratio = modulus.mul(ratio, ratio)) {
    scale(out.slice(known, known), out, ratio, modulus);
  }
}

bool invert_all(Span a, const Modulus& modulus) {
  if (a.size() >= cutoff::vector_inversions) {
    Scratch scratch;
    const size_t half = a.size() / 2;
    const Span old = scratch.take_copy(a);
    const Span pairs = scratch.take(a.size() - half);
    pairs.back() = a.back();
    multiply_terms(pairs.first(half), old, old.from(half), modulus);
    if (!invert_all(pairs, modulus)) return false;
    a.back() = pairs.back();
    multiply_terms(a.first(half), pairs, old.from(half), modulus);
    multiply_terms(a.slice(half, half), pairs, old, modulus);
    return true;
  }
  Word before[cutoff::vector_inversions];
  Word total = a[0];
  for (size_t i = 1; i < a.size(); ++i) before[i] = std::exchange(total, modulus.mul(total, a[i]));
  const std::optional<Word> inverse = try_invert(total, modulus);
  if (!inverse) return false;
  total = *inverse;
  for (size_t i = a.size(); i-- > 1;) {
    total = modulus.mul(total, std::exchange(a[i], modulus.mul(total, before[i])));
  }
  a[0] = total;
  return true;
}

Word evaluate(View f, Word point, const Modulus& modulus) {
  if (f.size() < cutoff::blocked_horner_length) return horner(f, point, modulus);
  Word value = 0;
  const size_t stride = size_t{1} << std::min(bit_length(f.size()) / 2 + 1, 10U);
  Scratch scratch;
  const Span powers = scratch.take(stride + 1);
  powers[0] = 1;
  powers[1] = point;
  for (size_t k = 2; k <= stride; ++k) powers[k] = modulus.mul(powers[k / 2], powers[k - k / 2]);
  for (size_t block = ceil_div(f.size(), stride); block-- > 0;) {
    const Word low = dot(f.slice(block * stride, stride), powers, modulus);
    value = modulus.add(modulus.mul(value, powers[stride]), low);
  }
  return value;
}

void evaluate(Span values, View f, View points, const Modulus& modulus) {
  f = normalised(f);
  if (points.size() < cutoff::vector_points) {
    for (size_t i = 0; i < points.size(); ++i) values[i] = evaluate(f, points[i], modulus);
    return;
  }
  if (modulus.value() < points.size()) {  // points must repeat, so take each residue once
    Scratch scratch;
    const Span table = scratch.take(modulus.value());
    std::iota(table.begin(), table.end(), Word{0});
    evaluate(table, f, table, modulus);
    for (size_t i = 0; i < points.size(); ++i) values[i] = table[points[i]];
    return;
  }
  if (std::min(f.size(), points.size()) <= cutoffs(modulus).tree_points) {
    return evaluate_directly(values, f, points, modulus);
  }
  const size_t batch = ceil_div(points.size(), std::max<size_t>(points.size() / f.size(), 1));
  for (size_t first = 0; first < points.size(); first += batch) {
    Scratch scratch;
    Storage storage(&scratch);
    ProductTree(points.slice(first, batch), modulus, storage)
        .evaluate(values.slice(first, batch), f);
  }
}

void from_roots(Span out, View roots, const Modulus& modulus) {
  if (roots.size() < cutoff::vector_roots) {
    out.back() = 1;
    return with_scalar_sum(2, modulus, [&](auto zero) {
      for (size_t i = 0; i < roots.size(); ++i) {
        mul_by_linear<decltype(zero)>(out.data(), i, modulus.negate(roots[i]), modulus);
      }
    });
  }
  // Zeros fill the last run. They only shift the product.
  Scratch scratch;
  const Span runs = scratch.take(round_up(roots.size(), root_group));
  copy_padded(runs, roots);
  point_kernels(kernel_set(modulus)).from_roots(runs.data(), runs.size() / root_group, modulus);
  const Span shifted = scratch.take(runs.size() + 1);
  merge_runs(shifted, runs, modulus);
  copy_padded(out, shifted.from(runs.size() - roots.size()));
}

// Lagrange's formula: the weight of a point is its value over m'(point), for the tree's root m.
void interpolate(Span out, View points, View values, const Modulus& modulus) {
  if (points.size() <= 1) {
    if (!out.empty()) out[0] = values[0];
    return;
  }
  if (points.size() < cutoff::vector_interpolation_points) {
    return with_scalar_sum(3, modulus, [&](auto zero) {
      interpolate_few<decltype(zero)>(out, points, values, modulus);
    });
  }
  Scratch scratch;
  Storage storage(&scratch);
  const ProductTree tree(points, modulus, storage);
  const Span work = scratch.take(points.size());
  const Span weights = scratch.take(points.size());
  differentiate(work, tree.root(), modulus);
  tree.evaluate(weights, work);
  if (!invert_all(weights, modulus)) fail_close_points(points, weights, modulus);
  multiply_terms(weights, weights, values, modulus);
  tree.combine(work, weights);
  copy_padded(out, work);
}

}  // namespace kronpoly::core
