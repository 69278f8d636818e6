// The cross-checks on zz_pX. NTL gets operands that are normalised and, modulo f, reduced.
#include "ntl/compare.h"

namespace kronpoly::ntl::checked {
namespace {

using core::cross_check;
using core::normal;
using core::require_equal;
using NTL::zz_pX;
using NTL::zz_pXModulus;

zz_pX reduced(const zz_pX& a, const zz_pX& f) { return normal(a) % normal(f); }

// NTL is given a divisor or a modulus in these forms.
zz_pX divisor(const zz_pX& b) { return normal(b); }
const zz_pXModulus& divisor(const zz_pXModulus& F) { return F; }

template <class Divisor>
void check_div_rem(zz_pX& q, zz_pX& r, const zz_pX& a, const Divisor& b) {
  zz_pX ours[2];
  zz_pX theirs[2];
  ntl::DivRem(ours[0], ours[&q == &r ? 0 : 1], a, b);
  NTL::DivRem(theirs[0], theirs[1], normal(a), divisor(b));
  require_equal("DivRem", "q", ours[0].rep, theirs[0].rep);
  require_equal("DivRem", "r", ours[1].rep, theirs[1].rep);
  q = ours[0];
  r = ours[1];
}

template <class Divisor>
void check_div(zz_pX& q, const zz_pX& a, const Divisor& b) {
  cross_check(
      "div", q, [&](zz_pX& y) { ntl::div(y, a, b); },
      [&](zz_pX& y) { NTL::div(y, normal(a), divisor(b)); });
}

template <class Divisor>
void check_rem(zz_pX& r, const zz_pX& a, const Divisor& b) {
  cross_check(
      "rem", r, [&](zz_pX& y) { ntl::rem(y, a, b); },
      [&](zz_pX& y) { NTL::rem(y, normal(a), divisor(b)); });
}

template <class Divisor>
void check_mul_mod(zz_pX& x, const zz_pX& a, const zz_pX& b, const Divisor& f) {
  cross_check(
      "MulMod", x, [&](zz_pX& y) { ntl::MulMod(y, a, b, f); },
      [&](zz_pX& y) { NTL::MulMod(y, reduced(a, f), reduced(b, f), divisor(f)); });
}

template <class Divisor>
void check_sqr_mod(zz_pX& x, const zz_pX& a, const Divisor& f) {
  cross_check(
      "SqrMod", x, [&](zz_pX& y) { ntl::SqrMod(y, a, f); },
      [&](zz_pX& y) { NTL::SqrMod(y, reduced(a, f), divisor(f)); });
}

}  // namespace

void mul(zz_pX& x, const zz_pX& a, const zz_pX& b) {
  cross_check(
      "mul", x, [&](zz_pX& y) { ntl::mul(y, a, b); },
      [&](zz_pX& y) { NTL::mul(y, normal(a), normal(b)); });
}

void sqr(zz_pX& x, const zz_pX& a) {
  cross_check(
      "sqr", x, [&](zz_pX& y) { ntl::sqr(y, a); }, [&](zz_pX& y) { NTL::sqr(y, normal(a)); });
}

void MulTrunc(zz_pX& x, const zz_pX& a, const zz_pX& b, long n) {
  cross_check(
      "MulTrunc", x, [&](zz_pX& y) { ntl::MulTrunc(y, a, b, n); },
      [&](zz_pX& y) { NTL::MulTrunc(y, normal(a), normal(b), n); });
}

void SqrTrunc(zz_pX& x, const zz_pX& a, long n) {
  cross_check(
      "SqrTrunc", x, [&](zz_pX& y) { ntl::SqrTrunc(y, a, n); },
      [&](zz_pX& y) { NTL::SqrTrunc(y, normal(a), n); });
}

void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b) { check_div_rem(q, r, a, b); }
void div(zz_pX& q, const zz_pX& a, const zz_pX& b) { check_div(q, a, b); }
void rem(zz_pX& r, const zz_pX& a, const zz_pX& b) { check_rem(r, a, b); }

void InvTrunc(zz_pX& x, const zz_pX& a, long n) {
  cross_check(
      "InvTrunc", x, [&](zz_pX& y) { ntl::InvTrunc(y, a, n); },
      [&](zz_pX& y) { NTL::InvTrunc(y, normal(a), n); });
}

void GCD(zz_pX& d, const zz_pX& a, const zz_pX& b) {
  cross_check(
      "GCD", d, [&](zz_pX& y) { ntl::GCD(y, a, b); },
      [&](zz_pX& y) { NTL::GCD(y, normal(a), normal(b)); });
}

void XGCD(zz_pX& d, zz_pX& s, zz_pX& t, const zz_pX& a, const zz_pX& b) {
  zz_pX ours[3];
  zz_pX theirs[3];
  ntl::XGCD(ours[0], ours[&s == &d ? 0 : 1], ours[&t == &d || &t == &s ? 0 : 2], a, b);
  NTL::XGCD(theirs[0], theirs[1], theirs[2], normal(a), normal(b));
  require_equal("XGCD", "d", ours[0].rep, theirs[0].rep);
  require_equal("XGCD", "s", ours[1].rep, theirs[1].rep);
  require_equal("XGCD", "t", ours[2].rep, theirs[2].rep);
  d = ours[0];
  s = ours[1];
  t = ours[2];
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pX& f) { check_mul_mod(x, a, b, f); }
void SqrMod(zz_pX& x, const zz_pX& a, const zz_pX& f) { check_sqr_mod(x, a, f); }

void InvMod(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  cross_check(
      "InvMod", x, [&](zz_pX& y) { ntl::InvMod(y, a, f); },
      [&](zz_pX& y) { NTL::InvMod(y, reduced(a, f), normal(f)); });
}

void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  check_div_rem(q, r, a, F);
}
void div(zz_pX& q, const zz_pX& a, const zz_pXModulus& F) { check_div(q, a, F); }
void rem(zz_pX& r, const zz_pX& a, const zz_pXModulus& F) { check_rem(r, a, F); }
void SqrMod(zz_pX& x, const zz_pX& a, const zz_pXModulus& F) { check_sqr_mod(x, a, F); }

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pXModulus& F) {
  check_mul_mod(x, a, b, F);
}

void MulMod(zz_pX& x, const zz_pX& a, const NTL::zz_pXMultiplier& B, const zz_pXModulus& F) {
  cross_check(
      "MulMod", x, [&](zz_pX& y) { ntl::MulMod(y, a, B, F); },
      [&](zz_pX& y) { NTL::MulMod(y, reduced(a, F), B, F); });
}

void PowerMod(zz_pX& x, const zz_pX& a, const NTL::ZZ& e, const zz_pXModulus& F) {
  cross_check(
      "PowerMod", x, [&](zz_pX& y) { ntl::PowerMod(y, a, e, F); },
      [&](zz_pX& y) { NTL::PowerMod(y, reduced(a, F), e, F); });
}

void CompMod(zz_pX& x, const zz_pX& g, const zz_pX& h, const zz_pXModulus& F) {
  cross_check(
      "CompMod", x, [&](zz_pX& y) { ntl::CompMod(y, g, h, F); },
      [&](zz_pX& y) { NTL::CompMod(y, normal(g), reduced(h, F), F); });
}

}  // namespace kronpoly::ntl::checked
