// Evaluation and interpolation at many points, and products of matrices.
#include <NTL/mat_lzz_p.h>

#include "ntl/operations/body.h"
#include "ntl/ring_gains.h"

namespace kronpoly::interop {
namespace {

template <class On, class Vector, class Poly>
Outcome evaluate(const On& on, Vector& values, const Poly& f, const Vector& points) {
  if (const Outcome declined = point_gains(on, points, deg(f), /*evaluates=*/true)) return declined;
  bridge::evaluate(on.ring(), into(on, values), on.read(f), on.read(points));
  return done;
}

template <class On, class Poly, class Vector>
Outcome interpolate(const On& on, Poly& f, const Vector& points, const Vector& values) {
  if (points.length() != values.length()) return on.refuse("points and values differ in number");
  if (const Outcome declined = point_gains(on, points, points.length())) return declined;
  if (on.may_decline && !bridge::inverts_every_unit(on.ring())) return Reason::unsupported;
  bridge::interpolate(on.ring(), into(on, f), on.read(points), on.read(values));
  return done;
}

template <class On, class Poly, class Vector>
Outcome from_roots(const On& on, Poly& f, const Vector& roots) {
  if (const Outcome declined = point_gains(on, roots, roots.length())) return declined;
  bridge::from_roots(on.ring(), into(on, f), on.read(roots));
  return done;
}

/// Only screens the call, which then goes on as `mul`.
Outcome matrix_times(const Words<zz_pX>& /*on*/, const NTL::mat_zz_p& A, const NTL::mat_zz_p& B) {
  return short_if(std::min({A.NumRows(), A.NumCols(), B.NumCols()}) < tuning::least_matrix_side);
}

Outcome matrix_mul(const Words<zz_pX>& on, NTL::mat_zz_p& X, const NTL::mat_zz_p& A,
                   const NTL::mat_zz_p& B) {
  if (A.NumCols() != B.NumRows()) return on.refuse("the dimensions do not match");
  const long height = A.NumRows();
  const long width = B.NumCols();
  if (std::min({height, A.NumCols(), width}) < (on.may_decline ? tuning::least_matrix_side : 1)) {
    return Reason::short_operands;
  }
  const long inner = A.NumCols();
  if (const Outcome declined = yield_to_pool(on.request, height * inner, {height, inner, width})) {
    return declined;
  }
  std::vector<View> rows;
  rows.reserve(static_cast<size_t>(height + B.NumRows()));
  for (const NTL::mat_zz_p* matrix : {&A, &B}) {
    for (const Vec<zz_p>& row : rep(*matrix)) rows.push_back(Words<zz_pX>::read(row));
  }
  long written = 0;
  const auto store = [&](View row) {
    if (written == 0) writing([&] { X.SetDims(height, width); });
    std::copy(row.begin(), row.end(), reinterpret_cast<Word*>(X[written++].elts()));
  };
  const core::BasicSpan<const View> all(rows);
  const auto count = static_cast<size_t>(height);
  bridge::mul_matrices(on.ring(), store, all.first(count), all.from(count));
  return done;
}

}  // namespace

#define KRONPOLY_PART_points 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
