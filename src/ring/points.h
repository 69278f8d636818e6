// Evaluation and interpolation at many points, over a ring of coefficients.
#pragma once

#include <map>

#include "ring/ring.h"

namespace kronpoly::core::ring {

/// The product of X - root over the roots, which may be none.
Packed from_roots(const Ring& ring, View roots);

/// A list of points, with the products of X - point over its halves, quarters, and so on. It
/// borrows the ring, and builds each part when it is first needed, so it gains by being kept.
///
/// Both passes work on fractions r / m with deg r < deg m = k, where m is a node's product. Going
/// down, such a fraction is the polynomial floor(X^k r / m), and a child's is a middle product of
/// its parent's (Bernstein, "Scaled remainder trees").
class PointTree {
 public:
  /// Copies the points, which may be none. With `keeps_images`, each product's transforms are kept
  /// for later passes, unless the tree is very large.
  PointTree(const Ring& ring, View points, bool keeps_images = true);

  /// The product of all X - point.
  [[nodiscard]] Packed product();

  /// values[i] = f(points[i]). The points need not differ.
  void evaluate(Span values, View f);

  /// The polynomial of lower degree than the number of points that takes these values. Throws
  /// std::domain_error unless the ring `inverts_every_unit` and the points differ by units.
  [[nodiscard]] Packed interpolate(View values);

 private:
  /// Nodes are numbered with each before its left subtree, and that before the right one.
  struct Node {
    size_t index, depth;
    size_t first, count;  // its points

    [[nodiscard]] Node left() const { return {index + 1, depth + 1, first, count / 2}; }
    [[nodiscard]] Node right() const {
      return {index + count / 2 * 2, depth + 1, first + count / 2, count - count / 2};
    }
  };

  struct State {
    bool is_built = false;
    View image;  // of its tail, for its parent's products
  };

  [[nodiscard]] Node root() const { return {0, 0, 0, ring_.length(points_)}; }

  /// The part of an array that belongs to the node's points.
  template <class Array>
  [[nodiscard]] Array part(Array all, const Node& node) const {
    return all.slice(node.first * ring_.width(), node.count * ring_.width());
  }

  /// The node's product without its leading 1.
  [[nodiscard]] Span tail(const Node& node);
  [[nodiscard]] Packed product(const Node& node);
  [[nodiscard]] const Products& products(const Node& node);
  [[nodiscard]] View image(const Node& child, const Products& products, Storage& temporary);

  void build(const Node& node, bool keeps_images);
  void evaluate(const Node& node, Span values, View f);
  void descend(const Node& node, Span values, View fraction);
  void ascend(const Node& node, Span out, View weighted);
  void find_weights();

  const Ring& ring_;
  std::vector<Word> points_;
  bool keeps_images_;
  std::vector<Word> tails_;  // a row for each depth
  std::vector<State> states_;
  std::map<size_t, std::unique_ptr<Products>> products_;  // by a node's count
  std::map<size_t, std::vector<Word>> reciprocals_;       // of reversed products, by node
  Storage images_{nullptr};
  std::vector<Word> weights_;  // 1 / m'(point), for the root's product m
};

}  // namespace kronpoly::core::ring
