// Powers, derivatives, series, inner products and values: what src/poly does with no divisor.
#include "poly/series.h"

#include "classes/call.h"
#include "linear/matrix.h"
#include "poly/evaluation.h"
#include "poly/recurrence.h"

namespace kronpoly {

using detail::Call;
using detail::compute;
using detail::Output;
using detail::residue;
using detail::Span;
using detail::View;
using detail::words;
using std::size_t;

namespace {

[[gnu::noinline]] void inner_product(zz_p& x, const vec_zz_p& a, const vec_zz_p& b, long offset) {
  const Call call("InnerProduct");
  call.require(offset >= 0, "the offset is negative");
  const View f = call.read(words(a).slice(detail::magnitude(offset), words(b).size()));
  x = residue(core::dot(f, call.read(words(b).first(f.size())), call.modulus));
}

[[gnu::noinline]] void invert_series(zz_pX& x, const zz_pX& a, long n) {
  const Call call("InvTrunc");
  const size_t length = call.length(n);
  const View f = call.read(words(a).first(length));
  compute(x, words(a).size() <= 1 ? std::min<size_t>(length, 1) : length,
          [&](Span out) { core::invert_series(out, f, call.modulus); });
}

}  // namespace

zz_pX power(const zz_pX& a, long e) {
  const Call call("power");
  call.require(e >= 0, "the exponent is negative");
  const View f = call.read(a);
  const detail::Word exponent = detail::magnitude(e);
  zz_pX x;
  x.rep = detail::new_vector(core::checked_power_length(f.size(), exponent),
                             [&](Span out) { core::power(out, f, exponent, call.modulus); });
  x.normalize();
  return x;
}

void diff(zz_pX& x, const zz_pX& a) {
  const Call call("diff");
  const View f = call.read(a);
  Output output(call.name, x.rep, core::excess(f.size(), 1));
  core::differentiate(output.words(), f, call.modulus);
  output.commit_polynomial();
}

void InvTrunc(zz_pX& x, const zz_pX& a, long n) {
  const auto length = static_cast<size_t>(n);
  const View f = words(a.rep).first(length);
  if (f.size() <= 1 || length > core::longest_unrolled || !Output::fits(x.rep, length)) {
    return invert_series(x, a, n);
  }
  const Call call("InvTrunc");
  const detail::Word first_inverse = core::inverse_of_first(call.read(f), call.modulus);
  core::invert_by_recurrence({Output::storage(x.rep), length}, f, first_inverse, call.modulus);
  Output::set_polynomial_length(x.rep, length);
}

void InnerProduct(zz_p& x, const vec_zz_p& a, const vec_zz_p& b, long offset) {
  const long count = std::min(a.length(), b.length());
  if (offset != 0 || count == 0 || count > 2) return inner_product(x, a, b, offset);
  const detail::PreparedModulus& modulus = detail::current_modulus;
  detail::Word total = 0;
  for (size_t i = 0; i < static_cast<size_t>(count); ++i) {
    if (std::max(words(a)[i], words(b)[i]) >= modulus.value()) return inner_product(x, a, b, 0);
    total = modulus.add(total, modulus.mul(words(a)[i], words(b)[i]));
  }
  x = residue(total);
}

zz_p eval(const zz_pX& f, zz_p point) {
  const Call call("eval");
  return residue(core::evaluate(call.read(f), call.read(point), call.modulus));
}

void eval(vec_zz_p& values, const zz_pX& f, const vec_zz_p& points) {
  const Call call("eval");
  const View at = call.read(points);
  if (at.size() == 1) {  // scratch memory would cost more than a short polynomial does
    const View coefficients = call.read(f);
    const detail::Word value = coefficients.size() == 1
                                   ? coefficients[0]
                                   : core::evaluate(coefficients, at[0], call.modulus);
    return detail::assign(values, View(&value, 1));
  }
  compute(values, at.size(),
          [&](Span out) { core::evaluate(out, call.read(f), at, call.modulus); });
}

void interpolate(zz_pX& f, const vec_zz_p& points, const vec_zz_p& values) {
  const Call call("interpolate");
  call.require(points.length() == values.length(), "the points and the values differ in number");
  const View at = call.read(points);
  compute(f, at.size(),
          [&](Span out) { core::interpolate(out, at, call.read(values), call.modulus); });
}

void BuildFromRoots(zz_pX& f, const vec_zz_p& roots) {
  const Call call("BuildFromRoots");
  const View zeros = call.read(roots);
  compute(f, zeros.size() + 1, [&](Span out) { core::from_roots(out, zeros, call.modulus); });
}

}  // namespace kronpoly
