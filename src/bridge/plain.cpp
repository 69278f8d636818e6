#include <stdexcept>

#include "arith/errors.h"
#include "arith/scratch.h"
#include "bridge/bridge.h"
#include "bridge/operands.h"
#include "poly/division.h"
#include "poly/evaluation.h"
#include "poly/gcd.h"
#include "poly/series.h"
#include "quotient/poly_modulus.h"

namespace kronpoly::bridge {

using core::Scratch;
using core::Span;

void div_rem(Call call, Output q, Output r, View a, View b) {
  check_operands(call, a, b);
  Scratch scratch;
  const Span quotient = scratch.take(q.wanted() ? core::quotient_length(a.size(), b.size()) : 0);
  const Span rest = scratch.take(r.wanted() ? core::excess(b.size(), 1) : 0);
  core::div_rem(quotient, rest, a, b, call.modulus);
  q.give(quotient);
  r.give(rest);
}

void invert_series(Call call, Output x, View a, size_t length) {
  core::check_length(call.operation, length);
  a = a.first(length);
  check_operands(call, a);
  Scratch scratch;
  const Span inverse = scratch.take(a.size() <= 1 ? std::min<size_t>(length, 1) : length);
  core::invert_series(inverse, a, call.modulus);
  x.give(inverse);
}

void gcd(Call call, Output d, View a, View b) {
  check_operands(call, a, b);
  Scratch scratch;
  const Span common = scratch.take(std::max(a.size(), b.size()));
  d.give(common.first(core::gcd(common, a, b, call.modulus)));
}

void xgcd(Call call, Output d, Output s, Output t, View a, View b) {
  check_operands(call, a, b);
  const size_t room = std::max({a.size(), b.size(), size_t{1}});
  Scratch scratch;
  const Span common = scratch.take(room);
  const Span of_a = scratch.take(room);
  const Span of_b = scratch.take(room);
  const core::BezoutLengths lengths = core::xgcd(common, of_a, of_b, a, b, call.modulus);
  d.give(common.first(lengths.d));
  s.give(of_a.first(lengths.s));
  t.give(of_b.first(lengths.t));
}

Word resultant(Call call, View a, View b) {
  check_operands(call, a, b);
  return core::resultant(a, b, call.modulus);
}

void mul_mod(Call call, Output x, View a, View b, View f) {
  check_operands(call, a, b, f);
  Scratch scratch;
  const Span result = scratch.take(core::checked_modulus(call.operation, f).size() - 1);
  core::mul_mod(result, a, b, f, call.modulus);
  x.give(result);
}

void invert_mod(Call call, Output x, View a, View f) {
  check_operands(call, a, f);
  Scratch scratch;
  const Span result = scratch.take(core::checked_modulus(call.operation, f).size() - 1);
  core::invert_mod(result, a, f, call.modulus);
  x.give(result);
}

void evaluate(Call call, Output values, View f, View points) {
  check_operands(call, f, points);
  Scratch scratch;
  const Span result = scratch.take(points.size());
  core::evaluate(result, f, points, call.modulus);
  values.give(result);
}

void interpolate(Call call, Output f, View points, View values) {
  if (points.size() != values.size()) {
    core::fail<std::invalid_argument>(call.operation, "points and values differ in number");
  }
  check_operands(call, points, values);
  Scratch scratch;
  const Span result = scratch.take(points.size());
  core::interpolate(result, points, values, call.modulus);
  f.give(result);
}

void from_roots(Call call, Output f, View roots) {
  check_operands(call, roots);
  Scratch scratch;
  const Span result = scratch.take(roots.size() + 1);
  core::from_roots(result, roots, call.modulus);
  f.give(result);
}

}  // namespace kronpoly::bridge
