// The points a + i d, for i < n. A polynomial's values there and its coefficients in Newton's
// basis, the products of x - point over the first k points, differ by one product with the
// exponential series. Between that basis and the powers of x, each node of a product tree takes one
// product by its left child, where arbitrary points take one by each child.
#include "arith/vector.h"
#include "poly/evaluation.h"
#include "poly/kernels.h"
#include "poly/product_tree.h"
#include "poly/progression.h"

namespace kronpoly::core {
namespace {

class ArithmeticMethod final : public PointMethod {
 public:
  /// scales[k] = k! (-d)^k, and `inverses` has their inverses.
  ArithmeticMethod(View points, View scales, View inverses, const Modulus& modulus)
      : modulus_(modulus),
        points_(points),
        tree_(points, modulus, storage_, root_group),
        reciprocal_(tree_.reciprocal(storage_)),
        scales_(storage_.take(points.size())),
        inverses_(storage_.take(points.size())) {
    copy_padded(scales_, scales);
    copy_padded(inverses_, inverses);
    exponential_ =
        prepared_operand(inverses_, points.size(), 2 * points.size() - 1, modulus, storage_);
  }

  [[nodiscard]] View product() const override { return tree_.root(); }

  // The tree gives the coefficients in the basis that starts from the last point, whose step is -d.
  void evaluate(Span values, View f) const override {
    Scratch scratch;
    const Span work = scratch.take(values.size());
    const Span newton = scratch.take(values.size());
    reciprocal_.mul(work, f, work.size() - 1, modulus_);
    to_newton(tree_.top(), work);
    copy_reversed(newton, work);
    exponential_.mul(work, newton.first(f.size()), 0, modulus_);
    multiply_terms(work, work, scales_, modulus_);
    copy_reversed(values, work);
  }

  // The coefficient k is the sum over i of values[i] / (i! d^i) / ((k - i)! (-d)^(k - i)).
  [[nodiscard]] bool interpolate(Span out, View values) const override {
    Scratch scratch;
    const Span work = scratch.take(out.size());
    multiply_terms(work, values, inverses_, modulus_);
    for (size_t i = 1; i < work.size(); i += 2) work[i] = modulus_.negate(work[i]);
    exponential_.mul(out, work, 0, modulus_);
    from_newton(tree_.top(), out);
    return true;
  }

 private:
  using Node = ProductTree::Node;

  /// From a node's fraction f / m, as product_tree.h has it, to the c[j] for which that is the sum
  /// of c[j] / ((x - points[0]) ... (x - points[j])), in place. The left child's fraction is the
  /// top of its parent's.
  void to_newton(const Node& node, Span terms) const {
    const size_t count = node.count;
    if (node.children == nullptr) {
      for (size_t j = 0; j + 1 < count; ++j) {
        const Word point = points_[node.first + j];
        for (size_t i = 0; i + j + 1 < count; ++i) terms[i] = step(terms[i], terms[i + 1], point);
      }
      return std::reverse(terms.begin(), terms.end());
    }
    const Node& left = node.children[0];
    {
      Scratch scratch;
      const Span right = scratch.take(count - left.count);
      left.product.mul(right, terms, left.count, modulus_);
      std::copy(terms.begin() + right.size(), terms.end(), terms.begin());
      copy_padded(terms.from(left.count), right);
    }
    if (!normalised(terms.first(left.count)).empty()) to_newton(left, terms.first(left.count));
    to_newton(node.children[1], terms.from(left.count));
  }

  /// From the coefficients in the Newton basis of a node's points to those of the powers of x, in
  /// place.
  void from_newton(const Node& node, Span terms) const {
    const size_t count = node.count;
    if (node.children == nullptr) {
      for (size_t j = count - 1; j-- > 0;) {
        const Word point = points_[node.first + j];
        for (size_t i = j; i + 1 < count; ++i) terms[i] = step(terms[i], terms[i + 1], point);
      }
      return;
    }
    const Node& left = node.children[0];
    const Span low = terms.first(left.count);
    from_newton(left, low);
    from_newton(node.children[1], terms.from(left.count));
    Scratch scratch;
    const Span product = scratch.take(count);
    left.product.mul(product, terms.from(left.count), 0, modulus_);
    add(low, low, product, modulus_);
    copy_padded(terms.from(left.count), product.from(left.count));
  }

  [[nodiscard]] Word step(Word low, Word high, Word point) const {
    return modulus_.sub(low, modulus_.mul(high, point));
  }

  Modulus modulus_;
  View points_;
  Storage storage_{nullptr};
  ProductTree tree_;
  FixedOperand reciprocal_;
  Span scales_;
  Span inverses_;
  FixedOperand exponential_;
};

}  // namespace

std::unique_ptr<PointMethod> arithmetic_method(View points, const Modulus& modulus) {
  Scratch scratch;
  const Span scales = scratch.take(points.size());
  scales[0] = 1;
  for (size_t k = 1; k < points.size(); ++k) {
    scales[k] = modulus.mul(scales[k - 1], modulus.sub(points[0], points[k]));
  }
  const Span inverses = scratch.take_copy(scales);
  if (!invert_all(inverses, modulus)) return nullptr;
  return std::make_unique<ArithmeticMethod>(points, scales, inverses, modulus);
}

}  // namespace kronpoly::core
