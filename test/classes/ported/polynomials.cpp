// zz_pX: coefficients, ring operations, series, division, Euclid's algorithm and points.
#include <unordered_set>
#include <utility>

#include "transcript.h"

namespace ported {
namespace {

/// c is a zz_p or a long.
template <class Constant>
void with_constant(zz_pX& a, Constant c) {
  const Inputs inputs = {&a};
  SHOW(a + c), SHOW(c + a), SHOW(a - c), SHOW(c - a), SHOW(a * c), SHOW(c * a);
  SHOW(a == c), SHOW(c == a), SHOW(a != c), SHOW(c != a), SHOW(zz_pX(c) == c);
  CALL(1, add(x, a, c)), CALL(1, sub(x, a, c)), CALL(1, mul(x, a, c));
  CALL(1, add(x, c, a)), CALL(1, sub(x, c, a)), CALL(1, mul(x, c, a));
  CALL(1, x = c), CALL(1, conv(x, c));
  zz_pX t = a;
  const long i = below(deg(a) + 4);
  SHOW(t += c), SHOW(t *= c), SHOW(t -= c), SHOW(SetCoeff(t, i, c), t);
  SHOW(to_zz_pX(c)), SHOW(zz_pX(i, c)), SHOW(zz_pX(INIT_MONO, i, c));
}

void coefficients(const zz_pX& a) {
  const long i = between(-1, deg(a) + 2);
  zz_p c;
  SHOW(deg(a)), SHOW(coeff(a, i)), SHOW(GetCoeff(c, a, i), c), SHOW(LeadCoeff(a));
  SHOW(ConstTerm(a)), SHOW(IsZero(a)), SHOW(IsOne(a)), SHOW(IsX(a)), SHOW(conv<vec_zz_p>(a));
  if (deg(a) < 9) std::cout << a << '\n';

  zz_pX t = a;
  SHOW(t.normalize(), t), SHOW(SetCoeff(t, i + 1), t), SHOW(SetCoeff(t, deg(t), 0), t);
  SHOW(SetX(t), t), SHOW(IsX(t)), SHOW(set(t), t), SHOW(clear(t), t), SHOW(zz_pX::zero());
  SHOW(t.kill(), t), SHOW(t.SetMaxLength(9), t), SHOW(t.SetLength(5), t), SHOW(t[3] = 1, t);
  SHOW(SetCoeff(t, 1, 1), t);
  zz_pX other(INIT_MONO, i + 1);
  SHOW(swap(t, other), t), SHOW(t.swap(other), t), SHOW(t = std::move(other));
}

zz_pX with_unit_leading(long degree) { return monic_polynomial(degree) * any_unit(); }

void show_matrix(const zz_pXMatrix& M) {
  SHOW(M(0, 0)), SHOW(M(0, 1)), SHOW(M(1, 0)), SHOW(M(1, 1));
}

}  // namespace

void ring() {
  use_any_modulus();
  zz_pX a = operand(any_polynomial(any_length()));
  // Sometimes the leading terms of a sum or a difference cancel.
  zz_pX b = any_polynomial(any_length());
  if (below(4) == 0) b += a * between(-1, 1);
  b = operand(b);
  const Inputs inputs = {&a, &b};
  coefficients(a);
  with_constant(a, any_scalar());
  with_constant(b, any_long());

  SHOW(a + b), SHOW(a - b), SHOW(a * b), SHOW(-a), SHOW(a == b), SHOW(a != b), SHOW(a == a + 0);
  CALL(1, add(x, a, b)), CALL(1, sub(x, a, b)), CALL(1, mul(x, a, b)), CALL(1, negate(x, a));
  CALL(1, add(x, a, a)), CALL(1, sub(x, a, a)), CALL(1, mul(x, a, a));
  CALL(1, PlainMul(x, a, b)), CALL(1, FFTMul(x, a, b));
  CALL(1, PlainSqr(x, a)), CALL(1, FFTSqr(x, a));
  BOTH(sqr, a);
  BOTH(diff, a);
  const long e = below(5);
  BOTH(power, a, e);
  zz_pX t = a;
  SHOW(t += b), SHOW(t *= b), SHOW(t -= b), SHOW(++t), SHOW(t++, t), SHOW(--t), SHOW(t--, t);

  const long n = any_length();
  const long shift = below(2) == 0 ? n : -n;
  BOTH(LeftShift, a, shift);
  BOTH(RightShift, a, shift);
  SHOW(a << shift), SHOW(a >> shift), SHOW(t <<= shift), SHOW(t >>= shift);
  BOTH(reverse, a);
  BOTH(reverse, a, n - 1);
  BOTH(trunc, a, n);
  BOTH_VECTOR(VectorCopy, a, n);
  BOTH(MulTrunc, a, b, n);
  BOTH(SqrTrunc, a, n);
  CALL(1, PlainMulTrunc(x, a, b, n)), CALL(1, FFTMulTrunc(x, a, b, n));
  CALL(1, PlainSqrTrunc(x, a, n)), CALL(1, FFTSqrTrunc(x, a, n));
  SHOW(random(t, n), deg(t) < n), SHOW(deg(random_zz_pX(n)) < n);

  SetCoeff(a, 0, any_unit());
  a = operand(a);
  BOTH(InvTrunc, a, n);
  CALL(1, PlainInvTrunc(x, a, n + 1)), CALL(1, NewtonInvTrunc(x, a, n + 1); trunc(x, x, n + 1));
}

void long_products() {
  use_any_modulus();
  const zz_pX a = any_polynomial(any_length(30));
  const zz_pX b = any_polynomial(any_length(30));
  SHOW(a * b), SHOW(sqr(a)), SHOW(MulTrunc(a, b, any_length(30)));
}

void division() {
  use_any_modulus();
  zz_pX b = operand(with_unit_leading(any_length()));
  zz_pX a = any_polynomial(any_length(2));
  a = operand(below(4) == 0 ? a * b : a);
  const Inputs inputs = {&a, &b};

  SHOW(a / b), SHOW(a % b), SHOW(divide(a, b)), SHOW(divide(a, zz_pX()));
  CALL(2, DivRem(x, y, a, b)), CALL(1, div(x, a, b)), CALL(1, rem(x, a, b));
  CALL(2, DivRem(x, y, b, b)), CALL(1, div(x, b, b)), CALL(1, rem(x, b, b));
  CALL(2, PlainDivRem(x, y, a, b)), CALL(1, PlainDiv(x, a, b)), CALL(1, PlainRem(x, a, b));
  if (deg(b) > 0) {
    CALL(2, FFTDivRem(x, y, a, b)), CALL(1, FFTDiv(x, a, b)), CALL(1, FFTRem(x, a, b));
  }
  CALL(1, if (!divide(x, a, b)) x = -1), CALL(1, if (!divide(x, a, zz_pX())) x = -1);

  const zz_p c = any_unit();
  SHOW(a / c), SHOW(a / rep(c)), CALL(1, div(x, a, c)), CALL(1, div(x, a, rep(c)));
  zz_pX t = a;
  SHOW(t /= c), SHOW(t /= rep(c)), SHOW(t /= b), SHOW(t %= b);
  SHOW(t = b, MakeMonic(t), t), SHOW(clear(t), MakeMonic(t), t);
}

void euclid() {
  use_prime_modulus();
  const zz_pX common = monic_polynomial(below(2) == 0 ? 0 : any_length());
  zz_pX a = operand(any_polynomial(any_length(2)) * common);
  zz_pX b = operand(any_polynomial(any_length(2)) * common);
  const Inputs inputs = {&a, &b};

  BOTH(GCD, a, b);
  BOTH(GCD, a, a);
  BOTH_SCALAR(resultant, a, b);
  CALL(3, XGCD(x, y, z, a, b)), CALL(3, XGCD(x, y, z, a, a));
  CALL(1, PlainGCD(x, a, b)), CALL(3, PlainXGCD(x, y, z, a, b));

  if (deg(a) < deg(b)) swap(a, b);
  if (deg(a) == deg(b)) return;
  const long drop = between(1, deg(a) + 1);
  zz_pXMatrix M;
  HalfGCD(M, a, b, drop);
  show_matrix(M);
  XHalfGCD(M, a, b, drop);
  show_matrix(M);
}

void points() {
  use_any_modulus();
  zz_pX f = operand(any_polynomial(any_length()));
  zz_pX first = holder(any_vector(any_length()));
  zz_pX second;
  const Inputs inputs = {&f, &first, &second};
  const zz_p c = any_scalar();
  BOTH_SCALAR(eval, f, c);
  BOTH_VECTOR(eval, f, first.rep);
  BOTH(BuildFromRoots, first.rep);
  CALL(1, conv(x, first.rep)), CALL(1, conv(x.rep, f));

  clear(f);
  use_prime_modulus();
  std::unordered_set<long> seen;
  clear(first);
  for (const zz_p& point : any_vector(any_length())) {
    if (seen.insert(rep(point)).second) first.rep.append(point);
  }
  second.rep = any_vector(first.rep.length());
  BOTH(interpolate, first.rep, second.rep);
  BOTH(interpolate, first.rep, first.rep);
}

}  // namespace ported
