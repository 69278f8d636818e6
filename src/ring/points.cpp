#include "ring/points.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "ring/divisor.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

/// Paterson and Stockmeyer's method: each block of f is a combination of the points' first powers,
/// and Horner's rule joins the blocks. So few of the products need a reduction.
void evaluate_directly(const Ring& ring, Span values, View f, View points) {
  const size_t length = ring.length(f);
  const auto root = static_cast<size_t>(std::sqrt(2 * static_cast<double>(length)));
  const size_t blocks = ceil_div(length, root + 1);
  std::vector<Term> terms(ceil_div(length, blocks));
  Scratch scratch;
  const Span factors = scratch.take(blocks * terms.size() * ring.width());
  copy_padded(factors, f);
  const size_t batch = std::min(points.size(), cutoff::ring_batch_length * ring.width());
  const Span powers = scratch.take((terms.size() + 1) * batch);
  const Span sums = scratch.take(blocks * batch);
  for (size_t first = 0; first < points.size(); first += batch) {
    const View some = points.slice(first, batch);
    const size_t size = some.size();
    const auto power = [&](size_t i) { return powers.slice(i * size, size); };
    fill_zero(power(0));
    for (size_t at = 0; at < size; at += ring.width()) powers[at] = 1;
    copy_padded(power(1), some);
    for (size_t i = 2; i < terms.size() + (blocks > 1 ? 1 : 0); ++i) {
      mul_each(ring, power(i), power(i - 1), some);
    }
    for (size_t i = 0; i < terms.size(); ++i) terms[i] = {power(i), 0};
    ring.combine(sums.first(blocks * size), factors, terms);

    const Span result = values.slice(first, size);
    copy_padded(result, sums.from((blocks - 1) * size));
    for (size_t block = blocks - 1; block-- != 0;) {
      mul_each(ring, result, result, power(terms.size()));
      ring.add(result, result, sums.from(block * size));
    }
  }
}

}  // namespace

Packed from_roots(const Ring& ring, View roots) { return PointTree(ring, roots, false).product(); }

PointTree::PointTree(const Ring& ring, View points, bool keeps_images)
    : ring_(ring),
      points_(points.begin(), points.end()),
      keeps_images_(keeps_images && points.size() <= cutoff::ring_imaged_tree_words) {}

Span PointTree::tail(const Node& node) {
  return part(Span(tails_).from(node.depth * points_.size()), node);
}

// A caller that wants only the product should not pay for storing transforms.
Packed PointTree::product() {
  if (points_.empty()) return monomial(ring_, 0);
  build(root(), false);
  return product(root());
}

Packed PointTree::product(const Node& node) {
  build(node, keeps_images_);
  Packed monic = monomial(ring_, node.count);
  std::copy_n(tail(node).data(), tail(node).size(), monic.data());
  return monic;
}

const Products& PointTree::products(const Node& node) {
  std::unique_ptr<Products>& known = products_[node.count];
  if (!known) known = ring_.products({node.count, node.right().count, Demand::Excess::spoils});
  return *known;
}

View PointTree::image(const Node& child, const Products& products, Storage& temporary) {
  if (!keeps_images_) return products.prepare(tail(child), temporary);
  View& kept = states_[child.index].image;
  if (kept.empty()) kept = products.prepare(tail(child), images_);
  return kept;
}

// (X^j + a) (X^k + b) = X^(j+k) + a b + X^k a + X^j b
void PointTree::build(const Node& node, bool keeps_images) {
  if (states_.empty()) {
    tails_.resize((bit_length(root().count - 1) + 1) * points_.size());
    states_.resize(2 * root().count - 1);
  }
  if (states_[node.index].is_built) return;
  const Span own = tail(node);
  if (node.count == 1) {
    ring_.negate(own, part(View(points_), node));
  } else {
    const Node children[] = {node.left(), node.right()};
    for (const Node& child : children) build(child, keeps_images);
    const Products& plan = products(node);
    Scratch scratch;
    Storage storage(&scratch);
    const Span low = own.first(own.size() - ring_.width());
    const auto prepared = [&](const Node& child) {
      return keeps_images ? image(child, plan, storage) : plan.prepare(tail(child), storage);
    };
    plan.sum(low, 0, {{prepared(children[0]), prepared(children[1])}});
    fill_zero(own.from(low.size()));
    for (const Node& child : children) {
      const Span top = own.from(own.size() - tail(child).size());
      ring_.add(top, top, tail(child));
    }
  }
  states_[node.index].is_built = true;
}

void PointTree::evaluate(Span values, View f) {
  f = ring_.trimmed(f);
  if (f.empty() || points_.empty()) return fill_zero(values);
  evaluate(root(), values, f);
}

// A short f starts from the nodes that are about as long.
void PointTree::evaluate(const Node& node, Span values, View f) {
  if (ring_.try_evaluate(part(values, node), f, part(View(points_), node))) return;
  const bool is_built = !states_.empty() && states_[node.index].is_built;
  const size_t direct_length =
      cutoff::ring_direct_length + cutoff::ring_direct_ratio * ring_.dot_length();
  if (std::min(ring_.length(f), node.count) <= (is_built ? direct_length / 2 : direct_length)) {
    return evaluate_directly(ring_, part(values, node), f, part(View(points_), node));
  }
  if (node.count / 2 >= ring_.length(f)) {
    evaluate(node.left(), values, f);
    return evaluate(node.right(), values, f);
  }
  const Packed monic = product(node);
  Packed rest;
  if (f.size() >= monic.size()) {
    divide(ring_, nullptr, &rest, f, monic);
    f = rest;
  }
  Scratch scratch;
  const Span fraction = scratch.take(node.count * ring_.width());
  const Span reversed = scratch.take(fraction.size());
  std::vector<Word>& reciprocal = reciprocals_[node.index];
  if (reciprocal.empty()) {
    reverse(ring_, reversed, monic, node.count);
    invert_series(ring_, fraction, reversed);
    reciprocal.assign(fraction.begin(), fraction.end());
  }
  reverse(ring_, fraction, f, node.count - 1);
  ring_.mul(reversed, fraction, reciprocal);
  reverse(ring_, fraction, reversed, node.count - 1);
  descend(node, values, fraction);
}

void PointTree::descend(const Node& node, Span values, View fraction) {
  if (node.count == 1) return copy_padded(part(values, node), fraction);
  const Node children[] = {node.left(), node.right()};
  Scratch scratch;
  const Span both = scratch.take(fraction.size());
  const Span halves[] = {both.first(children[0].count * ring_.width()),
                         both.from(children[0].count * ring_.width())};
  {
    const Products& plan = products(node);
    Scratch inner;
    Storage storage(&inner);
    const View prepared = plan.prepare(fraction, storage);
    for (size_t i = 0; i < 2; ++i) {
      const Node& sibling = children[1 - i];
      plan.sum(halves[i], sibling.count, {{prepared, image(sibling, plan, storage)}});
      ring_.add(halves[i], halves[i], fraction);
    }
  }
  for (size_t i = 0; i < 2; ++i) descend(children[i], values, halves[i]);
}

/// out = the sum over the node's points of weighted[i] m / (X - point[i]).
void PointTree::ascend(const Node& node, Span out, View weighted) {
  if (node.count == 1) return copy_padded(out, part(weighted, node));
  const Node children[] = {node.left(), node.right()};
  Scratch scratch;
  const Span halves[] = {scratch.take(children[0].count * ring_.width()),
                         scratch.take(children[1].count * ring_.width())};
  for (size_t i = 0; i < 2; ++i) ascend(children[i], halves[i], weighted);
  const Products& plan = products(node);
  Storage storage(&scratch);
  const Span low = out.first(out.size() - ring_.width());
  plan.sum(low, 0,
           {{plan.prepare(halves[0], storage), image(children[1], plan, storage)},
            {plan.prepare(halves[1], storage), image(children[0], plan, storage)}});
  fill_zero(out.from(low.size()));
  for (const Span half : halves) {
    const Span top = out.from(out.size() - half.size());
    ring_.add(top, top, half);
  }
}

void PointTree::find_weights() {
  if (!ring_.inverts_every_unit()) {
    fail<std::domain_error>("interpolate", "over an extension, p must be prime");
  }
  std::vector<Word> weights(points_.size());
  evaluate(weights, derivative(ring_, product(root())));
  try {
    invert_each(ring_, weights);
  } catch (const std::domain_error&) {
    fail<std::domain_error>("interpolate", "two points do not differ by a unit");
  }
  weights_ = std::move(weights);
}

Packed PointTree::interpolate(View values) {
  if (points_.empty()) return {};
  if (weights_.empty()) find_weights();
  Scratch scratch;
  const Span weighted = scratch.take(points_.size());
  mul_each(ring_, weighted, values, weights_);
  Packed f(points_.size());
  ascend(root(), f, weighted);
  trim(ring_, f);
  return f;
}

}  // namespace kronpoly::core::ring
