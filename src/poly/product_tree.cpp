#include "poly/product_tree.h"

#include "arith/vector.h"
#include "linear/scalar_sums.h"
#include "mul/product.h"
#include "poly/division.h"
#include "poly/evaluation.h"
#include "poly/kernels.h"
#include "poly/series.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// The first half of a node is a whole number of vectors.
size_t left_count(size_t count) { return round_up(count / 2, root_group); }

/// out[j] = the sum of weights[i] * points[i]^j. With j = a * stride + b, that is a matrix product.
void power_sums(Span out, View weights, View points, const Modulus& modulus) {
  constexpr size_t stride = 16;
  const size_t count = points.size();
  const size_t width = std::min(stride, out.size());
  const size_t rows = ceil_div(out.size(), width);
  const PointKernels& kernels = point_kernels(kernel_set(modulus));
  Scratch scratch;
  Storage storage(&scratch);
  const MatrixSpan babies = storage.take_matrix(width + 1, count);
  const MatrixSpan giants = storage.take_matrix(rows, count);
  const MatrixSpan columns = storage.take_matrix(count, width);
  const Span sums = scratch.take(rows * width);
  std::fill_n(babies.data, count, 1);
  copy_padded(babies.row(1), points);
  kernels.fill_powers(babies.row_range(1, rows == 1 ? width - 1 : width), points.data(), modulus);
  copy_padded(giants.row(0), weights);
  kernels.fill_powers(giants, babies.row(width).data(), modulus);
  copy_transposed(columns, babies.row_range(0, width));
  mul_matrices({sums.data(), rows, width, width}, giants, columns, modulus);
  copy_padded(out, sums);
}

/// out = the sum of weights[i] * product / (x - points[i]), for n < 2^62. The quotients come by
/// Horner's rule, and their coefficients are left below 3 n.
void sum_cofactors(Span out, View weights, View points, View product, const Modulus& modulus) {
  const Word n = modulus.value();
  Multiplier factors[cutoff::scalar_cofactor_points];
  Word terms[cutoff::scalar_cofactor_points];
  for (size_t i = 0; i < points.size(); ++i) {
    factors[i] = make_multiplier(points[i], modulus);
    terms[i] = 0;
  }
  for (size_t k = points.size(); k-- > 0;) {
    LongSum sum;
    for (size_t i = 0; i < points.size(); ++i) {
      const Word quotient = high_word(Wide{terms[i]} * factors[i].quotient);
      terms[i] = terms[i] * factors[i].value - quotient * n + product[k + 1];
      sum.add(terms[i], weights[i]);
    }
    out[k] = sum.reduce(modulus);
  }
}

}  // namespace

void evaluate_directly(Span values, View f, View points, const Modulus& modulus) {
  if (f.empty()) return fill_zero(values);
  point_kernels(kernel_set(modulus))
      .evaluate(values.data(), points.data(), points.size(), f.data(), f.size(), modulus);
}

ProductTree::ProductTree(View points, const Modulus& modulus, Storage& storage, size_t leaf_points)
    : points_(points),
      modulus_(modulus),
      leaf_points_(
          std::max(leaf_points != 0 ? leaf_points : cutoffs(modulus).leaf_points, root_group)),
      root_{0, points.size(), nullptr, {}} {
  // Every leaf but the last has whole groups, and a quarter of the limit. So no node will move.
  const size_t least_leaf = std::max(leaf_points_ / 4, root_group);
  if (points.size() > leaf_points_) nodes_.reserve(2 * ceil_div(points.size(), least_leaf));
  build(root_, storage);
}

void ProductTree::build(Node& node, Storage& storage) {
  const Span whole = storage.take(node.count + 1);
  node.product = FixedOperand(whole);
  if (node.count <= leaf_points_) {
    return from_roots(whole, points_.slice(node.first, node.count), modulus_);
  }
  const size_t half = left_count(node.count);
  Node& left = nodes_.emplace_back(Node{node.first, half, nullptr, {}});
  Node& right = nodes_.emplace_back(Node{node.first + half, node.count - half, nullptr, {}});
  node.children = &left;
  build(left, storage);
  build(right, storage);
  if (points_.size() > cutoff::most_points_with_spectra || !shared_transforms_pay(half, modulus_)) {
    return mul(whole, left.product.polynomial(), right.product.polynomial(), modulus_);
  }
  const Convolution convolution(node.count, node.count, modulus_, shared_count(2, node.count));
  left.product.transform(convolution, modulus_, storage);
  right.product.transform(convolution, modulus_, storage);
  Scratch scratch;
  const Span spectrum = scratch.take(convolution.spectrum_size());
  convolution.multiply(spectrum, left.product.spectrum(), right.product.spectrum());
  convolution.backward(whole.first(node.count), spectrum, 0);
  if (convolution.length() == node.count) whole[0] = modulus_.add(whole[0], 1);  // the top wrapped
  whole.back() = 1;
}

FixedOperand ProductTree::reciprocal(Storage& storage) const {
  const size_t count = points_.size();
  const Span words = storage.take(count);
  {
    Scratch scratch;
    const Span reversed = scratch.take(count);
    const Span series = scratch.take(count);
    copy_reversed(reversed, root().from(1));
    invert_series(series, reversed, modulus_);
    copy_reversed(words, series);
  }
  return prepared_operand(words, count, 2 * count - 1, modulus_, storage);
}

void ProductTree::evaluate(Span values, View f, const FixedOperand* reciprocal) const {
  const size_t count = points_.size();
  // Without its reciprocal, the root costs a division.
  const size_t direct =
      reciprocal != nullptr ? 0 : cutoffs(modulus_).tree_points / cutoff::built_tree_gain;
  if (std::min(count, f.size()) <= std::max(leaf_points_, direct)) {
    return evaluate_directly(values, f, points_, modulus_);
  }
  Scratch scratch;
  if (reciprocal != nullptr) {
    const Span fraction = scratch.take(count);
    reciprocal->mul(fraction, f, count - 1, modulus_);
    return descend(root_, values, fraction);
  }
  const Span shifted = scratch.take(count + std::max(f.size(), count));
  fill_zero(shifted.first(count));
  copy_padded(shifted.from(count), f);
  const Span fraction = scratch.take(shifted.size() - count);
  div_rem(fraction, {}, shifted, root(), modulus_);
  descend(root_, values, fraction.first(count));
}

void ProductTree::descend(const Node& node, Span values, View fraction) const {
  Scratch scratch;
  const Span parts = scratch.take(node.count);
  if (node.children == nullptr) {
    mul_slice(parts, fraction, node.product.polynomial(), node.count, modulus_);
    return evaluate_directly(values.slice(node.first, node.count), parts,
                             points_.slice(node.first, node.count), modulus_);
  }
  const Node* children = node.children;
  const Span halves[2] = {parts.first(children[0].count), parts.from(children[0].count)};
  if (const Convolution* convolution = children[0].product.convolution()) {
    Scratch inner;
    const Span spectrum = inner.take(convolution->spectrum_size());
    const Span other = inner.take(convolution->spectrum_size());
    convolution->forward(spectrum, fraction);
    for (size_t i = 0; i < 2; ++i) {
      convolution->multiply(other, spectrum, children[1 - i].product.spectrum());
      convolution->backward(halves[i], other, children[1 - i].count);
    }
  } else {
    for (size_t i = 0; i < 2; ++i) {
      const Node& sibling = children[1 - i];
      mul_slice(halves[i], fraction, sibling.product.polynomial(), sibling.count, modulus_);
    }
  }
  for (size_t i = 0; i < 2; ++i) descend(children[i], values, halves[i]);
}

void ProductTree::combine(Span out, View weights) const { ascend(root_, out, weights); }

void ProductTree::ascend(const Node& node, Span out, View weights) const {
  Scratch scratch;
  const Span parts = scratch.take(node.count);
  if (node.children == nullptr && node.count <= cutoff::scalar_cofactor_points &&
      modulus_.value() >> 62 == 0 && kernel_set(modulus_) == InstructionSet::portable) {
    return sum_cofactors(out, weights.slice(node.first, node.count),
                         points_.slice(node.first, node.count), node.product.polynomial(),
                         modulus_);
  }
  if (node.children == nullptr) {  // 1 / (x - a) is the sum of a^j / x^(j + 1)
    power_sums(out, weights.slice(node.first, node.count), points_.slice(node.first, node.count),
               modulus_);
    copy_reversed(parts, out);
    return mul_slice(out, parts, node.product.polynomial(), node.count, modulus_);
  }
  const Node& left = node.children[0];
  const Node& right = node.children[1];
  const Span from_left = parts.first(left.count);
  const Span from_right = parts.from(left.count);
  ascend(left, from_left, weights);
  ascend(right, from_right, weights);
  if (const Convolution* convolution = left.product.convolution()) {
    const Span total = scratch.take(convolution->spectrum_size());
    const Span other = scratch.take(convolution->spectrum_size());
    convolution->forward(total, from_left);
    convolution->multiply(total, total, right.product.spectrum());
    convolution->forward(other, from_right);
    convolution->add_product(total, other, left.product.spectrum());
    return convolution->backward(out, total, 0);
  }
  const Span other = scratch.take(node.count);
  mul(out, from_left, right.product.polynomial(), modulus_);
  mul(other, from_right, left.product.polynomial(), modulus_);
  add(out, out, other, modulus_);
}

}  // namespace kronpoly::core
