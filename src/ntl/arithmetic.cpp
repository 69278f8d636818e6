// Division, series, gcd and arithmetic modulo f on NTL's zz_pX.
#include <kronpoly/ntl.h>

#include "ntl/calls.h"

namespace kronpoly::ntl {
namespace {

using core::into;
using core::ntl_call;
using core::words_of;
using NTL::zz_pX;
using NTL::zz_pXModulus;
namespace prepared = bridge::prepared;

void require_distinct(const char* operation, const zz_pX& x, const zz_pX& y) {
  if (&x == &y) core::fail<std::invalid_argument>(operation, "two outputs are one object");
}

}  // namespace

void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b) {
  require_distinct("ntl::DivRem", q, r);
  bridge::div_rem(ntl_call("ntl::DivRem"), into(q), into(r), words_of(a), words_of(b));
}

void div(zz_pX& q, const zz_pX& a, const zz_pX& b) {
  bridge::div_rem(ntl_call("ntl::div"), into(q), {}, words_of(a), words_of(b));
}

void rem(zz_pX& r, const zz_pX& a, const zz_pX& b) {
  bridge::div_rem(ntl_call("ntl::rem"), {}, into(r), words_of(a), words_of(b));
}

void InvTrunc(zz_pX& x, const zz_pX& a, long n) {
  const bridge::Call call = ntl_call("ntl::InvTrunc");
  bridge::invert_series(call, into(x), words_of(a), core::length_argument(call.operation, n));
}

void GCD(zz_pX& d, const zz_pX& a, const zz_pX& b) {
  bridge::gcd(ntl_call("ntl::GCD"), into(d), words_of(a), words_of(b));
}

void XGCD(zz_pX& d, zz_pX& s, zz_pX& t, const zz_pX& a, const zz_pX& b) {
  const bridge::Call call = ntl_call("ntl::XGCD");
  require_distinct(call.operation, d, s);
  require_distinct(call.operation, d, t);
  require_distinct(call.operation, s, t);
  bridge::xgcd(call, into(d), into(s), into(t), words_of(a), words_of(b));
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  bridge::mul_mod(ntl_call("ntl::MulMod"), into(x), words_of(a), words_of(b), words_of(f));
}

void SqrMod(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  bridge::mul_mod(ntl_call("ntl::SqrMod"), into(x), words_of(a), words_of(a), words_of(f));
}

void InvMod(zz_pX& x, const zz_pX& a, const zz_pX& f) {
  bridge::invert_mod(ntl_call("ntl::InvMod"), into(x), words_of(a), words_of(f));
}

void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::DivRem");
  require_distinct(call.operation, q, r);
  prepared::div_rem(call, into(q), into(r), words_of(a), words_of(call.operation, F));
}

void div(zz_pX& q, const zz_pX& a, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::div");
  prepared::div_rem(call, into(q), {}, words_of(a), words_of(call.operation, F));
}

void rem(zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::rem");
  prepared::div_rem(call, {}, into(r), words_of(a), words_of(call.operation, F));
}

void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::MulMod");
  prepared::mul(call, into(x), words_of(a), words_of(b), words_of(call.operation, F));
}

void MulMod(zz_pX& x, const zz_pX& a, const NTL::zz_pXMultiplier& B, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::MulMod");
  prepared::mul_by_fixed(call, into(x), words_of(a), words_of(B.b), words_of(call.operation, F));
}

void SqrMod(zz_pX& x, const zz_pX& a, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::SqrMod");
  prepared::mul(call, into(x), words_of(a), words_of(a), words_of(call.operation, F));
}

void PowerMod(zz_pX& x, const zz_pX& a, const NTL::ZZ& e, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::PowerMod");
  const detail::BigInteger exponent(e);
  prepared::power(call, into(x), words_of(a), exponent.magnitude(), exponent.negative(),
                  words_of(call.operation, F));
}

void CompMod(zz_pX& x, const zz_pX& g, const zz_pX& h, const zz_pXModulus& F) {
  const bridge::Call call = ntl_call("ntl::CompMod");
  prepared::compose(call, into(x), words_of(g), words_of(h), words_of(call.operation, F));
}

}  // namespace kronpoly::ntl
