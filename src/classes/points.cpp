#include <kronpoly/zz_pXPoints.h>

#include "classes/call.h"
#include "mul/product.h"
#include "poly/evaluation.h"
#include "poly/point_set.h"

namespace kronpoly {

using detail::Call;
using detail::compute;
using detail::PointsState;
using detail::Span;
using detail::View;
using std::size_t;

struct detail::PointsState : core::PointSet {
  using PointSet::PointSet;

  /// Null for an object that was made without points.
  static const PointSet* of(const Call& call, const zz_pXPoints& P) {
    call.require(!P.state_ || P.state_->modulus().value() == call.modulus.value(),
                 "the points were prepared under another modulus");
    return P.state_.get();
  }
};

zz_pXPoints::zz_pXPoints(const vec_zz_p& points) {
  const Call call("zz_pXPoints");
  state_ = std::make_shared<const PointsState>(call.read(points), call.modulus);
}

long zz_pXPoints::length() const noexcept {
  return state_ ? static_cast<long>(state_->points().size()) : 0;
}

void eval(vec_zz_p& values, const zz_pX& f, const zz_pXPoints& P) {
  const Call call("eval");
  const core::PointSet* set = PointsState::of(call, P);
  if (set == nullptr) return values.SetLength(0);
  compute(values, set->points().size(), [&](Span out) { set->evaluate(out, call.read(f)); });
}

void interpolate(zz_pX& x, const zz_pXPoints& P, const vec_zz_p& values) {
  const Call call("interpolate");
  const core::PointSet* set = PointsState::of(call, P);
  call.require(P.length() == values.length(), "the points and the values differ in number");
  if (set == nullptr) return clear(x);
  compute(x, set->points().size(), [&](Span out) { set->interpolate(out, call.read(values)); });
}

void BuildFromRoots(zz_pX& x, const zz_pXPoints& P) {
  const core::PointSet* points = PointsState::of(Call("BuildFromRoots"), P);
  if (points == nullptr) return set(x);
  compute(x, points->points().size() + 1, [&](Span out) { points->from_roots(out); });
}

void MulMiddle(zz_pX& x, const zz_pX& a, const zz_pX& b, long lo, long hi) {
  const Call call("MulMiddle");
  call.require(lo >= 0, "lo is negative");
  const View f = call.read(a);
  const View g = call.read(b);
  const auto first = static_cast<size_t>(lo);
  const size_t end = hi < lo ? 0 : static_cast<size_t>(hi) + 1;
  compute(x, core::excess(std::min(end, core::product_length(f.size(), g.size())), first),
          [&](Span out) { core::mul_slice(out, f, g, first, call.modulus); });
}

void InvAll(vec_zz_p& x, const vec_zz_p& v) {
  const Call call("InvAll");
  const View elements = call.read(v);
  compute(x, elements.size(), [&](Span out) {
    core::copy_padded(out, elements);
    if (out.empty() || core::invert_all(out, call.modulus)) return;
    size_t i = 0;
    while (core::try_invert(elements[i], call.modulus)) ++i;
    core::fail<std::domain_error>(
        call.name, "element " + std::to_string(i) + ", which is " + std::to_string(elements[i]) +
                       ", is not a unit modulo " + std::to_string(call.modulus.value()));
  });
}

}  // namespace kronpoly
