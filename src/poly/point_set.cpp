#include "poly/point_set.h"

#include "arith/once.h"
#include "poly/division.h"
#include "poly/evaluation.h"
#include "poly/product_tree.h"
#include "tuning/cutoffs.h"
#include "tuning/points.h"

namespace kronpoly::core {
namespace {

/// Any points. Lagrange's weights are found by the first interpolation.
class TreeMethod final : public PointMethod {
 public:
  TreeMethod(View points, const Modulus& modulus)
      : modulus_(modulus),
        tree_(points, modulus, storage_),
        reciprocal_(tree_.reciprocal(storage_)) {}
  ~TreeMethod() override { delete weights_.load(); }

  [[nodiscard]] View product() const override { return tree_.root(); }

  void evaluate(Span values, View f) const override { tree_.evaluate(values, f, &reciprocal_); }

  [[nodiscard]] bool interpolate(Span out, View values) const override {
    const Poly& weights = built_once(weights_, [&] {
      auto inverses = std::make_unique<Poly>(out.size());
      differentiate(out, product(), modulus_);
      evaluate(*inverses, out);
      if (!invert_all(*inverses, modulus_)) inverses->clear();
      return inverses;
    });
    if (weights.empty()) return false;
    Scratch scratch;
    const Span weighted = scratch.take(out.size());
    multiply_terms(weighted, values, weights, modulus_);
    tree_.combine(out, weighted);
    return true;
  }

 private:
  Modulus modulus_;
  Storage storage_{nullptr};
  ProductTree tree_;
  FixedOperand reciprocal_;
  mutable std::atomic<const Poly*> weights_ = nullptr;  // empty if one is no unit
};

/// The place where the first point comes again, if all later ones repeat from there too.
size_t period_of(View points) {
  if (points.empty()) return 0;
  const Word* again = std::find(points.begin() + 1, points.end(), points[0]);
  return std::equal(again, points.end(), points.begin())
             ? static_cast<size_t>(again - points.begin())
             : points.size();
}

template <class Next>
bool follows(View points, const Next& next) {
  const auto breaks = [&](Word point, Word following) { return following != next(point); };
  return std::adjacent_find(points.begin(), points.end(), breaks) == points.end();
}

std::unique_ptr<PointMethod> progression_method(View points, const Modulus& modulus) {
  if (points.size() < point_tuning::least_geometric) return nullptr;
  if (const std::optional<Word> inverse = try_invert(points[0], modulus)) {
    const Word ratio = modulus.mul(points[1], *inverse);
    if (follows(points, [&](Word point) { return modulus.mul(point, ratio); })) {
      return geometric_method(points, ratio, modulus);
    }
  }
  const Word step = modulus.sub(points[1], points[0]);
  const bool is_arithmetic =
      points.size() >= point_tuning::least_arithmetic_leaves * cutoffs(modulus).leaf_points &&
      follows(points, [&](Word point) { return modulus.add(point, step); });
  return is_arithmetic ? arithmetic_method(points, modulus) : nullptr;
}

}  // namespace

PointSet::PointSet(View points, const Modulus& modulus)
    : modulus_(modulus), points_(points.begin(), points.end()), period_(period_of(points)) {
  if (points.empty()) return;
  const View once = View(points_).first(period_);
  method_ = progression_method(once, modulus);
  if (!method_) method_ = std::make_unique<TreeMethod>(once, modulus);
}

void PointSet::evaluate(Span values, View f) const {
  if (values.empty()) return;
  f = normalised(f);
  const Span once = values.first(period_);
  if (f.size() <= point_tuning::most_direct_terms || period_ <= point_tuning::most_direct_terms) {
    core::evaluate(once, f, points().first(period_), modulus_);
  } else if (f.size() <= period_) {
    method_->evaluate(once, f);
  } else {
    Scratch scratch;
    const Span rest = scratch.take(period_);
    div_rem({}, rest, f, method_->product(), modulus_);
    method_->evaluate(once, rest);
  }
  for (size_t i = period_; i < values.size(); ++i) values[i] = values[i - period_];
}

void PointSet::interpolate(Span out, View values) const {
  if (period_ == points_.size() && method_ && method_->interpolate(out, values)) return;
  core::interpolate(out, points_, values, modulus_);  // it names the points that are too close
}

void PointSet::from_roots(Span out) const {
  if (period_ == points_.size() && method_) return copy_padded(out, method_->product());
  core::from_roots(out, points_, modulus_);
}

}  // namespace kronpoly::core
