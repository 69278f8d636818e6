// The functions of rings.h on points, Euclid's relatives and tables of powers.
#include <stdexcept>

#include "arith/errors.h"
#include "bridge/ring_cache.h"
#include "ring/gcd.h"
#include "ring/projection.h"
#include "ring/quotient.h"

namespace kronpoly::bridge {

using core::Span;
using core::ring::Packed;
using core::ring::PointTree;

void xgcd(const PackedRing& ring, Output d, Output s, Output t, View a, View b) {
  const core::ring::Bezout found = core::ring::xgcd(*ring.ring(), a, b, t.wanted());
  d.give(found.d);
  s.give(found.s);
  t.give(found.t);
}

void invert_mod(const PackedRing& ring, Output x, View a, View f) {
  if (f.empty()) core::fail<std::domain_error>(ring.operation(), "the modulus is zero");
  const core::ring::Bezout found = core::ring::xgcd(*ring.ring(), a, f, false);
  if (found.d.size() != ring.width()) {
    core::fail<std::domain_error>(ring.operation(), "the operand has no inverse");
  }
  x.give(found.s);
}

void resultant(const PackedRing& ring, Output x, View a, View b) {
  x.give(core::ring::resultant(*ring.ring(), a, b));
}

void half_gcd(const PackedRing& ring, std::array<Output, 4> matrix, Output next_u, Output next_v,
              View u, View v, size_t reduction) {
  using namespace core::ring;
  Column pair{to_packed(*ring.ring(), u), to_packed(*ring.ring(), v)};
  const Matrix steps = exact_steps(*ring.ring(), pair, u.size() / ring.width() + 1 - reduction,
                                   whole_matrix | (next_u.wanted() ? unsigned{remainders} : 0));
  matrix[0].give(steps.left.upper);
  matrix[1].give(steps.right.upper);
  matrix[2].give(steps.left.lower);
  matrix[3].give(steps.right.lower);
  next_u.give(pair.upper);
  next_v.give(pair.lower);
}

bool try_minimal_recurrence(const PackedRing& ring, Output h, View terms) {
  const core::ring::Recurrence found = core::ring::find_recurrence(*ring.ring(), terms);
  if (found.generates) h.give(found.polynomial);
  return found.generates;
}

bool try_characteristic_polynomial(const PackedRing& ring, Output x, View a, View f) {
  if (ring.limbs() == 1 || !is_prime_field(ring)) return false;
  x.give(core::ring::characteristic_polynomial(RingModulus::find(ring, f)->divisor(), f, a));
  return true;
}

void mul_matrices(const PackedRing& ring, Output x, View a, View b, size_t columns,
                  bool transposed) {
  const size_t width = ring.width();
  const size_t rows = b.size() / width / columns;
  const size_t inner = transposed ? columns : rows;
  const size_t row_size = b.size() / inner;
  core::Scratch scratch;
  if (transposed) {
    const Span turned = scratch.take(b.size());
    for (size_t i = 0; i < rows * columns; ++i) {
      std::copy_n(&b[i * width], width, &turned[(i % columns * rows + i / columns) * width]);
    }
    b = turned;
  }
  std::vector<core::ring::Term> terms(inner);
  for (size_t i = 0; i < inner; ++i) terms[i] = {b.slice(i * row_size, row_size), 0};
  const Span product = scratch.take(a.size() / width / inner * row_size);
  if (!a.empty()) ring.ring()->combine(product, a, terms);
  x.give(product);
}

void evaluate(const PackedRing& ring, Output values, View f, View points) {
  Packed found(points.size());
  KeptTree::use(ring, points, [&](PointTree& tree) { tree.evaluate(found, f); });
  values.give(found);
}

void interpolate(const PackedRing& ring, Output f, View points, View values) {
  if (points.size() != values.size()) {
    core::fail<std::invalid_argument>(ring.operation(), "points and values differ in number");
  }
  Packed found;
  KeptTree::use(ring, points, [&](PointTree& tree) { found = tree.interpolate(values); });
  f.give(found);
}

void from_roots(const PackedRing& ring, Output f, View roots) {
  Packed found;
  KeptTree::use(ring, roots, [&](PointTree& tree) { found = tree.product(); });
  f.give(found);
}

void prepared::tabulate_powers(const PackedRing& ring, Output x, View h, size_t count, View f) {
  const size_t row_size = f.size() - ring.width();
  core::check_length(ring.operation(), count);
  core::check_length(ring.operation(), (count + 1) * row_size);
  Packed table((count + 1) * row_size);
  size_t at = 0;
  for (const Packed& power :
       core::ring::powers_of(RingModulus::find(ring, f)->divisor(), h, count)) {
    core::copy_padded(Span(table).slice(at, row_size), power);
    at += row_size;
  }
  x.give(table);
}

void prepared::project_powers(const PackedRing& ring, Output x, View form, size_t count, View h,
                              View f) {
  core::check_length(ring.operation(), count);
  const auto modulus = RingModulus::find(ring, f);
  Packed values(count * ring.width());
  core::ring::project_powers(modulus->divisor(), f, values, form, modulus->divisor().remainder(h));
  x.give(values);
}

}  // namespace kronpoly::bridge
