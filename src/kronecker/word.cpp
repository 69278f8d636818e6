#include "kronecker/word.h"

#include "kronecker/slot_width.h"

namespace kronpoly::core {
namespace {

WordPoints choose_points(Method variant, size_t terms, const Modulus& modulus) {
  const bool reciprocal = variant == Method::reciprocal || variant == Method::four_point;
  const bool negated = variant == Method::negated || variant == Method::four_point;
  const CoefficientBound bound(terms, modulus);
  // Section 3.1: a slot holds a whole coefficient. Section 3.2: with the reciprocal points,
  // neighbours may overlap by half.
  const unsigned width = reciprocal ? bound.overlapping_width() : bound.separate_width();
  // Section 3.3: the negated points give each coefficient two spacings. Section 3.4 does both.
  return {reciprocal ? 2U : 1U, negated ? 2U : 1U, negated ? (width + 1) / 2 : width};
}

/// The paper's steps after evaluation, on the integers of either layout.
template <class Products>
bool find_coefficients(Products products, WordPoints points, const Modulus& modulus) {
  // Section 3.1: h(X) = f(X) g(X), and so at every point.
  products.multiply();

  // Section 3.3: h(X) + h(-X) keeps the even terms, and h(X) - h(-X) the odd ones.
  if (points.signs == 2) {
    products.separate();
  } else {
    products.carry();
  }
  if (!products.exact()) return false;

  // Section 3.2: h(X) shows the low half of a coefficient and h(1/X) its high half, once those
  // before it are known. Without the reciprocals, each coefficient stands alone in its slot.
  if (points.directions == 2) {
    products.recover(modulus);
  } else {
    products.read(modulus);
  }
  return true;
}

}  // namespace

Substitution::Substitution(Method variant, size_t terms, const Modulus& modulus)
    : modulus_(modulus),
      points_(choose_points(variant, terms, modulus)),
      lanes_(points_, terms, modulus),
      serial_(points_, modulus) {}

size_t Substitution::storage_size(size_t length) const {
  return on_lanes() ? lanes_.storage_size(length) : serial_.storage_size(length);
}

Substitution::Values Substitution::evaluate(Word* storage, View f) const {
  return on_lanes() ? lanes_.evaluate(storage, f) : serial_.evaluate(storage, f);
}

void Substitution::multiply(Span h, const Values& f, const Values& g, size_t first) const {
  if (on_lanes()) {
    find_coefficients(LaneProducts(lanes_, f, g, h, first), points_, modulus_);
    return;
  }
  for (const Extent extent : {Extent::slice, Extent::whole}) {
    if (find_coefficients(SerialProducts(serial_, f, g, h, first, extent), points_, modulus_))
      break;
  }
}

}  // namespace kronpoly::core
