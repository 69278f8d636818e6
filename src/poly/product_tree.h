// The products of x - point over halves, quarters, ... of a list of points.
#pragma once

#include "poly/fixed_operand.h"
#include "poly/polynomial.h"

namespace kronpoly::core {

/// Borrows at least one point, and keeps its arrays in the given storage.
///
/// Both passes work on fractions r / m with deg r < deg m = k, where m is a node's product. Going
/// down, such a fraction is the polynomial floor(x^k r / m), and a child's is a middle product of
/// its parent's: no division but at the root (Bernstein, "Scaled remainder trees").
class ProductTree {
 public:
  struct Node {
    size_t first, count;   // its points
    const Node* children;  // two, or null for a leaf
    FixedOperand product;  // transformed, if at all, like its sibling and for the parent's count
  };

  /// A leaf has at most `leaf_points` >= root_group points, or by default what suits these passes.
  ProductTree(View points, const Modulus& modulus, Storage& storage, size_t leaf_points = 0);
  ProductTree(const ProductTree&) = delete;
  ProductTree& operator=(const ProductTree&) = delete;
  ~ProductTree() = default;

  [[nodiscard]] View root() const { return root_.product.polynomial(); }
  [[nodiscard]] const Node& top() const { return root_; }

  /// floor(x^(2k - 1) / root), for k points. The fraction of an f with at most k coefficients is
  /// its product by this, from x^(k - 1) on.
  [[nodiscard]] FixedOperand reciprocal(Storage& storage) const;

  /// values[i] = f(points[i]). `values` may be the points themselves, if this is the last use. The
  /// reciprocal, if it is given, spares a division.
  void evaluate(Span values, View f, const FixedOperand* reciprocal = nullptr) const;

  /// out = the sum of weights[i] * root / (x - points[i]). `out` overlaps neither.
  void combine(Span out, View weights) const;

 private:
  void build(Node& node, Storage& storage);
  void descend(const Node& node, Span values, View fraction) const;
  void ascend(const Node& node, Span out, View weights) const;

  View points_;
  Modulus modulus_;
  size_t leaf_points_;
  Node root_;
  std::vector<Node> nodes_;  // the others; a small tree allocates nothing
};

/// values[i] = f(points[i]) with no tree, in quadratic time. `values` may be `points`.
void evaluate_directly(Span values, View f, View points, const Modulus& modulus);

}  // namespace kronpoly::core
