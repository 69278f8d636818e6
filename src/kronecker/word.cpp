// The steps of the paper's section 3. Its own example, in base ten and with X = 10^4, is
//
//   f = 621x^3 + 887x^2 + 610x + 274,   f(X) = 621|0887|0610|0274,
//   g = 790x^3 + 424x^2 + 298x + 553,   g(X) = 790|0424|0298|0553,
//   h = 490590x^6 + 964034x^5 + 1043046x^4 + 1082839x^3 + 788467x^2 + 418982x + 151522.
//
// A slot of four digits is too narrow for a coefficient of h, so h(X) alone does not show them.
// Either of two more points does, as `find_coefficients` explains. Four-point takes both in turn,
// and gets by with X = 10^2.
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

/// The paper's steps after evaluation, on the integers of either layout. Returns false, with no
/// coefficient written, if the integer products were cut too short to be trusted.
template <class Products>
bool find_coefficients(Products products, WordPoints points, const Modulus& modulus) {
  // Section 3.1: h(X) = f(X) g(X), and so at every point.
  products.multiply();

  // Section 3.3: h(X) + h(-X) keeps the even terms, and h(X) - h(-X) the odd ones. Each is a
  // "stream" of coefficients in slots of twice the width:
  //
  //   (h(X) + h(-X)) / 2    = 490590|01043046|00788467|00151522
  //   (h(X) - h(-X)) / (2X) =          964034|01082839|00418982
  if (points.signs == 2) {
    products.separate();
  } else {
    products.carry();
  }
  if (!products.exact()) return false;

  // Section 3.2: let h[j] be the coefficients of one stream, and B the radix of its slots. Each
  // h[j] may fill two slots, and so overlaps its neighbour. The value at the reciprocal point, with
  // its denominator cleared, has the same coefficients in the opposite order:
  //
  //   h(X)       = 49|0686|4138|3154|2917|8508|8997|1522
  //   X^6 h(1/X) = 15|1563|9060|8575|2943|3142|4083|0590
  //
  // Let u[j] and v[j] be the slots at the place of h[j] in these two sums, and c[j] and d[j] all
  // that is carried into that place from the terms below it. Then
  //
  //   h[j] + c[j] = u[j] + B c[j + 1],   where c[0] = 0,
  //   h[j] + d[j] = v[j] + B d[j - 1],   where d[-1] is the top slot of the second sum.
  //
  // Since h[j] <= B (B - 1), every carry is below B. So the difference of the two equations, taken
  // modulo B, gives d[j] = v[j] - u[j] + c[j]. The second equation then gives h[j], and the first
  // gives c[j + 1]. In the example, d[-1] = 15 and
  //
  //   d[0] = 1563 - 1522 + 0  = 41,   h[0] = 15|1563 - 41 = 151522,   c[1] = 15,
  //   d[1] = 9060 - 8997 + 15 = 78,   h[1] = 41|9060 - 78 = 418982,   c[2] = 41.
  //
  // As c[j + 1] is d[j - 1] but for a carry, the kernels need only d[j] = d[j - 2] + v[j] - u[j],
  // with carries from each j to the next. Without the reciprocals, each coefficient stands alone in
  // its slot, and is simply read.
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
  // For a part of h, the first try computes only the places of each integer product that the part
  // reads, and a few below them. The carry that is missing from further down is small. It can reach
  // the part only through a guard digit that is all zeros or all ones, and in that rare case the
  // second try computes the whole products, which are always exact.
  for (const Extent extent : {Extent::slice, Extent::whole}) {
    if (find_coefficients(SerialProducts(serial_, f, g, h, first, extent), points_, modulus_))
      break;
  }
}

}  // namespace kronpoly::core
